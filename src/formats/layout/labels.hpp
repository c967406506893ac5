// Deciding whether the first row and the first column of a table are labels or payoffs.
#pragma once

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Labels need firm evidence. Without any, the cells are payoffs, and a word among them is an error
// when it is read; with some but not enough, this throws a Flaw that names --labels.
Labelled guess_labels(Rows rows, Grid& grid);

}  // namespace saddle::formats
