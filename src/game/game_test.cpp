#include "saddle/game/game.hpp"

#include <gtest/gtest.h>

#include "saddle/game/regret.hpp"

namespace saddle {
namespace {

TEST(Game, GapsAndSaddlePoints) {
  const Game game({{0, 5}, {-5, -2}});
  EXPECT_EQ(game.saddle_points(), (std::vector<Pair>{{0, 0}}));
  EXPECT_EQ(game.row_gap({1, 1}), 7);
  EXPECT_EQ(game.column_gap({1, 1}), 3);
  EXPECT_EQ(game.gap({1, 1}), 10);
  EXPECT_TRUE(Game({{3, 0}, {1, 2}}).saddle_points().empty());
  EXPECT_EQ(Game({{3, 0}, {1, 2}}).safest_pair(), (Pair{1, 1}));
  EXPECT_EQ(Game({{1, 1}, {1, 1}}).saddle_points().size(), 4U);
}

TEST(Game, RefusesWhatIsNoGame) {
  EXPECT_THROW(Game(Matrix<Rational>{}), InputError);
  EXPECT_THROW(Game({{1, 2}, {3}}), InputError);
  EXPECT_THROW(Game({{1, 2}, {3, 4}}, {{"only one"}, {}}), InputError);
  EXPECT_THROW(require_valid({1001, 1000}), InputError);
}

TEST(Game, NamesUseLabelsOrCountFromOne) {
  const Game game({{Rational(1) / 3, 2}, {3, Rational(-1) / 2}}, {{"up", "down"}, {}});
  EXPECT_EQ(game.pair_name({1, 0}), "(down, 1)");
  EXPECT_EQ(inline_text(game), "[[1/3,2],[3,-0.5]]");
}

TEST(Regret, Weights) {
  const Game game({{1, 6}, {-4, -1}});
  EXPECT_EQ(regret_weights(game, Regret::nash, 1), (Matrix<Rational>{{0, -5}, {5, 2}}));
  EXPECT_EQ(regret_weights(game, Regret::absolute, 1), (Matrix<Rational>{{0, 5}, {5, 2}}));
  EXPECT_EQ(regret_weights(game, Regret::gap, 1), (Matrix<Rational>{{0, 5}, {5, 10}}));
}

TEST(Regret, ExternalComparesWithOneFixedAction) {
  // Each pair once earns 2. Either row alone would too, and the first column would pay −2.
  const ExternalRegret regret = external_regret(Game({{0, 1}, {-1, 2}}), {{1, 1}, {1, 1}});
  EXPECT_EQ(regret.row, 0);
  EXPECT_EQ(regret.column, 4);
}

}  // namespace
}  // namespace saddle
