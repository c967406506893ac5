#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "saddle/cli/layout.hpp"
#include "saddle/cli/printed_test.hpp"
#include "saddle/cli/program.hpp"

namespace saddle::cli {
namespace {

// Standard output and standard error.
std::pair<std::string, std::string> solve_output(std::vector<std::string> words) {
  std::ostringstream out;
  std::ostringstream err;
  words.insert(words.begin(), "solve");
  EXPECT_EQ(run_program(words, {out, err, false, true}), 0) << err.str();
  return {out.str(), err.str()};
}

TEST(SolveCommand, RoundsLongFractionsUnlessAskedNotTo) {
  // The value of a diagonal game is ab / (a + b).
  const std::string game = "[[1, 0], [0, 0.123456789012345]]";
  const std::string exact = "24691357802469/224691357802469";
  EXPECT_THAT(solve_output({game}).first, testing::AllOf(testing::HasSubstr("Value: ≈ 0.10989\n"),
                                                         testing::HasSubstr("--exact")));
  EXPECT_THAT(solve_output({game, "--exact"}).first, testing::HasSubstr("Value: " + exact));
  EXPECT_THAT(solve_output({game, "--format", "json"}).first, testing::HasSubstr(exact));
}

TEST(SolveCommand, SaysWhoseStrategyIsNotUnique) {
  EXPECT_THAT(solve_output({"[[3,0,0],[1,2,2]]"}).first,
              testing::HasSubstr("column player's optimal strategy is not unique"));
  EXPECT_THAT(solve_output({"[[3,0],[1,2]]"}).first, testing::Not(testing::HasSubstr("unique")));
}

TEST(SolveCommand, WarnsOnStandardErrorUntilAnOptionSettlesIt) {
  const auto [out, err] = solve_output({"[0.9, 0.5]"});
  EXPECT_THAT(out, testing::StartsWith("1×2 game\n  0.9  0.5\n"));
  EXPECT_THAT(err, testing::StartsWith("saddle: warning: line 1, column 1: a flat list"));
  EXPECT_THAT(solve_output({"[0.9, 0.5]", "--layout", "arms"}),
              testing::Pair(testing::StartsWith("2×1 game\n"),
                            testing::Not(testing::HasSubstr("warning"))));
}

TEST(GameText, LinesUpLabelsInAnyUnicodeForm) {
  const Game game({{1, -20}, {3, 4}, {5, 6}}, {{"Cafe\u0301", "Café", "石"}, {"布", "R"}});
  EXPECT_EQ(game_text(game),
            "3×2 game\n"
            "        布    R\n"
            "  Cafe\u0301   1  -20\n"
            "  Café   3    4\n"
            "  石     5    6\n");
}

TEST(GameText, GivesOnlyTheLabelsOfALargeGame) {
  std::vector<std::string> rows(20, "a");
  rows.back() = "last";
  EXPECT_EQ(game_text(Game(Matrix<Rational>({20, 1}), {rows, {"b"}})),
            "20×1 game\nRows: a, a, a, a, a, a, a, a, a, a, a, …, last\nColumns: b\n");
}

}  // namespace
TEST(LowerBoundCommand, SaysWhichWayItsVerdictGoes) {
  const std::string line = "lower-bound [[0,1e4],[0,-1]] --sigma 1 ";
  EXPECT_THAT(lines::printed(line + "--claim thm5"),
              testing::HasSubstr("refuted: no learner can meet this bound"));
  EXPECT_THAT(lines::printed(line + "--bound T*1e4 --horizon 100"),
              testing::HasSubstr("inconclusive: these two games do not rule out the bound"));
}

}  // namespace saddle::cli
