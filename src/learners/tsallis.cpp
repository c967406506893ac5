#include "saddle/learners/tsallis.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "saddle/learners/built_in.hpp"

namespace saddle {
namespace {

const LearnerOption scale_option{
    number_option("scale", "S", "the size of payoff it expects; default 1"), &Tuning::scale};

// The first action at which the running total passes the uniform draw.
std::size_t pick(const std::vector<double>& probabilities, double uniform) {
  std::size_t action = 0;
  double total = probabilities[0];
  while (total <= uniform && action + 1 < probabilities.size()) total += probabilities[++action];
  return action;
}

}  // namespace

Outcome TsallisPlay::operator()(Bandit& bandit) const {
  std::vector<double> row_losses(bandit.pairs().rows);
  std::vector<double> column_losses(bandit.pairs().columns);
  for (Count round = 1; round <= bandit.horizon(); ++round) {
    const std::vector<double> p = tsallis_probabilities(row_losses, round);
    const std::vector<double> q = tsallis_probabilities(column_losses, round);
    const Pair pair{pick(p, bandit.random().uniform()), pick(q, bandit.random().uniform())};
    const double payoff = bandit.play(pair) / scale;
    row_losses[pair.row] += (1 - payoff) / 2 / p[pair.row];
    column_losses[pair.column] += (1 + payoff) / 2 / q[pair.column];
  }
  return {bandit.most_played()};
}

void throw_tsallis_failure() {
  throw std::runtime_error("tsallis: the search for the probabilities failed; try a larger scale");
}

std::vector<double> tsallis_probabilities(std::span<const double> losses, Count round) {
  const double least = std::ranges::min(losses);
  const double rate = 1 / std::sqrt(static_cast<double>(round));
  std::vector<double> probabilities(losses.size());
  // Newton's method for y. The sum is convex and falls in y, so from 1 it never overshoots.
  double offset = 1;
  for (int step = 0; step < tsallis_max_steps; ++step) {
    double sum = 0;
    double slope = 0;
    for (std::size_t action = 0; action < losses.size(); ++action) {
      if (!std::isfinite(losses[action])) throw_tsallis_failure();
      const double root = 1 / ((losses[action] - least) * rate + offset);
      probabilities[action] = root * root;
      sum += root * root;
      slope += 2 * root * root * root;
    }
    if (std::abs(sum - 1) <= tsallis_tolerance * static_cast<double>(losses.size())) {
      return probabilities;
    }
    offset += (sum - 1) / slope;
  }
  throw_tsallis_failure();
}

const Learner& tsallis() {
  const auto prepare = [](const Task& task) {
    const double scale = to_double(task.tuning.scale);
    if (!std::isnormal(scale)) throw InputError("the scale is beyond the range of a double");
    return marked_as_built_in({.play = TsallisPlay{scale}, .shortcuts = {.lane_scale = scale}});
  };
  static const Learner learner{"tsallis", prepare, {.uses_scale = true}, {&scale_option}};
  return learner;
}

}  // namespace saddle
