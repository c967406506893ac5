#include "saddle/simulation/simulate.hpp"

#include <cmath>
#include <numeric>

#include <boost/math/distributions/normal.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <gtest/gtest.h>
#include <tbb/task_group.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/moments.hpp"
#include "saddle/simulation/simulator.hpp"

namespace saddle {
namespace {

Setting example(Tuning tuning = {}) {
  const Rational half = Rational(1) / 2;
  return {Game({{0, half}, {-half, Rational(-1) / 5}}), 1, 10'000, std::move(tuning)};
}

// The expected figures come from an independent implementation, with their standard errors. To
// recompute one, write the learner as docs/algorithms.md describes it, drawing the sum of n payoffs
// as one normal of mean nA and variance n, and average Σ Δ·plays until the error is as small.
void expect_gap_regret(const Learner& learner, const Setting& setting, Count runs, double mean,
                       double error) {
  const Estimate gap = simulate(learner, setting, {.runs = runs}).gap;
  EXPECT_NEAR(to_double(gap.mean), mean, 4 * std::hypot(error, to_double(gap.standard_error)));
  EXPECT_LT(to_double(gap.standard_error), mean / 100);
}

TEST(Simulate, EliminationMatchesIndependentFigures) {
  expect_gap_regret(ae(), example(), 200'000, 315.99, 0.15);
  expect_gap_regret(ae(), example({.sampling = Sampling::fresh}), 200'000, 449.28, 0.20);
  expect_gap_regret(nue(), example(), 200'000, 198.93, 0.06);
  expect_gap_regret(nue(), example({.sampling = Sampling::fresh}), 200'000, 292.01, 0.05);
}

TEST(Simulate, OptimisticMatchesIndependentFigures) {
  expect_gap_regret(optimistic(), example(), 50'000, 102.78, 0.15);
}

TEST(Simulate, UcbMatchesIndependentFigures) {
  expect_gap_regret(ucb(), example(), 1500, 170.9, 0.8);
}

TEST(Simulate, AeRepairedMatchesIndependentFigures) {
  const auto on = [](const char* game, Count horizon) {
    return Setting{parse_game(game), 1, horizon};
  };
  expect_gap_regret(ae_repaired(), example(), 50'000, 432.8, 0.5);
  expect_gap_regret(ae_repaired(), on("[[0, 0.5], [-0.5, -0.2]]", 100'000'000), 50'000, 1165.6,
                    1.5);
  expect_gap_regret(ae_repaired(), on("[[0, 0.1], [-0.05, -10]]", 100'000'000), 50'000, 105780,
                    100);
  expect_gap_regret(ae_repaired(), on("[[0, 0.1], [-0.05, -10]]", 1'000'000'000'000), 50'000,
                    199950, 140);
  expect_gap_regret(ae_repaired(), on("[[0, 10], [-0.001, -0.1]]", 100'000'000), 50'000, 108220,
                    110);
  expect_gap_regret(ae_repaired(), on("[[0, 0], [-1, 1]]", 100'000'000), 50'000, 675.1, 0.9);
}

TEST(Simulate, TsallisMatchesIndependentFigures) {
  expect_gap_regret(tsallis(), example(), 4096, 158.4, 0.8);
}

// P(min(a₁, a₂) > min(b₁, b₂)) for independent normals with these means and deviation 1/5.
double chance_of_greater_minimum(double a1, double a2, double b1, double b2) {
  const auto law = [](double mean) { return boost::math::normal(mean, 0.2); };
  const auto above = [&](double mean, double x) { return cdf(complement(law(mean), x)); };
  const auto integrand = [&](double x) {
    const double density = pdf(law(b1), x) * above(b2, x) + pdf(law(b2), x) * above(b1, x);
    return density * above(a1, x) * above(a2, x);
  };
  return boost::math::quadrature::gauss_kronrod<double, 61>::integrate(integrand, -3, 3);
}

TEST(Simulate, EtcMatchesQuadrature) {
  // The gap splits into a row's part and a column's, each 1/2 for the wrong choice.
  const double wrong_row = chance_of_greater_minimum(-0.5, -0.2, 0, 0.5);
  const double wrong_column = chance_of_greater_minimum(-0.5, 0.2, 0, 0.5);
  const double expected = 25 * 2.0 + 9900 * (wrong_row + wrong_column) / 2;
  EXPECT_NEAR(expected, 364.2111, 1e-4);
  expect_gap_regret(etc(), example({.k = 25}), 1'000'000, expected, 0);
}

TEST(Simulate, AllFourRegretsOfAKnownRun) {
  // Each pair once. The game has no saddle point, and its value is 3/2.
  const Summary summary = simulate(etc(), {Game({{3, 0}, {1, 2}}), 1, 4, {.k = 1}}, {.runs = 3});
  EXPECT_EQ(summary.value, Rational(3) / 2);
  EXPECT_EQ(summary.nash.mean, 0);
  EXPECT_EQ(summary.absolute.mean, 4);
  EXPECT_EQ(summary.gap.mean, 8);
  EXPECT_EQ(summary.external, 2);
  EXPECT_NEAR(to_double(summary.exploitability.mean), 0.5, 1e-12);
}

TEST(Simulate, ExploitabilitySeesThroughALearnerThatIsRightOnlyOnAverage) {
  const Learner gambler = make_learner("gambler", [](Bandit& bandit) {
    return bandit.commit({bandit.random().index(3), bandit.random().index(3)});
  });
  const Summary summary = simulate(gambler, {parse_game("[[0,-1,1],[1,0,-1],[-1,1,0]]"), 1, 100});
  EXPECT_LT(summary.external, 20);
  EXPECT_NEAR(to_double(summary.exploitability.mean), 2, 1e-12);
}

TEST(Simulate, ACallersCancelledTaskGroupLosesNoRun) {
  const Rational expected = simulate(ae(), example()).gap.mean;
  Rational found;
  tbb::task_group group;
  group.run_and_wait([&] {
    group.cancel();
    found = simulate(ae(), example()).gap.mean;
  });
  EXPECT_EQ(found, expected);
}

TEST(Simulate, ACoinThatIsNearlyCertainStillFails) {
  // Of 10¹⁵ payoffs, none is 0 with chance e^−0.05.
  const Learner counter = make_learner("counter", [](Bandit& bandit) {
    const Count most = bandit.horizon() - 1;
    return bandit.commit({bandit.play({0, 0}, most) < static_cast<double>(most) ? 1U : 0U, 0});
  });
  const Game game({{1 - 5 * power_of_ten(-17)}, {0}});
  const Summary summary =
      simulate(counter, {game, 1, max_horizon, {}, Noise::bernoulli}, {.runs = 100'000});
  EXPECT_NEAR(to_double(summary.plays[{1, 0}]), 1 - std::exp(-0.05), 0.003);
}

TEST(Simulate, EachNoiseLawHasItsMeanAndVariance) {
  const World<double> coin{Matrix<double>{{0.25}}, 2, Noise::bernoulli};
  for (const auto& [noise, variance] :
       {std::pair{Noise::gaussian, 4.0}, {Noise::rademacher, 4.0}, {Noise::bernoulli, 0.1875}}) {
    for (const Count times : {Count{1}, Count{30}, max_horizon}) {
      const World<double> world{coin.means, coin.sigma, noise, {{Coin{0.25, 0.75}}}};
      const auto n = static_cast<double>(times);
      Random random;
      Moments moments;
      for (int draw = 0; draw < 40'000; ++draw) {
        moments.add((world.draw({0, 0}, times, random) - n / 4) / std::sqrt(n * variance));
      }
      EXPECT_NEAR(moments.mean(), 0, 0.02);
      EXPECT_NEAR(moments.variance(), 1, 0.03);
    }
  }
}

TEST(Simulate, TheLongestHorizonIsPlayedInFull) {
  Setting setting = example();
  setting.horizon = max_horizon;
  const Matrix<Rational> plays = simulate(ae(), setting, {.runs = 20'000}).plays;
  EXPECT_EQ(std::accumulate(plays.begin(), plays.end(), Rational(0)), max_horizon);
}

TEST(Simulate, RefusesBadSettings) {
  const Game game = example().game;
  const Game huge({{0, power_of_ten(400)}, {-1, 0}});
  EXPECT_THROW(simulate(ae(), {game, 0, 100}), InputError);
  EXPECT_THROW(simulate(ae(), {game, 1, max_horizon + 1}), InputError);
  EXPECT_THROW(simulate(etc(), {game, 1, 100, {.k = 0}}), InputError);
  EXPECT_THROW(simulate(ae(), {game, 1, 100, {}, Noise::bernoulli}), InputError);
  EXPECT_THROW(simulate(ae(), {Game({{0, 1}, {0, 0}}), Rational(1) / 3, 100, {}, Noise::bernoulli}),
               InputError);
  EXPECT_THROW(simulate(tsallis(), {game, 1, 100, {}, {}, {}, Arithmetic::exact}), InputError);
  EXPECT_THROW(simulate(tsallis(), {huge, 1, 100}), InputError);
  EXPECT_EQ(simulate(ae(), {huge, 1, 100, {}, {}, {}, Arithmetic::exact}).plays.row(0)[1], 5);
}

TEST(Simulate, AUsersLearnerSeesRawPayoffsAndMustFinish) {
  const Setting setting{Game({{7, 9}, {5, 6}}), 3, 10, {}, Noise::none};
  const Learner honest = make_learner("honest", [](Bandit& bandit) {
    EXPECT_EQ(bandit.play({0, 1}, 2), 18);
    EXPECT_EQ(bandit.sigma(), 3);
    return bandit.commit({0, 0});
  });
  EXPECT_EQ(simulate(honest, setting, {.runs = 1}).gap.mean, 4);
  const Learner lazy = make_learner("lazy", [](Bandit&) { return Outcome{}; });
  EXPECT_THROW(simulate(lazy, setting), std::logic_error);
  const Learner lost = make_learner("lost", [](Bandit& bandit) { return bandit.commit({2, 0}); });
  EXPECT_THROW(simulate(lost, setting), std::out_of_range);
}

}  // namespace
}  // namespace saddle
