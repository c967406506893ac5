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

// Cutting at every space breaks labels of two words, and closes the gaps where cells are blank.
// This cuts such rows again, where all their lines have a space. It gives nothing unless the result
// is evidently a table, and differs. The rows must be views into `text`, which has no tabs.
std::optional<Aligned> realigned(Rows rows, std::string_view text);

}  // namespace saddle::formats
