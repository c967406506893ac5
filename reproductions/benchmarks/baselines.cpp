#include "saddle/reproductions/benchmarks/baselines.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "saddle/numeric/random.hpp"
#include "saddle/solver/glpk.hpp"

namespace saddle::bench {
namespace {

std::size_t sample(const std::vector<double>& weights, double threshold) {
  std::size_t action = 0;
  while (action + 1 < weights.size() && (threshold -= weights[action]) >= 0) ++action;
  return action;
}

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
    return sample(weights, uniform);
  }
};

struct Exp3 {
  std::vector<double> losses;
  std::vector<double> weights;
  double rate;
  double total = 0;

  Exp3(std::size_t actions, std::int64_t horizon)
      : losses(actions),
        weights(actions),
        rate(std::sqrt(2 * std::log(actions) / static_cast<double>(actions * horizon))) {}

  std::size_t pick(double uniform) {
    const double least = std::ranges::min(losses);
    total = 0;
    for (std::size_t action = 0; action < losses.size(); ++action) {
      total += weights[action] = std::exp(rate * (least - losses[action]));
    }
    return sample(weights, uniform * total);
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

// It draws as the match does, so that the ratio shows the cost of the interface alone.
double fused_exp3(const Matrix<double>& means, std::int64_t horizon, std::mt19937_64& engine) {
  Random random(engine());
  Exp3 rows(means.rows(), horizon);
  Exp3 columns(means.columns(), horizon);
  double total = 0;
  for (std::int64_t round = 0; round < horizon; ++round) {
    const Pair pair{rows.pick(random.uniform()), columns.pick(random.uniform())};
    const double payoff = means[pair] + random.normal();
    rows.losses[pair.row] += (1 - payoff) / 2 * rows.total / rows.weights[pair.row];
    columns.losses[pair.column] += (1 + payoff) / 2 * columns.total / columns.weights[pair.column];
    total += means[pair];
  }
  return total;
}

double fresh_matrix_ucb(const Matrix<double>& means, std::int64_t horizon,
                        std::mt19937_64& engine) {
  Random random(engine());
  const double width =
      std::sqrt(2 * std::log(2 * std::pow(horizon, 2) * static_cast<double>(means.size())));
  Matrix<double> plays(means.pairs());
  Matrix<double> sums(means.pairs());
  Matrix<double> upper(means.pairs(), width);
  double total = 0;
  for (std::int64_t round = 0; round < horizon; ++round) {
    const Pair pair{sample(propose(upper).row_strategy, random.uniform()),
                    random.index(means.columns())};
    sums[pair] += means[pair] + random.normal();
    ++plays[pair];
    upper[pair] = sums[pair] / plays[pair] + width / std::sqrt(plays[pair]);
    total += means[pair];
  }
  return total;
}

}  // namespace saddle::bench
