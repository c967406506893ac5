// Random settings that look for trouble. Games with normal entries have all their gaps near σ,
// and so miss most faults; these have near ties beside gaps a million times as large.
#pragma once

#include "saddle/theory/search/search.hpp"

namespace saddle {

// A setting of the space that meets the bound's assumptions. Throws InputError if there is none.
Setting draw_setting(const Bound& bound, const SearchSpace& space, Random& random);

// Whether a run's cost hardly grows with the horizon.
bool is_cheap(const Learner& learner, Engine engine);

// Whether the gaps keep to the space's limit.
bool gaps_are_within(const SearchSpace& space, const Game& game, const Rational& sigma);

// Two significant digits, spread evenly over the orders of magnitude from 10^low to 10^high.
Rational draw_magnitude(double low, double high, Random& random);

}  // namespace saddle
