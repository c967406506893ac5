#include "saddle/theory/search/numbers.hpp"

#include <algorithm>
#include <cmath>

#include "saddle/numeric/digits.hpp"

namespace saddle {

Rational draw_magnitude(double low, double high, Random& random) {
  const double exponent = low + (high - low) * random.uniform();
  const double whole = std::floor(exponent);
  return std::lround(std::pow(10, exponent - whole + 1)) *
         power_of_ten(static_cast<int>(whole) - 1);
}

Count draw_count(Count low, Count high, Random& random) {
  const auto exponent = [](Count count) { return std::log10(static_cast<double>(count)); };
  const Rational count = draw_magnitude(exponent(low), exponent(high), random);
  return std::clamp(round_up(count).convert_to<Count>(), low, high);
}

Rational shortened(const Rational& number, int digits) {
  return number == 0 ? number : rounded_to(number, digits, Rounding::nearest);
}

Count Scaling::count(Count count, const Rational& factor, Count least, Count most) const {
  const Rational value = (*this)(count, factor);
  const Integer whole = factor > 1 ? round_up(value) : round_down(value);
  return std::clamp(whole, Integer(least), Integer(most)).convert_to<Count>();
}

}  // namespace saddle
