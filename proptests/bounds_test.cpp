// Expected regret against each bound, across random games.
#include <algorithm>
#include <functional>
#include <iostream>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle::properties {
namespace {

// Enough runs to confirm a bound μ that lies d above the mean, when no run exceeds μ by more than R
// and M = variance + d². As ln(1 + x) ≥ x − x² from −1/2 on, one of the stakes adds at least
// min(d/R, d²/M)/(4√2) a run to the logarithm of the wealth. That must reach ln(2/α) + ln(80·81)
// < 24.
Rational runs_that_must_decide(const Check& result, const Setting& setting) {
  const auto [least, greatest] = std::ranges::minmax(setting.game.payoffs());
  const Rational room = setting.horizon * (greatest - least) - result.bound.lower();
  const Rational lead = result.bound.lower() - result.sample->mean;
  const Rational variance =
      result.runs * result.sample->standard_error * result.sample->standard_error;
  return 24 * 6 * std::max(room / lead, 1 + variance / (lead * lead));
}

// Fails the test if a case refutes the bound, or is undecided though it had runs enough. Returns
// the share of cases that were decided.
double share_that_hold(const Bound& bound, const std::string& title,
                       const std::function<Setting()>& draw, int cases) {
  const Count runs = bound.learner.traits.plays_in_batches ? 1 << 17 : 1 << 12;
  int tried = 0;
  int decided = 0;
  for_all(cases, [&] {
    const Setting setting = draw();
    const CheckOptions options{.runs = runs, .seed = any_seed(), .wants_digits = false};
    const Check result = check(bound, setting, options);
    RC_LOG() << replay_command(bound, bound.regret, setting, options);
    RC_ASSERT(result.verdict != Verdict::refuted);
    if (result.verdict == Verdict::inconclusive && result.sample &&
        bound.regret != Regret::external && result.sample->mean < result.bound.lower()) {
      RC_ASSERT(bool{runs_that_must_decide(result, setting) > runs});
    }
    ++tried;
    decided += result.verdict == Verdict::holds ? 1 : 0;
  });
  std::cout << fmt::format("{}, {}: {} of {} cases decided\n", bound.id, title, decided, tried);
  return static_cast<double>(decided) / tried;
}

// A property that is mostly inconclusive would prove nothing.
void expect_to_hold(const Bound& bound, const Domain& domain, int cases, double least_share) {
  const std::string title = fmt::format(
      "{} noise, {}", domain.noises.size() == 1 ? name_of(domain.noises.front()) : "any",
      domain.max_gap ? fmt::format("gaps within {}σ", *domain.max_gap) : "any gaps");
  const auto draw = [&] { return *settings_for(bound, domain); };
  EXPECT_GE(share_that_hold(bound, title, draw, cases), least_share);
}

void expect_a_small_counterexample(const Bound& bound) {
  std::optional<Setting> shrunk;
  ASSERT_TRUE(can_falsify(2000, [&] {
    const Setting setting = *settings_for(bound, {});
    const bool refuted =
        check(bound, setting, {.runs = 1 << 10, .seed = any_seed(), .wants_digits = false})
            .verdict == Verdict::refuted;
    if (refuted) shrunk = setting;
    RC_ASSERT_FALSE(refuted);
  }));
  ASSERT_TRUE(shrunk);
  const Check confirmed = check(bound, *shrunk, {.seed = 1'000'000});  // a seed not used above
  std::cout << bound.id << " fails on " << *shrunk << ": " << comparison_text(confirmed) << '\n';
  EXPECT_EQ(confirmed.verdict, Verdict::refuted);
  EXPECT_LE(shrunk->game.size(), 6);
}

// To a learner that is free of scale, signs are Bernoulli noise in other units, and give the same
// runs.
std::vector<Noise> distinct_noises() {
  std::vector<Noise> noises = every_noise();
  std::erase(noises, Noise::signs);
  return noises;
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

// Without its Gaussian law, etc cannot be decided once every gap is wide. The bound then exceeds
// the regret by only about T·exp(−kΔ²/4σ²), and confirming it takes some exp(kΔ²/4σ²) runs, which
// passes 2¹⁷ at kΔ² = 47σ². The share of such games says nothing of the code, so the floor there
// asks only for a majority. share_that_hold still requires each undecided case to be out of reach.
TEST(SlowOurBounds, EtcRepairedHoldsOverAllGames) {
  for (const Noise noise : distinct_noises()) {
    expect_to_hold(etc_repaired(), {.noises = {noise}}, 1000,
                   noise == Noise::gaussian ? 0.85 : 0.5);
  }
}

// Here it errs often.
TEST(SlowOurBounds, EtcRepairedHoldsWithin2Sigma) {
  expect_to_hold(etc_repaired(), {.max_gap = 2, .noises = every_noise()}, 1000, 0.8);
}

TEST(SlowOurBounds, AeRepairedBoundHoldsOverAllGames) {
  for (const Noise noise : distinct_noises()) {
    expect_to_hold(ae_repaired_bound(), {.noises = {noise}}, 500, 0.8);
  }
}

TEST(SlowOurBounds, AeRepairedBoundHoldsWithTies) {
  const auto has_one_point = [](const Game& game) { return game.saddle_points().size() == 1; };
  const auto draw = [&] {
    return Setting{*rc::gen::suchThat(degenerate_games({4, 4}), has_one_point), *magnitudes(1),
                   Count{1} << *from(0, 18)};
  };
  EXPECT_GE(share_that_hold(ae_repaired_bound(), "with ties", draw, 1000), 0.8);
}

TEST(SlowOurBounds, OptimisticBoundHoldsOverAllGames) {
  for (const Noise noise : distinct_noises()) {
    expect_to_hold(optimistic_bound(), {.noises = {noise}}, 1000, 0.8);
  }
}

Domain coins(Shape largest) {
  return {.largest = largest, .horizon_digits = 4, .noises = {Noise::bernoulli}};
}

TEST(SlowControls, UcbTextbookHolds) {
  expect_to_hold(ucb_textbook(), {.largest = {5, 1}, .horizon_digits = 4, .noises = every_noise()},
                 200, 0.8);
}
TEST(SlowControls, TsallisGapsHolds) { expect_to_hold(tsallis_gaps(), coins({5, 1}), 400, 0.9); }

// Entries in quarters, with or without a saddle point.
Setting any_game_of_coins(Shape largest, Count least_horizon, Count most_horizon) {
  const Game game = *degenerate_games(largest);
  return {Game(tabulate(game.pairs(), [&](Pair pair) { return (game.payoffs()[pair] + 2) / 4; })),
          Rational(1) / 2,
          *from(least_horizon, most_horizon),
          {},
          Noise::bernoulli};
}

TEST(SlowControls, TsallisWorstCaseHoldsOnAnyGame) {
  const auto draw = [] { return any_game_of_coins({4, 4}, 1, 10'000); };
  EXPECT_GE(share_that_hold(tsallis_worst_case(), "any game", draw, 200), 0.9);
}

// The mean comes from other streams, and its error is far below the quarter that is taken off.
void expect_refuted_once_scaled_down(const Bound& bound, Shape largest) {
  for_all(20, [&] {
    const Setting setting = any_game_of_coins(largest, 200, 1000);
    RC_PRE(setting.game.size() > 1 && setting.game.saddle_points().size() == 1);
    const Summary pilot = simulate(bound.learner, setting, {.runs = 512, .seed = 1'000'000});
    const Rational mean = bound.regret == Regret::external ? pilot.external : pilot.gap.mean;
    const Rational factor = mean * 3 / 4 / bound.formula(setting).middle();
    Bound scaled = bound;
    scaled.formula = [&](const Setting& at) { return factor * bound.formula(at); };
    RC_ASSERT(check(scaled, setting, {.seed = any_seed()}).verdict == Verdict::refuted);
  });
}

TEST(SlowControls, AreRefutedOnceScaledBelowTheMean) {
  expect_refuted_once_scaled_down(ucb_textbook(), {4, 1});
  expect_refuted_once_scaled_down(tsallis_gaps(), {4, 1});
  expect_refuted_once_scaled_down(tsallis_worst_case(), {3, 3});
}

}  // namespace
}  // namespace saddle::properties
