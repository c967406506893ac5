// Runs a learner against the caller's own noisy function, where the matrix really is unknown.
#pragma once

#include <functional>

#include "saddle/learners/learner.hpp"

namespace saddle {

// One noisy payoff to the row player. Actions count from 0.
using Oracle = std::function<double(std::size_t row, std::size_t column)>;

struct Learned {
  Pair settled;  // the pair committed to; for a learner that never commits, the most played
  Matrix<Count> plays;
  Matrix<double> estimates;
};

// Calls the oracle once in each of the task's rounds, on the calling thread. `sigma` is the
// subgaussian constant of its noise; the seed serves a learner that randomises. Throws InputError
// for an invalid task, or a payoff that is not finite.
Learned learn(const Learner& learner, const Oracle& oracle, const Task& task, double sigma,
              Seed seed = default_seed);

}  // namespace saddle
