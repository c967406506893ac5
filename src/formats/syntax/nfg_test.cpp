#include <fmt/ranges.h>

#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

std::string nfg_reading(const std::string& rest) {
  return reading(R"(NFG 1 R "A \"title\"" { "One" "Two" })" + ('\n' + rest));
}

TEST(Nfg, PlayerOneChangesFastest) {
  EXPECT_EQ(nfg_reading("{ 2 3 } 1 -1 2 -2 3 -3 4 -4 .5 -1/2 +6 -6e0"), "[[1,3,0.5],[2,4,6]]");
}

TEST(Nfg, ReadsOutcomesAndLabels) {
  EXPECT_EQ(nfg_reading(R"({ { "a" "b\"" } { "c" "c" } } "comment"
                           { { "win" 1, -1 } { "unused" 5, 5 } { "" -2 2 } } 3 0 1 3)"),
            "[[-2,1],[0,-2]] rows a|b\" columns c|c");
}

TEST(Nfg, KeepsThePayoffsOfAConstantSumGame) {
  EXPECT_EQ(nfg_reading("{ 1 2 } 3 1 0 4"), "[[3,0]]");
}

TEST(Nfg, IsNotTakenForATableWithATitle) {
  const std::string rest = R"("" { "A" "B" } { 2 1 })" + std::string("\n\n1 -1 2 -2");
  EXPECT_EQ(reading("My game\nNFG 1 R " + rest), "[[1],[2]]");
}

TEST(Nfg, TakesEveryKindOfWhiteSpace) {
  for (const char* space :
       {"\v", "\f", "\t", "\r\n", "\u00a0", "\u0085", "\u2003", "\u2028", "\u3000"}) {
    const std::vector words{"NFG", "1", "R", "\"\"", "{", "\"A\"", "\"B\"", "}",
                            "{",   "2", "1", "}",    "1", "-1",    "200",   "-200"};
    expect_read(fmt::format("{0}{1}{0}", space, fmt::join(words, space)), "[[1],[200]]");
  }
}

TEST(Nfg, RefusesOtherGames) {
  EXPECT_EQ(nfg_reading("{ 1 2 } 3 1 0 5"),
            "line 2, column 13: the game is not constant-sum: the payoffs add up to \"4\" at "
            "(1, 1) but to \"5\" at (1, 2)");
  EXPECT_THAT(nfg_reading(R"({ 1 2 } { { "" 1 1 } } 1 0)"), HasSubstr("not constant-sum"));
  EXPECT_THAT(reading(R"(NFG 1 R "" { "a" "b" "c" })"), HasSubstr("2 players, not 3"));
  EXPECT_THAT(reading(R"(EFG 2 R "")"), HasSubstr("extensive-form"));
}

TEST(Nfg, RefusesCountsThatDoNotFit) {
  EXPECT_THAT(nfg_reading("{ 1 2 } 1 -1"), HasSubstr("expected a payoff, but the input ends"));
  EXPECT_THAT(nfg_reading("{ 1 1 } 1 -1 2"), HasSubstr("expected the end"));
  EXPECT_THAT(nfg_reading(R"({ 1 1 } { { "" 1 -1 } } 2)"), HasSubstr("an outcome from 0 to 1"));
  EXPECT_THAT(nfg_reading("{ 1000000 1000000 }"), HasSubstr("1000000 entries"));
  EXPECT_THAT(nfg_reading("{ 99999999999999999999 1 }"), HasSubstr("from 1 to 1000000"));
  EXPECT_THAT(nfg_reading("{ { } { } }"), HasSubstr("no strategies"));
}

}  // namespace
}  // namespace saddle::formats
