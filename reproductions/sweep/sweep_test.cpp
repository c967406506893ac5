#include "saddle/reproductions/sweep/sweep.hpp"

#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/reproductions/output/exhibit_writer.hpp"
#include "saddle/reproductions/output/scratch.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"
#include "saddle/simulation/threads.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Sweep sweep_on(std::string_view game, std::vector<Statement> bounds, std::vector<Count> horizons) {
  return {.games = {{"game", parse_game(game)}},
          .bounds = std::move(bounds),
          .sigmas = {1},
          .horizons = std::move(horizons),
          .runs = 64};
}

std::string sweep_refusal(const Sweep& sweep) {
  try {
    run_sweep(sweep);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

// Plays (2, 1) to the end.
Learner stubborn() {
  return make_learner("my_own", [](Bandit& bandit) { return bandit.commit({1, 0}); });
}

TEST(Sweep, OnlyLearnersThatUseKHaveARowForEach) {
  Sweep sweep = sweep_on("[[0], [-2]]", {}, {100, 200});
  sweep.learners = {etc(), stubborn()};
  sweep.swept = {{"k", {}, {3, 5}}};
  sweep.conditions.noise = Noise::none;
  std::vector<Rational> means;
  std::vector<std::optional<Count>> ks;
  for (const SweepRow& row : run_sweep(sweep)) {
    means.push_back(row.estimate->mean);
    ks.push_back(row.k);
    EXPECT_FALSE(row.claim || row.bound() || row.ratio());
  }
  EXPECT_THAT(means, ElementsAre(6, 6, 10, 10, 200, 400));  // kΔ, then TΔ
  EXPECT_THAT(ks, ElementsAre(3, 3, 5, 5, std::nullopt, std::nullopt));
}

TEST(Sweep, ARowKeepsItsMeanWhereItsBoundDoesNotApply) {
  const Bound own{"own", stubborn(), Regret::gap,
                  [](const Setting& setting) { return 400 / Interval(setting.horizon - 10); }};
  const std::vector<SweepRow> rows =
      run_sweep(sweep_on("[[0], [-2]]", {own, theorem3()}, {10, 60}));
  EXPECT_THAT(rows[0].notes, ElementsAre(HasSubstr("no verdict")));
  EXPECT_EQ(rows[0].estimate->mean, 20);
  EXPECT_FALSE(rows[0].check);
  EXPECT_EQ(rows[1].ratio(), Rational(15));  // 120 over 8
  EXPECT_EQ(rows[1].check->verdict, Verdict::refuted);
  EXPECT_THAT(rows[2].notes, ElementsAre(HasSubstr("assumes T >= 10*N*max(1, ceil(ln(T)))")));
  EXPECT_TRUE(rows[2].estimate);
}

TEST(Sweep, IsRefusedBeforeAnyRunIfItIsBadOrNoRowApplies) {
  const Learner never =
      make_learner("never", [](Bandit&) -> Outcome { throw std::logic_error(""); });
  Sweep sweep = sweep_on("[[1, -1], [-1, 1]]", {theorem3()}, {10'000});
  sweep.bounds[0].left.learner = never;
  EXPECT_THAT(sweep_refusal(sweep), testing::StartsWith("thm3 assumes exactly one saddle point"));
  sweep.learners = {never};
  sweep.sigmas = {1, 0};
  EXPECT_THAT(sweep_refusal(sweep), HasSubstr("sigma must be positive"));
  sweep.sigmas.assign(max_sweep_rows, 1);
  EXPECT_THAT(sweep_refusal(sweep), HasSubstr("at most"));
  sweep.sigmas = {};
  EXPECT_THAT(sweep_refusal(sweep), HasSubstr("needs"));
  sweep.sigmas = {1};
  EXPECT_THROW(run_sweep(sweep), std::logic_error);  // a learner's own fault is no note
}

TEST(Sweep, ExternalRegretHasAStandardError) {
  // One column makes it gap regret: 1 + 98·[the worse row wins], which has chance Φ(−1/√2).
  Sweep sweep = sweep_on("[[0], [-1]]", {}, {100});
  sweep.learners = {etc()};
  sweep.swept = {{"k", {}, {1}}};
  sweep.regret = Regret::external;
  sweep.runs = 10'000;
  const Estimate estimate = *run_sweep(sweep)[0].estimate;
  const double chance = std::erfc(0.5) / 2;
  EXPECT_NEAR(to_double(estimate.mean), 1 + 98 * chance, 2);
  EXPECT_NEAR(to_double(estimate.standard_error), 0.98 * std::sqrt(chance * (1 - chance)), 0.02);
}

TEST(Sweep, TheAsymptoteIsForGapRegretOnly) {
  Sweep sweep = sweep_on(example_game, {theorem3(), theorem2()}, {10'000});
  sweep.with_asymptote = true;
  const std::vector<SweepRow> rows = run_sweep(sweep);
  EXPECT_NEAR(to_double(*rows[0].asymptote), 8 * std::log(1e4), 1e-9);
  EXPECT_FALSE(rows[1].asymptote);
  const Exhibit exhibit = sweep_exhibit(sweep, rows);
  EXPECT_THAT(exhibit.table.notes, testing::Contains(HasSubstr("only for gap regret")));
  EXPECT_THAT(exhibit.caption, HasSubstr("an asymptote, not a bound"));
}

TEST(Sweep, IsTheSameAtAnyThreadCountAndReportsProgress) {
  Sweep sweep = sweep_on(stale_game, {theorem3()}, {10'000, 100'000'000});
  const auto csv = [&](int threads) {
    std::string text;
    with_threads(threads, [&] { text = to_csv(*sweep_exhibit(sweep, run_sweep(sweep)).data); });
    return text;
  };
  const std::string alone = csv(1);
  std::vector<double> shares;
  sweep.progress = [&](double share) { shares.push_back(share); };
  EXPECT_EQ(csv(3), alone);
  EXPECT_TRUE(std::ranges::is_sorted(shares));
  EXPECT_EQ(shares.back(), 1);
}

std::vector<std::string> curve_titles(const Sweep& sweep) {
  const Plot plot = sweep_plot(sweep, run_sweep(sweep)).value();
  std::vector<std::string> titles;
  for (const Curve& curve : plot.charts[0].curves) titles.push_back(curve.title);
  return titles;
}

TEST(SweepPlot, DrawsAndNamesEachCurveOnce) {
  Sweep sweep = sweep_on("[[0], [-2]]", {}, {100, 1000});
  for (const char* id : {"a", "b", "c"}) {
    sweep.bounds.emplace_back(
        Bound{id, ae(), Regret::gap, [](const Setting&) { return Interval(7); }});
  }
  EXPECT_THAT(curve_titles(sweep), ElementsAre("ae", "a", "b", "c"));
  sweep.bounds = {typed_bound("T", ae()), typed_bound("T", nue()), typed_bound("T", optimistic())};
  sweep.with_asymptote = true;
  EXPECT_THAT(curve_titles(sweep),
              ElementsAre("ae", "bound", "nue", "optimistic", "asymptote c* ln T"));
  sweep.bounds = {typed_bound("k*T", etc())};
  sweep.swept = {{"k", {}, {1, 2}}};
  sweep.with_asymptote = false;
  EXPECT_THAT(curve_titles(sweep), ElementsAre("etc, k = 1", "bound for etc, k = 1", "etc, k = 2",
                                               "bound for etc, k = 2"));
}

TEST(SweepPlot, DrawsAnyNameAndNegativeRegret) {
  Sweep sweep = sweep_on("[[0, 0.5]]", {theorem1()}, {100, 1000});
  sweep.games[0].name = "a,b'`x`_<i>\nEND";
  sweep.games.push_back({"positive", parse_game("[[0], [-1]]")});
  sweep.swept = {{"k", {}, {10}}};
  const Exhibit exhibit = sweep_exhibit(sweep, run_sweep(sweep));
  EXPECT_THAT(exhibit.plot->charts[0].settings, HasSubstr("unset logscale y"));
  EXPECT_THAT(exhibit.plot->charts[1].settings, Not(HasSubstr("unset logscale y")));
  const Scratch scratch;
  EXPECT_THAT(ExhibitWriter(scratch.path()).write_exhibit("table", exhibit),
              testing::Optional(HasSubstr("a,b'`x`_&lt;i>\\x0aEND")));
  EXPECT_EQ(scratch.files().size(), 6);
}

}  // namespace
}  // namespace saddle
