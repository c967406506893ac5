// The value of a game and a pair of optimal strategies, exactly.
//
// GLPK proposes a basis, which gives the supports of the strategies, and FLINT solves for their
// probabilities in rationals. Nothing is returned until min(pᵀA) = v = max(Aq) has been verified.
// If rounding made GLPK's basis wrong, the simplex method continues from it, at higher precision
// and finally in exact arithmetic. These functions are thread-safe.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "saddle/game/game.hpp"

namespace saddle {

struct Solution {
  Rational value;                         // v
  std::vector<Rational> row_strategy;     // p
  std::vector<Rational> column_strategy;  // q
};

// If the game has saddle points, the solution is the first of them in row-major order.
Solution solve(const Game& game);

// Called with a short description of the work, before each stage and each pivot. It may throw.
using SolveProgress = std::function<void(std::string_view stage)>;
Solution solve_with_progress(const Game& game, const SolveProgress& progress);

// Whether each player has just one optimal strategy.
struct Uniqueness {
  bool row = false;
  bool column = false;
};

// Exact. Throws InputError unless the solution is optimal in this game.
Uniqueness uniqueness(const Game& game, const Solution& solution);

// Whether both strategies are probability vectors and each guarantees the value.
bool certifies(const Game& game, const Solution& solution);

}  // namespace saddle
