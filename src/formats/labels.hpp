// Deciding whether the first row and the first column of a table are labels or payoffs.
#pragma once

#include <span>
#include <vector>

#include "saddle/formats/split.hpp"

namespace saddle::formats {

// Labels need firm evidence. Without any, the cells are payoffs, and a word among them is an error
// when it is read; with some but not enough, this throws a Flaw that names --labels.
Labelled guess_labels(Rows rows);

std::vector<Cell> first_column(Rows rows);

// `0, 1, …` or `1, 2, …`, as programs number rows and columns.
bool counts_up(std::span<const Cell> cells);

}  // namespace saddle::formats
