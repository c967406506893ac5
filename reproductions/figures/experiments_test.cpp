#include "saddle/reproductions/figures/experiments.hpp"

#include <gtest/gtest.h>

#include "saddle/reproductions/figures/comparisons.hpp"

namespace saddle {
namespace {

// An independent implementation's final regrets, which are good to about 10%. To recompute, write
// the learners of docs/algorithms.md, and average absolute regret at T = 10⁴ over new random games,
// with σ and k drawn as in Section 7 of the paper.
TEST(SlowExperiments, MatchIndependentFiguresOnTwoByTwoGames) {
  Experiments experiments(default_seed, default_experiment_runs);
  const std::vector<std::tuple<Contender, double, double>> expected{
      {contender(etc()), 2130, 518},
      {contender(ae()), 116, 28},
      {{"ae, fresh", ae(), Sampling::fresh}, 160, 39},
      {contender(nue()), 96, 23},
      {contender(tsallis()), 168, 172},
      {informed_tsallis(), 108, 25},
      {contender(optimistic()), 45, 10.5}};
  for (const auto& [who, large, small] : expected) {
    SCOPED_TRACE(who.name);
    EXPECT_NEAR(experiments.series({2, Gaps::large}, who).curve.back().mean(), large, large / 10);
    EXPECT_NEAR(experiments.series({2, Gaps::small}, who).curve.back().mean(), small, small / 10);
  }
}

// 100 pairs and k ≥ 100: every hundred rounds are one more pass.
TEST(Experiments, EtcOnlyExploresTenByTenGames) {
  Experiments experiments(default_seed, 20);
  for (const RunRegret& run : experiments.series({10, Gaps::large}, contender(etc())).runs) {
    EXPECT_NEAR(run.last, 10 * run.early, 1e-6);
  }
}

// A learner that does not say that it is free of scale is run on each panel.
TEST(Experiments, SharingRunsBetweenPanelsChangesNothing) {
  Experiments experiments(default_seed, 100);
  Contender apart{"apart", nue()};
  apart.learner.traits.is_scale_free = false;
  const double shared = experiments.series({3, Gaps::small}, contender(nue())).curve.back().mean();
  EXPECT_NEAR(experiments.series({3, Gaps::small}, apart).curve.back().mean(), shared, 1e-9);
}

TEST(Experiments, ALaterBatchGoesOnWhereTheLastStopped) {
  Experiments halves(default_seed, 10);
  Experiments whole(default_seed, 20);
  const Panel panel{2, Gaps::large};
  EXPECT_EQ(halves.series(panel, contender(ae()), {}, 1).runs.at(3).last,
            whole.series(panel, contender(ae())).runs.at(13).last);
}

// At 99 degrees of freedom and α = 10⁻⁶, Student's mark is 5.217 standard errors.
TEST(Comparison, RestsOnThePairedDifferences) {
  const auto verdict = [](double lead, Count looks = 1) {
    Series lower;
    Series higher;
    for (int run = 0; run < 100; ++run) {
      lower.runs.push_back({.last = 1000.0 * run});
      higher.runs.push_back({.last = 1000.0 * run + lead + (run % 2 == 0 ? 1 : -1)});
    }
    return compare_paired(lower, &RunRegret::last, higher, &RunRegret::last, looks).verdict;
  };
  EXPECT_EQ(verdict(0.53), Verdict::holds);
  EXPECT_EQ(verdict(0.53, 2), Verdict::inconclusive);
  EXPECT_EQ(verdict(0.52), Verdict::inconclusive);
  EXPECT_EQ(verdict(-0.53), Verdict::refuted);
}

}  // namespace
}  // namespace saddle
