#include "saddle/theory/evidence/sequential.hpp"

#include <gtest/gtest.h>

namespace saddle {
namespace {

Quantity every_other_run() {
  return chance_of([](Count run) { return run % 2 == 0; });
}

double radius_of(const Check& result) {
  return to_double(result.regret.upper() - result.regret.lower()) / 2;
}

// √(2Vℓ/n) + 7ℓ/(3(n − 1)) by hand, with n = 1024, V = 256/1023 and ℓ = ln(4·looks/0.01).
TEST(Sequential, TheRadiusIsEmpiricalBernsteins) {
  const CheckOptions options{.runs = 1024, .alpha = Rational(1) / 100};
  EXPECT_NEAR(radius_of(sample_once(every_other_run(), options)), 0.06778028, 1e-7);
  // Five looks: 64, 128, 256, 512 and 1024.
  const Formula half = [] { return Interval(1) / 2; };
  EXPECT_NEAR(radius_of(sample_until_decided(every_other_run(), half, options)), 0.07828754, 1e-7);
}

TEST(Sequential, TermsShareAlphaAndAGroupCountsItsGreatest) {
  Quantity quantity{.terms = {{0, 1, 0}, {-1, 1, 0}, {-1, 1, 0}, {-1, 1, 0}, {10, 2, 1}}};
  quantity.sample = [](Count first, Count last, std::vector<Moments>& moments) {
    for (Count run = first; run < last; ++run) {
      for (Moments& each : moments) each.add(static_cast<double>(run % 2));
    }
  };
  const Check result = sample_once(quantity, {.runs = 1024, .alpha = Rational(1) / 100});
  EXPECT_NEAR(to_double(result.regret.middle()), 11.5, 1e-9);
  EXPECT_NEAR(radius_of(result), 3 * 0.07828754, 1e-6);
}

TEST(Sequential, OneRunSaysNothing) {
  EXPECT_EQ(interval_text(sample_once(every_other_run(), {.runs = 1}).regret), "[0, 1]");
}

TEST(Sequential, TheRunsItAsksForDoDecide) {
  const Formula bound = [] { return Interval(51) / 100; };
  const Check first = sample_until_decided(every_other_run(), bound, {.runs = 1000});
  ASSERT_TRUE(first.runs_to_decide);
  const auto verdict = [&](Count runs) {
    return sample_until_decided(every_other_run(), bound, {.runs = runs}).verdict;
  };
  EXPECT_EQ(verdict(*first.runs_to_decide), Verdict::holds);
  EXPECT_EQ(verdict(*first.runs_to_decide / 2), Verdict::inconclusive);
}

TEST(Compare, PrecisionRisesUntilTheTwoPart) {
  const Formula tiny_excess = [] { return exp(Interval(power_of_ten(-500))); };
  const Formula one = [] { return Interval(1); };
  EXPECT_EQ(compare_formulas(tiny_excess, one).verdict, Verdict::refuted);
  EXPECT_EQ(compare_formulas(one, tiny_excess).verdict, Verdict::holds);
  EXPECT_EQ(compare_formulas(tiny_excess, tiny_excess).verdict, Verdict::inconclusive);
}

}  // namespace
}  // namespace saddle
