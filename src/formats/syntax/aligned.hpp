#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

struct Aligned {
  std::vector<Row> rows;
  bool framed = false;  // laid out as pandas and R lay out labels on both sides
};

// Splitting at every space breaks two-word labels and loses blank cells. This splits such rows
// again as fixed-width columns, at the positions where every line has a space. It returns nothing
// unless the result is clearly a table and differs from the input. The rows must be views into
// `text`, which has no tabs.
std::optional<Aligned> realigned(Rows rows, std::string_view text);

}  // namespace saddle::formats
