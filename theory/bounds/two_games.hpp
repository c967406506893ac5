// Shows that no learner can have a bound, at one horizon. Two games look alike where the first has
// its saddle point, and the second has its own elsewhere. A learner that meets the bound on both
// must tell them apart, and the regret that the bound allows may not buy enough evidence for that.
// It speaks of gap regret under Gaussian noise only. See docs/lower-bounds.md.
#pragma once

#include <optional>

#include "saddle/theory/bounds/bound.hpp"

namespace saddle {

struct TwoGames {
  Setting setting;       // with the first game, A
  Game rival;            // B
  Interval bound;        // on A
  Interval rival_bound;  // on B
  // Information, in nats, at the upper ends of the two bounds.
  Rational bought;
  std::optional<Interval> needed;  // unset if no amount would do

  // If so, no learner has the bound on both games, even one that is told σ and T. If not, nothing
  // follows.
  bool rules_out() const { return !needed || bought < needed->lower(); }
};

// The bound's learner plays no part. Throws InputError unless the bound is on gap regret, the noise
// is Gaussian, both games meet the bound's assumptions, and they are related as above.
TwoGames two_games(const Bound& bound, const Setting& setting, const Game& rival);

// Fills in what is unset: the rival, from games that make one other action slightly the best, and
// the horizon, from the powers of ten. Returns the strongest argument at the first horizon that
// rules the bound out, or else the strongest of all. Throws InputError if none could be tried.
struct TwoGamesSearch {
  std::optional<Game> rival = {};
  std::optional<Count> horizon = {};
  Tuning tuning = {};
  Progress progress = {};
};
TwoGames find_two_games(const Bound& bound, const Game& game, const Rational& sigma,
                        const TwoGamesSearch& search = {});

// kl(x, y): the divergence of a coin with chance y from one with chance x. Needs 0 < y < 1.
Interval coin_divergence(const Rational& x, const Rational& y);

}  // namespace saddle
