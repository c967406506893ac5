// Cutting a table into rows of cells, with quotes as in RFC 4180. Blank lines, comments, lines of
// bare separators and the empty cells that end a row are left out.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "saddle/formats/cell.hpp"

namespace saddle::formats {

struct Row {
  std::vector<Cell> cells;       // never empty
  bool indented = false;         // a space precedes the first cell
  bool padded = false;           // empty cells followed
  bool set_off = false;          // a line that was left out precedes it
  std::string_view bare_line{};  // the last line of bare separators before it, if any
};

using Rows = std::span<const Row>;

std::size_t count_of(const Row& row, Kind kind);
// Counts the numbers, and the marks of missing ones.
std::size_t payoffs_in(const Row& row);

// Throws a Flaw only when there are more cells than any game within the limits needs.
std::vector<Row> split(std::string_view text, Separator separator);

}  // namespace saddle::formats
