// Cutting a table into rows of cells, with quotes as in RFC 4180. Blank lines, comments, lines of
// bare separators and the empty cells that end a row are left out.
#pragma once

#include <string_view>
#include <vector>

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Throws a Flaw only when there are more cells than any game within the limits needs.
std::vector<Row> split(std::string_view text, Separator separator, Hash hash = Hash::comment);

}  // namespace saddle::formats
