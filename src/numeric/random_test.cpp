// Each sampler's law, out to the edges of the range that a setting may ask for.
#include "saddle/numeric/random.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <vector>

#include <gtest/gtest.h>

namespace saddle {
namespace {

using Law = std::function<double(double)>;  // P(X ≤ x)

// By Dvoretzky, Kiefer and Wolfowitz, the right law strays further with a chance below 10⁻⁸.
void expect_law(const std::function<double(Random&)>& draw, const Law& law, double least_step) {
  constexpr int size = 200'000;
  Random random;
  std::vector<double> sample(size);
  std::ranges::generate(sample, [&] { return draw(random); });
  std::ranges::sort(sample);
  double distance = 0;
  for (int index = 0; index < size; index += 100) {
    for (const double x : {sample[index] - least_step, sample[index]}) {
      const auto below = static_cast<double>(std::ranges::upper_bound(sample, x) - sample.begin());
      distance = std::max(distance, std::abs(below / size - law(x)));
    }
  }
  EXPECT_LT(distance, std::sqrt(std::log(2e8) / (2 * size)));
}

void expect_binomial_law(double n, double p, const Law& law) {
  SCOPED_TRACE(testing::Message() << "n = " << n << ", p = " << p);
  const auto trials = static_cast<std::int64_t>(n);
  expect_law([&](Random& random) { return static_cast<double>(random.binomial(trials, p)); }, law,
             1);
}

double standard_normal_law(double x) { return std::erfc(-x / std::numbers::sqrt2) / 2; }

Law by_summing(const std::function<double(double)>& log_mass) {
  return [=](double x) {
    double sum = 0;
    for (int k = 0; k <= x; ++k) sum += std::exp(log_mass(k));
    return sum;
  };
}

TEST(Samplers, BinomialsOfFewTrialsHaveTheirMasses) {
  for (const auto& [trials, chance] : {std::pair{1.0, 0.3},
                                       {2, 0.5},
                                       {19, 0.5},
                                       {20, 0.5},
                                       {100, 0.099},
                                       {100, 0.1},
                                       {150, 0.9}}) {
    expect_binomial_law(trials, chance, by_summing([n = trials, p = chance](double k) {
                          return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) +
                                 k * std::log(p) + (n - k) * std::log(1 - p);
                        }));
  }
}

// Le Cam: the two laws are within np² of each other.
TEST(Samplers, BinomialsOfHugeCountsAndTinyChancesArePoisson) {
  for (const double mean : {0.01, 0.05, 1.0, 9.9, 10.0, 12.0, 300.0}) {
    expect_binomial_law(1e15, mean / 1e15, by_summing([=](double k) {
                          return k * std::log(mean) - mean - std::lgamma(k + 1);
                        }));
  }
}

// Berry and Esseen: the two laws are within 1/√(npq) of each other.
TEST(Samplers, BinomialsOfHugeMeansAreNormal) {
  for (const double p : {1e-7, 0.001, 0.5, 0.75, 1 - 0x1p-20}) {
    expect_binomial_law(1e15, p, [=](double x) {
      return standard_normal_law((x + 0.5 - 1e15 * p) / std::sqrt(1e15 * p * (1 - p)));
    });
  }
}

TEST(Samplers, BinomialsAtAndBeyondTheEnds) {
  Random random;
  EXPECT_EQ(random.binomial(1'000'000'000'000'000, 0), 0);
  EXPECT_EQ(random.binomial(1'000'000'000'000'000, 1), 1'000'000'000'000'000);
  EXPECT_EQ(random.binomial(0, 0.5), 0);
  EXPECT_THROW(random.binomial(-1, 0.5), std::domain_error);
  EXPECT_THROW(random.binomial(5, std::nan("")), std::domain_error);
}

TEST(Samplers, NormalsHaveTheirBodyAndTails) {
  expect_law([](Random& random) { return random.normal(); }, standard_normal_law, 0);
  // The ziggurat draws beyond 3.44 by another method. 2Φ(−3.7) = 2.156e-4.
  Random random;
  int far = 0;
  for (int draw = 0; draw < 10'000'000; ++draw) far += std::abs(random.normal()) > 3.7 ? 1 : 0;
  EXPECT_NEAR(far, 2156, 5 * 47);
}

}  // namespace
}  // namespace saddle
