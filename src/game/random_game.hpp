// Games with independent normal entries, conditioned on having a saddle point.
//
// Rejection keeps one 10×10 draw in 10⁴, so this samples directly. Only the m + l − 1 entries in
// the saddle point's row and column are constrained, and only by their order: the saddle point is
// the m-th smallest of them. Tested against rejection sampling.
#pragma once

#include "saddle/game/game.hpp"
#include "saddle/numeric/random.hpp"

namespace saddle {

// Entries N(0, 1).
Matrix<double> random_payoffs(Shape shape, Random& random);

// Entries N(0, σ²).
Game random_game(Shape shape, const Rational& sigma, Random& random);

}  // namespace saddle
