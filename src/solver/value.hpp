#pragma once

#include "saddle/solver/solve.hpp"

namespace saddle {

// v. The solver is called only if the game has no saddle point.
inline Rational value_of(const Game& game) {
  const Pair safest = game.safest_pair();
  return game.gap(safest) == 0 ? game.payoffs()[safest] : solve(game).value;
}

}  // namespace saddle
