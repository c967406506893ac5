// Expected regret against each bound, across random games.
#include <iostream>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle::properties {
namespace {

// Fails the test if a case refutes the bound. Returns the share of cases that were decided.
double share_that_hold(const Bound& bound, const Domain& domain, int cases) {
  int tried = 0;
  int decided = 0;
  for_all(cases, [&] {
    const Setting setting = *settings_for(bound, domain);
    const CheckOptions options{.runs = 1 << 17, .seed = any_seed()};
    const Check result = check(bound, setting, options);
    RC_LOG() << replay_command(bound, bound.regret, setting, options);
    RC_ASSERT(result.verdict != Verdict::refuted);
    ++tried;
    decided += result.verdict == Verdict::holds ? 1 : 0;
  });
  std::cout << fmt::format(
      "{}, {} noise, {}: {} of {} cases decided\n", bound.id, name_of(domain.noises.front()),
      domain.max_gap ? fmt::format("gaps within {}σ", *domain.max_gap) : "any gaps", decided,
      tried);
  return static_cast<double>(decided) / tried;
}

// A property that is mostly inconclusive would prove nothing.
void expect_to_hold(const Bound& bound, const Domain& domain, int cases, double least_share) {
  EXPECT_GE(share_that_hold(bound, domain, cases), least_share);
}

void expect_a_small_counterexample(const Bound& bound) {
  std::optional<Setting> shrunk;
  ASSERT_TRUE(can_falsify(2000, [&] {
    const Setting setting = *settings_for(bound, {});
    const bool refuted =
        check(bound, setting, {.runs = 1 << 10, .seed = any_seed()}).verdict == Verdict::refuted;
    if (refuted) shrunk = setting;
    RC_ASSERT_FALSE(refuted);
  }));
  ASSERT_TRUE(shrunk);
  const Check confirmed = check(bound, *shrunk, {.seed = 1'000'000});  // a seed not used above
  std::cout << bound.id << " fails on " << *shrunk << ": " << comparison_text(confirmed) << '\n';
  EXPECT_EQ(confirmed.verdict, Verdict::refuted);
  EXPECT_LE(shrunk->game.size(), 6);
}

Domain one_column() { return {.largest = {5, 1}}; }
Domain one_column_within_16_sigma() {
  return {.largest = {5, 1}, .max_gap = 16, .horizon_digits = 7};
}

TEST(SlowTheorem1, HoldsOnOneColumn) { expect_to_hold(theorem1(), one_column(), 2000, 0.6); }
TEST(SlowTheorem2, HoldsOnOneColumnWithin16Sigma) {
  expect_to_hold(theorem2(), one_column_within_16_sigma(), 2000, 0.8);
}
TEST(SlowTheorem3, HoldsOnOneColumnWithin16Sigma) {
  expect_to_hold(theorem3(), one_column_within_16_sigma(), 2000, 0.8);
}
TEST(SlowTheorem4, HoldsOnOneColumnWithin16Sigma) {
  expect_to_hold(theorem4(), one_column_within_16_sigma(), 2000, 0.8);
}
TEST(SlowTheorem5, HoldsOnOneColumnWithin16Sigma) {
  expect_to_hold(theorem5(), one_column_within_16_sigma(), 2000, 0.8);
}

TEST(Theorem1, FailsOverAllGames) { expect_a_small_counterexample(theorem1()); }
TEST(Theorem2, FailsOverAllGames) { expect_a_small_counterexample(theorem2()); }
TEST(Theorem3, FailsOverAllGames) { expect_a_small_counterexample(theorem3()); }
TEST(Theorem4, FailsOverAllGames) { expect_a_small_counterexample(theorem4()); }
TEST(Theorem5, FailsOverAllGames) { expect_a_small_counterexample(theorem5()); }

// With wide gaps etc errs too seldom for any sample to tell its regret from its bound, so only a
// little over half of all games can be decided. As many again are tried within 2σ, where it errs
// often. The floor is on the two together, and each share is printed.
TEST(SlowOurBounds, EtcRepairedHoldsOverAllGames) {
  for (const Noise noise : every_noise()) {
    const double any = share_that_hold(etc_repaired(), {.noises = {noise}}, 1000);
    const double close = share_that_hold(etc_repaired(), {.max_gap = 2, .noises = {noise}}, 1000);
    EXPECT_GE((any + close) / 2, 0.6);
  }
}

TEST(SlowOurBounds, OptimisticBoundHoldsOverAllGames) {
  for (const Noise noise : every_noise()) {
    expect_to_hold(optimistic_bound(), {.noises = {noise}}, 1000, 0.8);
  }
}

}  // namespace
}  // namespace saddle::properties
