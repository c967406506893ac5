#include "saddle/simulation/oracle.hpp"

#include <limits>
#include <string>

#include <gtest/gtest.h>

namespace saddle {
namespace {

TEST(Oracle, IsCalledInPassesOnceARound) {
  std::string calls;
  const auto oracle = [&](std::size_t row, std::size_t column) {
    calls += std::to_string(2 * row + column);
    return static_cast<double>(row) - static_cast<double>(column);
  };
  const Learned learned = learn(etc(), oracle, {{2, 2}, 11, {.k = 2}}, 1);
  EXPECT_EQ(calls, "01230123333");
  EXPECT_EQ(learned.settled, (Pair{1, 1}));
  EXPECT_EQ(learned.estimates, (Matrix<double>{{0, -1}, {1, 0}}));
}

TEST(Oracle, EveryLearnerFindsAClearSaddlePoint) {
  const Matrix<double> means{{0.1, -0.6, 0.3}, {0.7, 0, 0.6}};
  Random noise;
  const auto oracle = [&](std::size_t row, std::size_t column) {
    return means[{row, column}] + 0.2 * noise.normal();
  };
  for (const Learner& learner : learners()) {
    EXPECT_EQ(learn(learner, oracle, {{2, 3}, 5000, {.k = 50}}, 0.2).settled, (Pair{1, 1}));
  }
}

TEST(Oracle, RefusesBadInput) {
  const auto broken = [](std::size_t, std::size_t) {
    return std::numeric_limits<double>::quiet_NaN();
  };
  const auto zero = [](std::size_t, std::size_t) { return 0.0; };
  EXPECT_THROW(learn(ae(), broken, {{2, 2}, 100}, 1), InputError);
  EXPECT_THROW(learn(ae(), zero, {{0, 2}, 100}, 1), InputError);
  EXPECT_THROW(learn(ae(), zero, {{2, 2}, 100}, -1), InputError);
  EXPECT_THROW(learn(etc(), zero, {{2, 2}, 100}, 1), InputError);
}

}  // namespace
}  // namespace saddle
