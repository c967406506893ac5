// The regrets, as functions of how often each pair is played.
#pragma once

#include "saddle/game/game.hpp"

namespace saddle {

enum class Regret {
  nash,      // weight Δ* = v − A(i,j), signed: the paper's R*
  gap,       // weight Δ: the paper's R
  absolute,  // weight |Δ*|: what the paper's figures plot
  external,  // Rmax + Rmin, against the best fixed actions; has no weights, and is at most `gap`
  row,       // Rmax alone; has no weights
  column,    // Rmin alone; has no weights
  maximin,   // weight maximin − A(i,j), signed
};

// The regret of one play of each pair. `value` is the game's. Not for those that have no weights.
Matrix<Rational> regret_weights(const Game& game, Regret regret, const Rational& value);

// Σ weight · plays.
Rational weighted_sum(const Matrix<Rational>& weights, const Matrix<Rational>& plays);

// What each player would have gained by the best fixed action against the other's plays.
struct ExternalRegret {
  Rational row;     // Rmax
  Rational column;  // Rmin
};
ExternalRegret external_regret(const Game& game, const Matrix<Rational>& plays);

}  // namespace saddle
