// The value of a game and a pair of optimal strategies, exactly.
//
// GLPK proposes which actions are played; FLINT solves for their probabilities in rationals; and
// nothing is returned before min(pᵀA) = v = max(Aq) has been verified. When GLPK's rounding has
// misled it, pivoting goes on from its proposal, in longer numbers and at last exactly. Safe to
// call from several threads.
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

// A game with saddle points gets the first of them.
Solution solve(const Game& game);

// Called with a few words on the work at hand, before each stage and each pivot. It may throw.
using SolveProgress = std::function<void(std::string_view stage)>;
Solution solve_with_progress(const Game& game, const SolveProgress& progress);

// Whether each player has just one optimal strategy.
struct Uniqueness {
  bool row = false;
  bool column = false;
};

// Exact. Throws InputError unless the solution is one of this game.
Uniqueness uniqueness(const Game& game, const Solution& solution);

// Whether both strategies are probability vectors and each guarantees the value.
bool certifies(const Game& game, const Solution& solution);

}  // namespace saddle
