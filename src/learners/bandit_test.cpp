#include "saddle/learners/bandit.hpp"

#include <gtest/gtest.h>

#include "saddle/simulation/world.hpp"

namespace saddle {
namespace {

TEST(Bandit, PassesSkipThePairsThatAreDone) {
  const Matrix<Count> wanted{{5, 0}, {1, 3}};
  EXPECT_EQ(first_rounds_of(wanted, 2), (Matrix<Count>{{1, 0}, {1, 0}}));
  EXPECT_EQ(first_rounds_of(wanted, 6), (Matrix<Count>{{3, 0}, {1, 2}}));
  EXPECT_EQ(first_rounds_of(wanted, 99), wanted);
}

TEST(Bandit, ReportsThePlaysAtEachPeriodInsideABatch) {
  const World<double> world{{{1, 2}}, 1, Noise::none};
  std::vector<Matrix<Count>> seen;
  SimulatedBandit bandit(world, 12, Engine::batched,
                         {3, [&](const Matrix<Count>& plays) { seen.push_back(plays); }});
  bandit.explore({{2, 5}});
  bandit.commit({0, 0});
  EXPECT_EQ(seen, (std::vector<Matrix<Count>>{{{2, 1}}, {{2, 4}}, {{4, 5}}, {{7, 5}}}));
}

}  // namespace
}  // namespace saddle
