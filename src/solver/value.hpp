#pragma once

#include "saddle/game/regret_table.hpp"
#include "saddle/solver/solve.hpp"

namespace saddle {

// The value of the game. The solver is called only if the game has no saddle point.
inline Rational value_of(const Game& game) {
  const Pair safest = game.safest_pair();
  return game.gap(safest) == 0 ? game.payoffs()[safest] : solve(game).value;
}

// v if the regret needs it, and else 0.
inline Rational value_for(Regret regret, const Game& game) {
  return definition_of(regret).uses_value ? value_of(game) : 0;
}

}  // namespace saddle
