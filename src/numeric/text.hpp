// Numbers, and other people's text, as they are printed.
#pragma once

#include <string>
#include <string_view>

#include "saddle/numeric/rational.hpp"

namespace saddle {

// Exact, and parse_number reads it back: a decimal where one ends (`0.05`, `1e8`), else `1/3`.
std::string exact_text(const Rational& number);

// Rounded to `digits` significant digits, at any magnitude.
std::string rounded_text(const Rational& number, int digits = 6,
                         Rounding rounding = Rounding::nearest);

// The text with control characters and invalid UTF-8 written as \xNN, so that it stays on one
// line and cannot command a terminal.
std::string printable(std::string_view text);

// For a message: printable, cut short if long, and in quotation marks.
std::string quote(std::string_view text);

}  // namespace saddle
