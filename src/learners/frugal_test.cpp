#include <cmath>

#include <gtest/gtest.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/learners/built_in.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle::frugal_test {
namespace {

// The expected figures come from an independent implementation of docs/algorithms.md, with 20,000
// runs.
TEST(Frugal, HasTheMeanRegretOfAnIndependentImplementation) {
  struct Expected {
    const char* game;
    Count horizon;
    double mean;
    double error;
  };
  const char* const example = "[[0, 0.5], [-0.5, -0.2]]";
  const char* const stale = "[[0, 0.1], [-0.05, -10]]";
  const char* const three = "[[0, 1, 2], [-1, 0.5, -2], [-0.5, 3, 1]]";
  for (const auto& [game, horizon, mean, error] :
       {Expected{example, 10'000, 96.3, 0.2}, Expected{example, 100'000'000, 178.4, 0.3},
        Expected{stale, 10'000, 397.0, 1.3}, Expected{stale, 100'000'000, 566.9, 1.4},
        Expected{three, 10'000, 112.5, 0.6}, Expected{three, 100'000'000, 201.3, 0.3}}) {
    const Estimate gap = simulate(frugal(), {parse_game(game), 1, horizon}, {.runs = 4000}).gap;
    EXPECT_NEAR(to_double(gap.mean), mean, 4 * std::hypot(error, to_double(gap.standard_error)))
        << game << " at " << horizon;
  }
}

// The second row is 2 behind, so its evidence is 2n, and its index the greater of that and ln n. It
// is played while that is below ln n_s. With ln 1000 = 6.9, that is until n = 4.
TEST(Frugal, WithoutNoisePlaysAWrongRowUntilItsEvidenceSuffices) {
  const Setting setting{parse_game("[[0], [-2]]"), 1, 1000, {}, Noise::none};
  EXPECT_EQ(simulate(frugal(), setting, {.runs = 1}).plays, (Matrix<Rational>{{996}, {4}}));
}

// `optimistic` loses about T/2 on the first. In the others, a double cannot hold the small gap
// beside the large entry, or cannot hold that entry at all.
TEST(Frugal, CopesWithTiesAndWithHugeEntries) {
  for (const char* game : {"[[0, 0], [-1, 1]]", "[[0, 0], [0, 0], [-1, -1]]"}) {
    const Summary summary = simulate(frugal(), {parse_game(game), 1, 1'000'000'000}, {.runs = 50});
    EXPECT_LT(summary.gap.mean, 1000) << game;
  }
  for (const char* game : {"[[-1e20], [0], [1]]", "[[-1e400], [0], [1]]"}) {
    const Summary summary = simulate(frugal(), {parse_game(game), 1, 1'000'000}, {.runs = 10});
    EXPECT_EQ((summary.plays[{0, 0}]), 1) << game;
    EXPECT_LT((summary.plays[{1, 0}]), 1000) << game;
  }
}

TEST(Frugal, ALearnerOfYourOwnMayKeepItsName) {
  EXPECT_TRUE(is_built_in(frugal()));
  EXPECT_FALSE(
      is_built_in(make_learner("frugal", [](Bandit& bandit) { return bandit.commit({}); })));
}

}  // namespace
}  // namespace saddle::frugal_test
