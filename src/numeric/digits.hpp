// How many digits an enclosure has, and how many a comparison needs.
#pragma once

#include <optional>

#include "saddle/numeric/interval.hpp"

namespace saddle {

// The exponent of the last of so many significant digits, in a number other than 0.
int last_place(const Rational& number, int digits);
Rational rounded_to(const Rational& number, int digits, Rounding rounding);

// Whether its width is at most 10^−digits of its size.
bool agrees_to(const Interval& x, int digits);

// The one number that may be shown for it: its middle, if that is right to so many digits. Terms
// that cancel exactly have no correct digit at any precision, so within 10⁻³⁰⁰ of 0 counts as 0.
std::optional<Rational> point_value(const Interval& x, int digits);

// The fewest digits to add to both, so that their interval_text compare as they themselves do.
// Nothing if a dozen more are not enough.
std::optional<int> digits_to_add(const Interval& x, int x_digits, const Interval& y, int y_digits);

}  // namespace saddle
