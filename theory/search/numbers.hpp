// How the search draws and changes one number.
#pragma once

#include "saddle/numeric/random.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

inline bool with_chance(double chance, Random& random) { return random.uniform() < chance; }

// A log-uniform draw from 10^low to 10^high, rounded to two significant digits.
Rational draw_magnitude(double low, double high, Random& random);
Count draw_count(Count low, Count high, Random& random);

// To so many significant digits.
Rational shortened(const Rational& number, int digits);

// Unless it is exact, what is scaled is rounded, so that numbers stay short.
struct Scaling {
  bool is_exact = false;

  Rational operator()(const Rational& number, const Rational& factor) const {
    return is_exact ? number * factor : shortened(number * factor, 3);
  }
  Count count(Count count, const Rational& factor, Count least, Count most) const;
};

}  // namespace saddle
