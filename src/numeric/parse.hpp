// Reads a number from its digits, never through a double.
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

// As parse_number, but text that is not written as a number gives nothing.
std::optional<Rational> try_parse_number(std::string_view text);

}  // namespace saddle
