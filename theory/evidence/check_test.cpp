#include "saddle/theory/evidence/check.hpp"

#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

Bound constant_bound(const Learner& learner, Regret regret, const Rational& value) {
  return {"constant", learner, regret, [value](const Setting&) { return Interval(value); }};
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
    return check(constant_bound(etc(), Regret::gap, parse_number(value)), setting,
                 {.runs = 1 << 16});
  };
  EXPECT_EQ(against("450").verdict, Verdict::holds);
  EXPECT_EQ(against("290").verdict, Verdict::refuted);
  const Check close = against("364.2111");
  EXPECT_EQ(close.verdict, Verdict::inconclusive);
  EXPECT_EQ(close.evidence, Evidence::statistical);
  EXPECT_EQ(close.runs, 1 << 16);
  EXPECT_GT(close.runs_to_decide.value_or(0), close.runs);
}

TEST(Check, TheStaleGameFailsEvenWithoutTheFallbackRuns) {
  const Setting setting = setting_of(stale_game, "1", "1e8");
  for (const auto& [bound, all, without] :
       {std::tuple{theorem3(), 2.5e6, 2.0e6}, std::tuple{theorem5(), 2.3e6, 1.8e6}}) {
    const Check plain = check(bound, setting);
    const Check discarding = check(bound, setting, {.discard_fallback = true});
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

TEST(Check, RefusesBadOptions) {
  const Setting setting = setting_of(example_game, "1", "1e4");
  EXPECT_THROW(check(theorem3(), setting, {.runs = 0}), InputError);
  EXPECT_THROW(check(theorem3(), setting, {.alpha = 0}), InputError);
  EXPECT_THROW(check(theorem3(), setting, {.alpha = 1}), InputError);
}

}  // namespace
}  // namespace saddle
