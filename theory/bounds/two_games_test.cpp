#include "saddle/theory/bounds/two_games.hpp"

#include <cmath>

#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

Bound flat_bound(const Rational& value) {
  return {"flat", ae(), Regret::gap, [value](const Setting&) { return Interval(value); }};
}

// The figures are from an independent calculation. To recompute, evaluate the printed bound b on A
// and b′ on B at 30 digits. Bought is b·max (A − B)²/2Δ over the pairs, and needed is
// kl(1 − b/(T·least Δ), b′/(T·Δ of the first pair in B)).
TEST(TwoGames, RuleOutTheorems3And5) {
  const TwoGames third = two_games(theorem3(), setting_of("[[0, 1e5], [0, -0.1]]", "1", "1e12"),
                                   parse_game("[[0, 1e5], [1e-4, 1e-4]]"));
  EXPECT_TRUE(third.rules_out());
  EXPECT_EQ(interval_text(third.bound, 9), "6847316.05");
  EXPECT_EQ(interval_text(third.rival_bound, 9), "23857702.4");
  EXPECT_NEAR(to_double(third.bought), 0.343051, 1e-6);
  EXPECT_EQ(interval_text(*third.needed, 7), "1.432259");

  const TwoGames fifth = two_games(theorem5(), setting_of("[[0, 1e4], [0, -1]]", "1", "1e11"),
                                   parse_game("[[0, 1e4], [0.01, 0.01]]"));
  EXPECT_TRUE(fifth.rules_out());
  EXPECT_NEAR(to_double(fifth.bought), 1.576055, 1e-6);
  EXPECT_NEAR(to_double(fifth.needed->lower()), 7.356950, 1e-6);
}

// On [[0], [-1]] and [[0], [1]] the two shares are 1 − b/T and b/T, and a play buys 2.
TEST(TwoGames, HandleBoundsAtTheEdges) {
  const auto at = [](const Rational& value) {
    return two_games(flat_bound(value), setting_of("[[0], [-1]]", "1", "100"), Game({{0}, {1}}));
  };
  EXPECT_FALSE(at(-1).needed);
  EXPECT_FALSE(at(0).needed);
  EXPECT_TRUE(at(0).rules_out());
  EXPECT_NEAR(to_double(at(2).needed->lower()), 0.96 * std::log(49), 1e-12);
  EXPECT_EQ(at(2).bought, 4);
  EXPECT_FALSE(at(2).rules_out());
  EXPECT_TRUE(at(1).rules_out());
  EXPECT_EQ(at(50).needed->upper(), 0);
  EXPECT_FALSE(at(1000).rules_out());
}

TEST(TwoGames, RefuseWhatTheArgumentDoesNotCover) {
  const Setting setting = setting_of("[[0], [-1]]", "1", "1e4");
  const auto refuses = [&](const Bound& bound, const char* rival, const char* cause) {
    EXPECT_THAT([&] { two_games(bound, setting, parse_game(rival)); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
  };
  refuses(theorem2(), "[[0], [1]]", "gap regret only");
  refuses(etc_repaired(), "[[0], [1]]", "needs a k");
  refuses(theorem3(), "[[0, 1]]", "its rival is 1×2");
  refuses(theorem3(), "[[0], [0]]", "the rival has 2");
  refuses(theorem3(), "[[0], [-2]]", "elsewhere");
  refuses(theorem3(), "[[0.5], [1]]", "must agree");
  Setting coins = setting;
  coins.noise = Noise::rademacher;
  EXPECT_THROW(two_games(theorem3(), coins, Game({{0}, {1}})), InputError);
}

TEST(TwoGames, AreFoundForEitherPlayer) {
  for (const char* game : {"[[0, 1e4], [0, -1]]", "[[0, 0], [-1e4, 1]]"}) {
    const TwoGames found = find_two_games(theorem5(), parse_game(game), 1);
    EXPECT_TRUE(found.rules_out()) << game;
    EXPECT_LE(found.setting.horizon, 100'000'000'000);
    EXPECT_FALSE(find_two_games(theorem5(), parse_game(game), 1, {.horizon = 1000}).rules_out());
  }
  EXPECT_THROW(find_two_games(theorem5(), parse_game("[[1]]"), 1), InputError);
  EXPECT_THROW(find_two_games(theorem2(), Game({{1}, {0}}), 1), InputError);
}

}  // namespace
}  // namespace saddle
