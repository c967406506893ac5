#include "saddle/learners/schedule.hpp"

#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"

namespace saddle {
namespace {

TEST(Schedule, CountsAndTolerancesAtTenThousand) {
  std::vector<Count> plays;
  for (const Phase& phase : ae_schedule(10'000)) plays.push_back(phase.plays());
  EXPECT_EQ(plays, (std::vector<Count>{10, 32, 104, 324, 939, 2334}));
  EXPECT_EQ(interval_text(Phase(0, 10'000).tolerance()), "1.91941");
  EXPECT_EQ(Phase(3, 10'000).gap_guess(), Rational(1) / 2);
}

TEST(Schedule, ExtraPlaysAreRoundedUp) {
  // ln(10⁴)/4 = 2.30
  EXPECT_EQ(Phase(0, 10'000).extra_plays(0.25), 3);
  EXPECT_EQ(Phase(0, 10'000).extra_plays(Rational(1) / 4), 3);
}

TEST(Schedule, APhaseAppearsExactlyWhenTheHorizonPassesItsThreshold) {
  EXPECT_EQ(ae_schedule(2).size(), 0U);
  EXPECT_EQ(ae_schedule(3).size(), 1U);
  // e · 4²⁴ = e · 16¹² = 765128314358509.2…
  EXPECT_EQ(ae_schedule(765'128'314'358'509).size(), 24U);
  EXPECT_EQ(ae_schedule(765'128'314'358'510).size(), 25U);
  EXPECT_EQ(nue_schedule(765'128'314'358'509).size(), 12U);
  EXPECT_EQ(nue_schedule(765'128'314'358'510).size(), 13U);
}

TEST(Schedule, AnExactComparisonSeesPastTheCachedTolerance) {
  const Phase phase(0, 1000);
  Interval fine;
  int doublings = 0;
  refine([&] {
    fine = phase.tolerance();
    return ++doublings == 3;
  });
  EXPECT_TRUE(phase.tolerates(3 * fine.lower(), 3));
  EXPECT_FALSE(phase.tolerates(3 * fine.upper(), 3));
}

TEST(Schedule, TunedK) {
  const auto k = [](const char* gap) {
    return tuned_k(Game(Matrix<Rational>{{0}, {-parse_number(gap)}}), Rational(1) / 2, 1000);
  };
  EXPECT_EQ(k("0"), 1);
  EXPECT_EQ(k("0.0632"), 1);
  EXPECT_EQ(k("0.0633"), 2);
  EXPECT_EQ(k("0.5"), 67);  // 16 ln 62.5 = 66.2
  EXPECT_EQ(k("1e400"), 1);
  // The least gap, 1/2, asks for ⌈64 ln 3.125⌉ = 73, but four pairs share 200 rounds.
  EXPECT_EQ(tuned_k(Game(Matrix<Rational>{{0, Rational(1) / 2, 3, 4}}), 1, 200), 50);
}

}  // namespace
}  // namespace saddle
