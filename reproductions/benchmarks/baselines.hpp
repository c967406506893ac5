// What a competent researcher would write with the standard library. Each plays one run.
#pragma once

#include <cstdint>
#include <random>

#include "saddle/game/matrix.hpp"

namespace saddle::bench {

// Only draws and sums the payoffs, so it is faster than any round-by-round learner could be.
double plain_loop(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine);

// Tsallis-INF, with Newton's method started from the last round's root.
double scalar_tsallis(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine);

// Exp3 against itself, in one loop with no interface between the players.
double fused_exp3(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine);

// UCB for matrix games against a uniform opponent, with a new GLPK problem in each round.
double fresh_matrix_ucb(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine);

}  // namespace saddle::bench
