// Telling the lines of a title from the table below them.
#pragma once

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// The rows from the header row, or from the first payoffs, onward; there is at least one. The
// players' names above and beside the labels are removed too. A line that may be a malformed row of
// payoffs is kept, so that reading it gives an error.
std::span<Row> without_titles(Grid& grid, std::optional<Labelled> labels);

}  // namespace saddle::formats
