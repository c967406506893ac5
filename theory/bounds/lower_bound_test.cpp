#include "saddle/theory/bounds/lower_bound.hpp"

#include <gtest/gtest.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

// From a linear programme over all rival saddle points, solved independently: the least Σ Δ·n with
// Σ n·(A − B)²/2 ≥ 1 for each rival game B. proptests/lower_bound_test.cpp sets it up.
TEST(LowerBound, MatchesIndependentConstants) {
  for (const auto& [game, constant] : std::vector<std::pair<std::string_view, const char*>>{
           {example_game, "8"},
           {stale_game, "20.202"},
           {near_tie_game, "2020.2"},
           {"[[0, 1, 2], [-1, 0.5, -2], [-0.5, 3, 1]]", "70/9"},
           {"[[0, 1000], [-1, -1.1]]", "2.202"},
           {"[[0, 100], [0, -0.1]]", "20020.02"},
           {"[[7]]", "0"}}) {
    EXPECT_EQ(asymptotic_lower_bound(parse_game(game), 1).constant, parse_number(constant)) << game;
  }
}

TEST(LowerBound, IsLaiAndRobbinsOnOneColumn) {
  const LowerBound result = asymptotic_lower_bound(Game({{5}, {4}, {1}}), 2);
  EXPECT_EQ(result.constant, 8 + 2);
  EXPECT_EQ(result.plays, Matrix<Rational>({{0}, {8}, {Rational(1) / 2}}));
}

TEST(LowerBound, NeedsOneSaddlePointAndSomeNoise) {
  EXPECT_THROW(asymptotic_lower_bound(Game({{3, 0}, {1, 2}}), 1), InputError);
  EXPECT_THROW(asymptotic_lower_bound(Game({{1, 1}, {0, 0}}), 1), InputError);
  EXPECT_THROW(asymptotic_lower_bound(Game({{1, 2}, {0, 0}}), 0), InputError);
}

}  // namespace
}  // namespace saddle
