// Parses a number exactly from its digits, without rounding it to a double.
#pragma once

#include <optional>
#include <string_view>

#include "saddle/numeric/rational.hpp"

namespace saddle {

inline constexpr int max_digits = 1000;
inline constexpr int max_exponent = 1000;

// Reads `-3`, `+.5`, `2.`, `1.5E+3`, `1/3` or `55%`; the minus may be U+2212. Throws InputError
// for any other text, a zero denominator, or a number past the limits above.
Rational parse_number(std::string_view text);

// Like parse_number, but returns nothing if the text does not have the syntax of a number.
std::optional<Rational> try_parse_number(std::string_view text);

}  // namespace saddle
