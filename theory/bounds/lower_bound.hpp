// The asymptotic lower bound on regret: Lai and Robbins's argument, applied to a game with one
// saddle point. It covers only gap regret under Gaussian noise. See docs/lower-bounds.md.
#pragma once

#include <string_view>

#include "saddle/game/game.hpp"

namespace saddle {

// A learner whose gap regret is o(Tᵃ) for every a > 0, on every game of this size with one saddle
// point, has liminf R/ln T ≥ c* on this game. So c*·ln T is an asymptote, and is not a lower bound
// at any finite T.
struct LowerBound {
  Rational constant;       // c*
  Matrix<Rational> plays;  // per ln T: an optimal allocation, which attains c*
};

// Exact. Throws InputError unless σ > 0 and the game has exactly one saddle point.
LowerBound asymptotic_lower_bound(const Game& game, const Rational& sigma);

// Throws InputError unless the game has exactly one saddle point. The message calls it `name`.
Pair only_saddle_point(const Game& game, std::string_view name = "this game");

}  // namespace saddle
