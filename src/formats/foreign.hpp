// Files, printouts and code that are not read. Each is refused by name, with a way out.
#pragma once

#include <string_view>

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Throws InputError for a binary format that is known by its first bytes.
void refuse_binary(std::string_view bytes);

// Throws a Flaw for text whose lines of numbers could pass for a table.
void refuse_lookalikes(std::string_view text);

// Such text makes the readers fail in many ways. This gives the real cause, or else `flaw`.
Flaw cause_of(const Flaw& flaw, const Grid& grid, std::string_view text);

Flaw unread_code(std::string_view at);

}  // namespace saddle::formats
