// Deciding what separates the cells of a table.
#pragma once

#include <optional>
#include <string_view>

#include "saddle/formats/syntax/split.hpp"

namespace saddle::formats {

// Takes the line `sep=;` with which a file names its separator for Excel.
std::optional<Separator> take_declared_separator(std::string_view& text);

// The separator under which the start of the table looks most like rows of numbers. Throws a Flaw
// if commas may as well be part of the numbers, unless --decimal settles that.
Separator guess_separator(std::string_view text, const ReadOptions& options);

}  // namespace saddle::formats
