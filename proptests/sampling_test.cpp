// The random-game sampler and the confidence interval, against what they stand in for.
#include <gtest/gtest.h>

#include "distributions.hpp"
#include "generators.hpp"
#include "saddle/game/random_game.hpp"
#include "saddle/theory/evidence/sequential.hpp"

namespace saddle::properties {
namespace {

Matrix<double> by_rejection(Shape shape, Random& random) {
  while (true) {
    Matrix<double> payoffs = tabulate(shape, [&](Pair) { return random.normal(); });
    const Extremes extremes(payoffs);
    if (extremes.is_saddle_point(extremes.safest_pair())) return payoffs;
  }
}

// The saddle point's place and value, then every entry and every gap.
std::vector<double> features_of(const Matrix<double>& payoffs) {
  const Extremes extremes(payoffs);
  const Pair point = extremes.safest_pair();
  std::vector<double> features{static_cast<double>(point.row), static_cast<double>(point.column),
                               payoffs[point]};
  for (const Pair pair : payoffs.pairs()) {
    features.insert(features.end(), {payoffs[pair], extremes.gap(pair)});
  }
  return features;
}

TEST(SlowSampling, RandomGamesAgreeWithRejection) {
  for_all(20, [] {
    const Shape shape{*from<std::size_t>(1, 4), *from<std::size_t>(1, 4)};
    Random random(any_seed());
    const auto columns = [&](auto draw) {
      std::vector<std::vector<double>> samples(3 + 2 * shape.size());
      for (int game = 0; game < 20'000; ++game) {
        auto sample = samples.begin();
        for (const double feature : features_of(draw(shape, random))) sample++->push_back(feature);
      }
      return samples;
    };
    RC_ASSERT(
        std::ranges::equal(columns(random_payoffs), columns(by_rejection), look_alike<double>));
  });
}

// The bound is the true mean, so sampling stops early just when an interval has missed it.
void require_coverage(const Rational& chance, Count runs) {
  constexpr int repeats = 100;
  int misses = 0;
  const Seed seed = any_seed();
  for (int repeat = 0; repeat < repeats; ++repeat) {
    const Seed streams = derive_seed(seed, "coverage", repeat);
    const Quantity coin = chance_of([streams, limit = to_double(chance)](Count run) {
      return Random(streams, run).uniform() < limit;
    });
    const Check result = sample_until_decided(coin, [&] { return Interval(chance); },
                                              {.runs = runs, .alpha = Rational(1) / 100});
    misses += chance < result.regret.lower() || chance > result.regret.upper() ? 1 : 0;
  }
  // At a rate of 1 in 100, ten misses have a chance below 10⁻⁷.
  RC_ASSERT(misses < 10);
}

TEST(SlowSampling, TheIntervalCoversAKnownMean) {
  for_all(30, [] { require_coverage(Rational(*from(1, 99)) / 100, *from<Count>(1, 20'000)); });
}

// Most samples never see the outcome, and a normal approximation would give them width zero.
TEST(SlowSampling, TheIntervalCoversAMeanThatARareOutcomeCarries) {
  for_all(30, [] { require_coverage(power_of_ten(-*from(3, 7)), *from<Count>(1, 20'000)); });
}

}  // namespace
}  // namespace saddle::properties
