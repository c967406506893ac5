// Expected regret against each bound, across random games.
#include <iostream>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/describe.hpp"
#include "saddle/theory/replay.hpp"

namespace saddle::properties {
namespace {

// A property that is mostly inconclusive would prove nothing.
void expect_to_hold(const Bound& bound, const std::vector<Domain>& domains, int cases,
                    double least_share) {
  int tried = 0;
  int decided = 0;
  for_all(cases, [&] {
    const Setting setting =
        *settings_for(bound, domains[*from<std::size_t>(0, domains.size() - 1)]);
    const CheckOptions options{.runs = 1 << 17, .seed = any_seed()};
    const Check result = check(bound, setting, options);
    RC_LOG() << replay_command(bound, bound.regret, setting, options);
    RC_ASSERT(result.verdict != Verdict::refuted);
    ++tried;
    decided += result.verdict == Verdict::holds ? 1 : 0;
  });
  std::cout << fmt::format("{}: {} of {} cases decided\n", bound.id, decided, tried);
  EXPECT_GE(decided, least_share * tried);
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

std::vector<Domain> one_column() { return {{.largest = {5, 1}}}; }
std::vector<Domain> one_column_within_16_sigma() {
  return {{.largest = {5, 1}, .max_gap = 16, .horizon_digits = 7}};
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

// With wide gaps etc errs too seldom for any sample to tell its regret from its bound. So half the
// games are scaled to within 2σ, where it errs often.
void expect_to_hold_under_each_noise(const Bound& bound, int cases, double least_share) {
  for (const Noise noise : every_noise()) {
    std::cout << name_of(noise) << " noise, ";
    expect_to_hold(bound, {{.noises = {noise}}, {.max_gap = 2, .noises = {noise}}}, cases,
                   least_share);
  }
}

TEST(SlowOurBounds, EtcRepairedHoldsOverAllGames) {
  expect_to_hold_under_each_noise(etc_repaired(), 1000, 0.6);
}
TEST(SlowOurBounds, OptimisticBoundHoldsOverAllGames) {
  expect_to_hold_under_each_noise(optimistic_bound(), 1000, 0.8);
}

}  // namespace
}  // namespace saddle::properties
