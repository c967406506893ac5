// Random settings designed to break bounds. Games with normal entries have all their gaps near σ,
// and so miss most faults. These games combine near ties with gaps a million times as large.
#pragma once

#include "saddle/theory/search/search.hpp"

namespace saddle {

// A setting of the space that meets the bound's assumptions. Throws InputError if there is none.
Setting draw_setting(const Bound& bound, const SearchSpace& space, Random& random);

// Whether a run's cost hardly grows with the horizon.
bool is_cheap(const Learner& learner, Engine engine);

// Whether every gap is at most the space's `max_gap`, in units of σ.
bool gaps_are_within(const SearchSpace& space, const Game& game, const Rational& sigma);

// A log-uniform draw from 10^low to 10^high, rounded to two significant digits.
Rational draw_magnitude(double low, double high, Random& random);

}  // namespace saddle
