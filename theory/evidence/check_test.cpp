#include "saddle/theory/evidence/check.hpp"

#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

Bound constant_bound(const Learner& learner, Regret regret, const Rational& value) {
  return {"constant", learner, regret, [value](const Setting&) { return Interval(value); }};
}

// The same plays, from a learner that offers nothing else.
Learner disguised(Learner learner) {
  learner.prepare = [prepare = learner.prepare](const Task& task) {
    Policy policy = prepare(task);
    policy.play = [play = policy.play](Bandit& bandit) { return play(bandit); };
    return policy;
  };
  return learner;
}

TEST(Check, TwoPairsHaveAClosedForm) {
  const Check result = check(theorem1(), setting_of("[[0, 0.5]]", "0.5", "1000", {.k = 10}));
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.evidence, Evidence::exact);
  EXPECT_EQ(interval_text(result.regret), "-11.2101");
  EXPECT_EQ(interval_text(result.bound), "-267.278");
}

TEST(Check, TheFirstPhaseAloneCanRefute) {
  const Setting setting = setting_of("[[0], [-1]]", "0.01", "1e4");
  for (const auto& [bound, least, value] :
       {std::tuple{theorem2(), 10, "1.40641"}, std::tuple{theorem3(), 10, "8.0013"},
        std::tuple{theorem4(), 15, "1.73603"}, std::tuple{theorem5(), 15, "1.73603"}}) {
    const Check result = check(bound, setting);
    EXPECT_EQ(result.verdict, Verdict::refuted);
    EXPECT_EQ(result.runs, 0);
    EXPECT_EQ(result.regret.lower(), least);
    EXPECT_EQ(result.regret.upper(), 10'000 - least);
    EXPECT_EQ(interval_text(result.bound), value);
  }
}

TEST(Check, RegretEqualToTheBoundHolds) {
  const Check result = check(theorem1(), setting_of(example_game, "1", "100", {.k = 25}));
  EXPECT_EQ(result.verdict, Verdict::holds);
  EXPECT_EQ(result.regret.upper(), 5);
  EXPECT_EQ(result.bound.lower(), 5);
}

TEST(Check, WithoutNoiseTheOneRunDecidesAnyMargin) {
  Setting setting = setting_of(example_game, "1", "1e4", {.k = 25});
  setting.noise = Noise::none;
  const auto verdict = [&](Regret regret, const Rational& value) {
    return check(constant_bound(etc(), regret, value), setting).verdict;
  };
  EXPECT_EQ(verdict(Regret::gap, 50), Verdict::holds);
  EXPECT_EQ(verdict(Regret::gap, 50 - power_of_ten(-100)), Verdict::refuted);
  // Against 25 plays of each pair, the top row gains 25·1.2 and the left column 25·0.8.
  EXPECT_EQ(verdict(Regret::external, 50), Verdict::holds);
  EXPECT_EQ(verdict(Regret::external, 49), Verdict::refuted);
}

// The expected regret is 364.2111, by quadrature.
TEST(Check, SamplingDecidesOnlyWhatItCanTellApart) {
  const Setting setting = setting_of(example_game, "1", "1e4", {.k = 25});
  const auto against = [&](const char* value) {
    return check(constant_bound(disguised(etc()), Regret::gap, parse_number(value)), setting,
                 {.runs = 1 << 16});
  };
  EXPECT_EQ(against("450").verdict, Verdict::holds);
  EXPECT_EQ(against("290").verdict, Verdict::refuted);
  const Check close = against("364.2111");
  EXPECT_EQ(close.verdict, Verdict::inconclusive);
  EXPECT_EQ(close.evidence, Evidence::statistical);
  EXPECT_EQ(close.runs, 1 << 16);
  EXPECT_FALSE(close.runs_to_decide);  // for the bound is the regret
}

TEST(Check, TheStaleGameFailsEvenWithoutTheFallbackRuns) {
  const Setting setting = setting_of(stale_game, "1", "1e8");
  for (const auto& [bound, all, without] :
       {std::tuple{theorem3(), 2.5e6, 2.0e6}, std::tuple{theorem5(), 2.3e6, 1.8e6}}) {
    const Check plain = check(bound, setting, {.min_runs = 1 << 15});
    const Check discarding = check(bound, setting, {.discard_fallback = true, .min_runs = 1 << 15});
    EXPECT_EQ(plain.runs, 1 << 15);
    EXPECT_EQ(plain.verdict, Verdict::refuted);
    EXPECT_EQ(discarding.verdict, Verdict::refuted);
    EXPECT_NEAR(to_double(plain.sample->mean), all, 1.2e5);
    EXPECT_NEAR(to_double(discarding.sample->mean), without, 1.2e5);
  }
}

TEST(Check, ALearnerIsNotTakenForEtcByItsName) {
  const Learner stubborn = make_learner("etc", [](Bandit& bandit) {
    return bandit.commit({1, 0});
  });
  const Setting setting = setting_of("[[0], [-1]]", "1", "100");
  EXPECT_EQ(check(constant_bound(stubborn, Regret::gap, 90), setting).verdict, Verdict::refuted);
}

TEST(Check, DiscardedRunsWidenTheRange) {
  // Every run costs at least its opening of 10, and every run is discarded.
  const Learner learner{"falls back", [](const Task&) {
                          const auto play = [](Bandit& bandit) {
                            bandit.explore(Matrix<Count>(bandit.pairs(), 10));
                            return Outcome{bandit.commit({0, 0}).settled, true};
                          };
                          return Policy{.play = play, .opening_passes = 10};
                        }};
  const Bound bound = constant_bound(learner, Regret::gap, 5);
  const Setting setting = setting_of("[[0], [-1]]", "1", "100");
  EXPECT_EQ(check(bound, setting).verdict, Verdict::refuted);
  EXPECT_EQ(check(bound, setting, {.runs = 1000, .discard_fallback = true}).verdict,
            Verdict::inconclusive);
}

TEST(Check, DiscardingGivesOnlyVerdictsThatAreTrueOfTheLearner) {
  // Half of the runs fall back on the second column, for a Nash regret of −100 and a gap regret of
  // 100.
  const Learner learner = make_learner("falls back", [](Bandit& bandit) {
    const bool falls_back = bandit.random().index(2) == 0;
    return Outcome{bandit.commit({0, falls_back ? 1U : 0U}).settled, falls_back};
  });
  const auto verdict = [&](Regret regret, int value) {
    return check(constant_bound(learner, regret, value), setting_of("[[0, 1]]", "1", "100"),
                 {.runs = 4096, .discard_fallback = true})
        .verdict;
  };
  EXPECT_EQ(verdict(Regret::gap, 25), Verdict::inconclusive);
  EXPECT_EQ(verdict(Regret::gap, 75), Verdict::holds);
  EXPECT_EQ(verdict(Regret::nash, -25), Verdict::inconclusive);
  EXPECT_EQ(verdict(Regret::nash, -75), Verdict::refuted);
}

TEST(Check, ALearnerThatCannotPlayGetsNoVerdict) {
  const auto check_with = [](const Play& play, Count opening) {
    const Learner learner{
        "faulty", [&](const Task&) { return Policy{.play = play, .opening_passes = opening}; }};
    return check(constant_bound(learner, Regret::gap, power_of_ten(20)),
                 setting_of(example_game, "1", "1e15"));
  };
  EXPECT_THROW(check_with([](Bandit&) -> Outcome { throw std::range_error("at once"); }, 0),
               std::range_error);
  EXPECT_THROW(check_with([](Bandit&) { return Outcome(); }, 0), std::logic_error);
  EXPECT_THROW(check_with([](Bandit& bandit) { return bandit.commit({}); }, 1), std::logic_error);
  // A slow one need not finish.
  const auto one_by_one = [](Bandit& bandit) {
    while (bandit.rounds_left() > 0) bandit.play({});
    return Outcome();
  };
  EXPECT_EQ(check_with(one_by_one, 0).verdict, Verdict::holds);
}

// By listing all 16 outcomes, the regret is 149.6.
TEST(Check, TiesAreBrokenAsInExactArithmetic) {
  Setting setting = setting_of("[[2, 1.4], [2, 0]]", "1", "1000", {.k = 1});
  setting.noise = Noise::rademacher;
  for (const Engine engine : {Engine::batched, Engine::rounds}) {
    setting.engine = engine;
    const Check result = check(theorem1(), setting);
    EXPECT_EQ(result.verdict, Verdict::holds);
    EXPECT_LT(result.regret.lower(), parse_number("149.6"));
    EXPECT_GT(result.regret.upper(), parse_number("149.6"));
  }
}

// Each pair's wins are Poisson with mean kA. Summing over those counts, the regret is −0.0118853,
// against a bound of −0.01196.
TEST(SlowCheck, TinyChancesOverHugeCountsHaveTheirLaw) {
  Setting setting =
      setting_of("[[5e-17, 2e-17], [3e-17, 0.99e-17]]", "0.5", "1e15", {.k = 200'000'000'000'000});
  setting.noise = Noise::bernoulli;
  const Check result = check(theorem1(), setting);
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_LT(result.regret.lower(), parse_number("-0.0118853"));
  EXPECT_GT(result.regret.upper(), parse_number("-0.0118853"));
}

// The last number is the fewest runs that a valid test needs on average, found independently.
// It is ln(1/α) over the greatest E ln(1 + s(X − μ)/(μ − a)) of any stake s, where a is the end of
// the range that the bettor stands on. reproductions/benchmarks/verdicts.cpp recomputes it.
TEST(SlowCheck, VerdictsTakeAtMostTwiceTheFewestRuns) {
  for (const auto& [bound, game, horizon, verdict, fewest] :
       {std::tuple{theorem3(), stale_game, "1e8", Verdict::refuted, 22},
        {theorem3(), "[[0, 0.1], [-0.05, -1000]]", "1e8", Verdict::refuted, 19},
        {theorem3(), stale_game, "1e6", Verdict::refuted, 2700},
        {theorem2(), "[[0, 0.05], [-0.1, 10]]", "1e8", Verdict::refuted, 5600},
        {theorem3(), example_game, "1e8", Verdict::holds, 16'400},
        {theorem2(), example_game, "1e6", Verdict::holds, 12'800},
        {optimistic_bound(), example_game, "1e7", Verdict::holds, 92'000}}) {
    std::vector<Count> runs;
    for (Seed seed = 1; seed <= 5; ++seed) {
      const Check result = check(bound, setting_of(game, "1", horizon), {.seed = seed});
      EXPECT_EQ(result.verdict, verdict);
      runs.push_back(result.runs);
    }
    std::ranges::sort(runs);
    EXPECT_LE(runs[2], std::max(2 * fewest, 64)) << bound.id << " on " << game;
  }
}

TEST(Check, RefusesBadOptions) {
  const Setting setting = setting_of(example_game, "1", "1e4");
  EXPECT_THROW(check(theorem3(), setting, {.runs = 0}), InputError);
  EXPECT_THROW(check(theorem3(), setting, {.min_runs = 0}), InputError);
  EXPECT_THROW(check(theorem3(), setting, {.alpha = 0}), InputError);
  EXPECT_THROW(check(theorem3(), setting, {.alpha = 1}), InputError);
}

}  // namespace
}  // namespace saddle
