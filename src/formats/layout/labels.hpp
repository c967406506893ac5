// Deciding whether the first row and the first column of a table are labels or payoffs.
#pragma once

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Cells count as labels only on strong evidence. With no evidence they are payoffs, and a word
// among them is an error when it is read. With weak evidence, this throws a Flaw naming --labels.
Labelled guess_labels(Rows rows, Grid& grid);

}  // namespace saddle::formats
