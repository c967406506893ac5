#include "saddle/reproductions/benchmarks/baselines.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace saddle::bench {
namespace {

struct Player {
  std::vector<double> losses;
  std::vector<double> weights;
  double root = -1;  // x

  explicit Player(std::size_t actions) : losses(actions), weights(actions) {}

  std::size_t pick(double round, double uniform) {
    const double limit = std::ranges::min(losses) - std::sqrt(round);
    for (int step = 0; step < 100; ++step) {
      root = std::min(root, limit);
      double sum = 0;
      double slope = 0;
      for (std::size_t action = 0; action < losses.size(); ++action) {
        const double inverse = 1 / (losses[action] - root);
        weights[action] = round * inverse * inverse;
        sum += weights[action];
        slope += 2 * weights[action] * inverse;
      }
      if (std::abs(sum - 1) < 1e-10) break;
      root -= (sum - 1) / slope;
    }
    std::size_t action = 0;
    while (action + 1 < weights.size() && (uniform -= weights[action]) >= 0) ++action;
    return action;
  }
};

}  // namespace

double plain_loop(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine) {
  std::normal_distribution<> noise;
  const double mean = means[{0, 0}];
  double sum = 0;
  for (std::int64_t round = 0; round < horizon; ++round) sum += mean + noise(engine);
  return sum;
}

double scalar_tsallis(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine) {
  std::normal_distribution<> noise;
  std::uniform_real_distribution<> uniform;
  Player rows(means.rows());
  Player columns(means.columns());
  double total = 0;
  for (std::int64_t round = 1; round <= horizon; ++round) {
    const Pair pair{rows.pick(static_cast<double>(round), uniform(engine)),
                    columns.pick(static_cast<double>(round), uniform(engine))};
    const double payoff = means[pair] + noise(engine);
    rows.losses[pair.row] += (1 - payoff) / 2 / rows.weights[pair.row];
    columns.losses[pair.column] += (1 + payoff) / 2 / columns.weights[pair.column];
    total += means[pair];
  }
  return total;
}

}  // namespace saddle::bench
