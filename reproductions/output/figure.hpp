// Numbers as a table shows them: with the digits that mean something, and all in one notation.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "saddle/numeric/rational.hpp"

namespace saddle {

struct Figure {
  Rational value;                      // already rounded
  int place = 0;                       // the exponent of its last digit, and of the error's
  std::optional<Rational> error = {};  // shown after ±
};

// A number whose decimal does not end is shown as a fraction.
Figure exact_figure(const Rational& number);
// To so many significant digits, less any zeros at the end.
Figure rounded_figure(const Rational& number, int digits);
// The error, which is positive, to two digits, and the mean to the same place.
Figure measured_figure(const Rational& mean, const Rational& error);

// Scientific is 1e6 or (2.53 ± 0.12)e6.
std::string figure_text(const Figure& figure, bool is_scientific);
// Whether a column of these would be much narrower so.
bool wants_scientific(const std::vector<Figure>& column);

}  // namespace saddle
