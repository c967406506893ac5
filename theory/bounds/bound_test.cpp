#include "saddle/theory/bounds/bound.hpp"

#include <vector>

#include <gmock/gmock.h>

#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

std::string value_of(const Bound& bound, const Setting& setting) {
  return interval_text(bound.formula(setting), 12);
}

void expect_refusal(const Bound& bound, const Setting& setting, const char* cause) {
  EXPECT_THAT([&] { require_assumptions(bound, setting); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
}

// The expected values in this file were calculated independently, at 30 digits. To recompute one,
// type the formula of docs/bounds.md into mpmath, at the least λ, and sum it over the pairs.
TEST(Bounds, OnTheExampleGame) {
  const Setting setting = setting_of(example_game, "1", "1e4", {.k = 25});
  EXPECT_EQ(value_of(theorem1(), setting), "420.030546559");
  EXPECT_EQ(value_of(theorem2(), setting), "341.456341888");
  EXPECT_EQ(value_of(theorem3(), setting), "7773.33162969");
  EXPECT_EQ(value_of(theorem4(), setting), "5529.11268378");
  EXPECT_EQ(value_of(theorem5(), setting), "14911.496757");
  EXPECT_EQ(value_of(etc_repaired(), setting), "2144.26422874");
  EXPECT_EQ(value_of(optimistic_bound(), setting), "960.827229758");
}

TEST(Bounds, OnAnOblongGameWithAnotherSigma) {
  const Setting setting = setting_of("[[-1, 0.1, 3], [0.7, 0.5, 2]]", "2", "5000", {.k = 40});
  EXPECT_EQ(value_of(theorem1(), setting), "474.81380447");
  EXPECT_EQ(value_of(etc_repaired(), setting), "1378.95182841");
  EXPECT_EQ(value_of(optimistic_bound(), setting), "3045.94750864");
}

TEST(Bounds, TwoRowsTakesTheLesserTerm) {
  EXPECT_EQ(value_of(etc_two_rows(), setting_of("[[0], [-0.5]]", "0.5", "1000")), "41.5813324539");
  EXPECT_EQ(value_of(etc_two_rows(), setting_of("[[-0.01], [0]]", "0.5", "1000")), "10");
}

TEST(Bounds, ATieInTheSaddlePointsRowCostsTheWholeHorizon) {
  // Δ(1,2) = 1 with g = 0: 4. Both pairs of row 2 are capped at T too: 4 + 8. Then 6·4·2.
  EXPECT_EQ(value_of(optimistic_bound(), setting_of("[[0, 0], [-1, 1]]", "9", "4")), "64");
}

TEST(Bounds, AGapEqualToLambdaIsNarrow) {
  // All three gaps, 0.5, 0.5 and 1, are in S₂. Their Δ* are −0.5, 0.5 and 0.2.
  const Setting setting = setting_of(example_game, "1", "1e4");
  EXPECT_EQ(value_of(theorem2().with_lambda(1), setting), "5102.4");
  EXPECT_EQ(value_of(theorem3().with_lambda(1), setting), "11536");
  EXPECT_EQ(value_of(theorem4().with_lambda(1), setting), "5102.4");
  EXPECT_EQ(value_of(theorem5().with_lambda(1), setting), "31536");
}

TEST(WithLambda, KeepsTheCallersChanges) {
  Bound bound = theorem3();
  bound.id = "mine";
  bound.learner = nue();
  bound.regret = Regret::external;
  bound.require = [](const Setting& setting) {
    if (setting.horizon == 12'345) throw InputError("unlucky");
  };
  std::vector<Bound> moved{bound};
  moved.resize(100, theorem2());
  bound.id = "changed later";

  const Bound raised = moved[0].with_lambda(Rational(1) / 1000).with_lambda(1);
  EXPECT_EQ(raised.id, "mine");
  EXPECT_EQ(raised.learner.name, "nue");
  EXPECT_EQ(raised.regret, Regret::external);
  EXPECT_EQ(value_of(raised, setting_of(example_game, "1", "1e4")), "11536");
  EXPECT_NO_THROW(require_assumptions(raised, setting_of(example_game, "1", "100")));
  expect_refusal(raised, setting_of(example_game, "1", "12345"), "unlucky");
  expect_refusal(raised, setting_of(example_game, "100", "1e4"), "mine needs lambda ≥");
}

TEST(WithLambda, RefusesAReplacedFormula) {
  Bound doubled = theorem3();
  doubled.formula = [old = doubled.formula](const Setting& setting) { return 2 * old(setting); };
  Bound swapped = theorem3();
  swapped.formula = theorem5().formula;
  Bound assigned = theorem1();
  assigned = doubled;
  const Bound borrowed{"mine", ae(), Regret::gap, doubled.formula, {}, {}, theorem3().with_lambda};
  for (const Bound& bound : {doubled, swapped, assigned, borrowed}) {
    EXPECT_THAT([&] { bound.with_lambda(1); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("was replaced")));
  }
}

TEST(WithLambda, IsStillAFunctionThatCallersMaySet) {
  const auto own = [](const Rational& lambda) { return theorem5().with_lambda(lambda); };
  Bound bound = theorem1();
  EXPECT_TRUE(!bound.with_lambda && bound.with_lambda == nullptr);
  bound.with_lambda = own;
  EXPECT_TRUE(bound.with_lambda && bound.with_lambda != nullptr);
  EXPECT_EQ(bound.with_lambda(1).id, "thm5");
  bound.with_lambda = nullptr;
  EXPECT_FALSE(bound.with_lambda);
  const std::function<Bound(const Rational&)> taken = theorem2().with_lambda;
  bound.with_lambda = taken;
  EXPECT_EQ(taken(1).id, "thm2");
  bound.with_lambda = {};
  const Bound listed{"mine", ae(), Regret::gap, bound.formula, {}, {}, own};
  EXPECT_EQ(listed.with_lambda(1).id, "thm5");
}

TEST(TypedBound, TakesAnyGame) {
  const Bound bound = typed_bound("v*T", ae());
  const Setting mixed = setting_of("[[3, 0], [1, 2]]", "1", "10");
  EXPECT_NO_THROW(require_assumptions(bound, mixed));
  EXPECT_NO_THROW(require_assumptions(bound, setting_of("[[0, 0]]", "1", "10")));
  EXPECT_EQ(value_of(bound, mixed), "15");
  EXPECT_THROW(typed_bound("k", ae()), InputError);
}

TEST(Bounds, RefuseWhatBreaksTheirAssumptions) {
  expect_refusal(theorem1(), setting_of("[[0, 1], [1, 0]]", "1", "1e4"), "has none");
  expect_refusal(theorem3(), setting_of("[[0, 0]]", "1", "1e4"), "has 2");
  expect_refusal(theorem1(), setting_of(example_game, "1", "99", {.k = 25}), "N*k <= T");
  expect_refusal(etc_two_rows(), setting_of(example_game, "1", "1e4"), "2×1");
  expect_refusal(optimistic_bound(), setting_of(example_game, "1", "3"), "T >= N");
  // 10·4·⌈ln T⌉ = 240, and 4√(e/10⁴) = 0.0659.
  expect_refusal(theorem2(), setting_of(example_game, "1", "239"), "240");
  EXPECT_NO_THROW(require_assumptions(theorem2(), setting_of(example_game, "1", "240")));
  expect_refusal(theorem2().with_lambda(Rational(65) / 1000), setting_of(example_game, "1", "1e4"),
                 "lambda ≥ 0.0659");
}

}  // namespace
}  // namespace saddle
