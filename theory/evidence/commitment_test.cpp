#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/evidence/check.hpp"
#include "saddle/theory/evidence/maximin_law.hpp"

namespace saddle {
namespace {

void expect_gap_regret(const Setting& setting, const char* value, const char* last_place) {
  const Check result = check(etc_repaired(), setting);
  EXPECT_EQ(result.verdict, Verdict::holds);
  EXPECT_EQ(result.evidence, Evidence::exact);
  EXPECT_LE(result.regret.lower(), parse_number(value) + parse_number(last_place));
  EXPECT_GE(result.regret.upper(), parse_number(value) - parse_number(last_place));
  EXPECT_LT(result.regret.upper() - result.regret.lower(), result.regret.lower() / 1'000'000);
}

// To recompute, integrate the density of a row's least estimate times the chance that every other
// row's lies below it, as Simulate.EtcMatchesQuadrature does, and likewise for the columns. The
// regret is kΣΔ, plus T − Nk times each action's chance and its distance from v.
TEST(Commitment, GapRegretMatchesIndependentFigures) {
  expect_gap_regret(setting_of("[[0], [-1], [-2]]", "1", "1e6", {.k = 100}), "300.000000768",
                    "1e-9");
  expect_gap_regret(setting_of("[[0, 1, 2], [-1, 0.5, -2], [-0.5, 3, 1]]", "1", "1e6", {.k = 50}),
                    "4228.43549", "1e-5");
  expect_gap_regret(setting_of(example_game, "1", "1e4", {.k = 25}), "364.2111", "1e-4");
}

TEST(Commitment, ErrorsFarTooRareToSampleStillDecide) {
  for (const char* game : {"[[0, 7], [-10, 1e400], [-1e400, 0]]", "[[0], [-30], [-31]]"}) {
    EXPECT_EQ(check(etc_repaired(), setting_of(game, "1", "1e15", {.k = 900})).verdict,
              Verdict::holds);
  }
}

TEST(MaximinLaw, EnclosesClosedFormsAtAnyTolerance) {
  for (const double tolerance : {10.0, 0.1, 1e-6}) {
    const auto expect_enclosed = [&](const Matrix<double>& entries, const Interval& chance) {
      const auto [lower, upper] = chance_of_leading(entries, 1, tolerance, 1'000'000);
      EXPECT_LE(lower, to_double(ln(chance).lower()));
      EXPECT_GE(upper, to_double(ln(chance).upper()));
      EXPECT_LE(upper - lower, 1.01 * tolerance);
    };
    // Rows that are alike lead equally often.
    expect_enclosed({{0, 0.5, 2}, {2, 0, 0.5}, {0.5, 2, 0}}, Interval(1) / 3);
    // The least of three equal entries is in the first row two times in three.
    expect_enclosed({{0, 0}, {0, 1e9}}, Interval(2) / 3);
    for (const int lead : {1, 10, 70, 200}) {
      expect_enclosed({{0}, {-1.0 * lead}}, normal_cdf(-lead / sqrt(Interval(2))));
    }
  }
}

}  // namespace
}  // namespace saddle
