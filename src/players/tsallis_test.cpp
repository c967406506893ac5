#include "saddle/players/tsallis.hpp"

#include <algorithm>
#include <limits>

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <gtest/gtest.h>

namespace saddle {
namespace {

using Precise = boost::multiprecision::cpp_bin_float_100;

// Bisection for x in w_a = 4/(η(L_a − x))², at 100 digits.
void expect_precise_root(const std::vector<double>& losses, Count round) {
  const Precise eta = 2 / sqrt(Precise(round));
  const auto weight = [&](double loss, const Precise& x) -> Precise {
    return 4 / (eta * eta * (loss - x) * (loss - x));
  };
  Precise high = std::ranges::min(losses);
  Precise low = high - 1e12;
  for (int step = 0; step < 200; ++step) {
    const Precise middle = (low + high) / 2;
    Precise sum = 0;
    for (const double loss : losses) sum += weight(loss, middle);
    (sum > 1 ? high : low) = middle;
  }
  std::vector<double> found(losses.size());
  tsallis_probabilities(losses, round, found);
  for (std::size_t action = 0; action < losses.size(); ++action) {
    EXPECT_NEAR(found[action] / static_cast<double>(weight(losses[action], low)), 1, 1e-11);
  }
}

TEST(Tsallis, ProbabilitiesMatchAPreciseRoot) {
  expect_precise_root({3.5, 0.25, 12}, 10);
  expect_precise_root({4}, 3);
  expect_precise_root(std::vector<double>(50, 7.0), 1);
  expect_precise_root({-1e6, -1e6 + 3, -40}, 100);
  expect_precise_root({1e18, 1e18 + 128, 1e30}, 10'000);
  expect_precise_root({0, 1e-9, 5e7}, 1'000'000'000'000'000);
}

TEST(Tsallis, AFailedSearchIsAnError) {
  for (const double loss :
       {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::quiet_NaN()}) {
    std::vector<double> found(2);
    EXPECT_THROW(tsallis_probabilities(std::vector{0.0, loss}, 1, found), std::runtime_error);
  }
}

}  // namespace
}  // namespace saddle
