// Games and settings for RapidCheck. They share no code with the program's own search.
#pragma once

#include <optional>
#include <ostream>

#include "harness.hpp"
#include "saddle/theory/bounds/bound.hpp"

namespace saddle {

// How RapidCheck prints a counterexample.
std::ostream& operator<<(std::ostream& out, const Game& game);
std::ostream& operator<<(std::ostream& out, const Setting& setting);

namespace properties {

struct Domain {
  Shape largest = {4, 4};
  std::optional<int> max_gap = {};  // in units of σ; larger games are scaled down to it
  int horizon_digits = 5;           // T < 10 to this power
  std::vector<Noise> noises = {Noise::gaussian};
};

std::vector<Noise> every_noise();

// Two digits at most, times a power of ten from 10^−reach to 10^(reach − 1). Shrinks towards 1.
rc::Gen<Rational> magnitudes(int reach);

// Exactly one saddle point, at every step of shrinking too. A third of the games have their
// entries within 100 of each other in size, a third within 10⁴, and a third within 10⁶.
rc::Gen<Game> saddle_games(Shape largest);

// Few different entries, so that ties, repeated rows and mixed equilibria are common.
rc::Gen<Game> degenerate_games(Shape largest);

// Always with a k, for which N·k ≤ T if N ≤ T.
rc::Gen<Setting> settings(const Domain& domain);

// Those that also meet the bound's assumptions.
rc::Gen<Setting> settings_for(const Bound& bound, const Domain& domain);

// Below 10⁶. It is not shrunk: no seed is simpler than another.
Seed any_seed();

// One of the learners that play in batches.
const Learner& batched_learner();

}  // namespace properties
}  // namespace saddle
