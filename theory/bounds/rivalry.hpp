// The part of the two-games argument that depends on neither the bound nor the horizon.
#pragma once

#include "saddle/theory/bounds/two_games.hpp"
#include "saddle/theory/statements/statement.hpp"

namespace saddle {

// It refers to the rival, which must outlive it.
class Rivalry {
 public:
  // Throws InputError unless the games are related as two_games() needs.
  Rivalry(const Game& game, const Game& rival, const Rational& sigma);

  // The information that this much regret on the game can buy.
  Rational bought_by(const Interval& regret) const;
  // Whether a learner with this much regret on the game must play its saddle point at all.
  bool forces_saddle_point(const Interval& regret, Count horizon) const;

  // `value` is that of the bound in `setting`, whose game is the first.
  TwoGames argue(const Statement& statement, const Setting& setting, const Interval& value) const;

 private:
  const Game& rival_;
  Pair point_;
  Rational least_gap_ = 0;
  Rational best_price_ = 0;  // the most information that a unit of regret buys
};

// The bound's value, after the checks that two_games() describes for the bound and the setting.
Interval value_for_two_games(const Statement& statement, const Setting& setting);

}  // namespace saddle
