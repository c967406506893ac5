#include "saddle/solver/solve.hpp"

#include <limits>

#include <gtest/gtest.h>

#include "saddle/numeric/random.hpp"
#include "saddle/solver/glpk.hpp"
#include "saddle/solver/pivoting.hpp"
#include "saddle/solver/two_by_two.hpp"

namespace saddle {
namespace {

using Strategy = std::vector<Rational>;

// The textbook formula, for a 2×2 game without a saddle point.
void expect_mixed(const Rational& a, const Rational& b, const Rational& c, const Rational& d) {
  const Rational sum = a - b - c + d;
  const Solution solution = solve(Game({{a, b}, {c, d}}));
  EXPECT_EQ(solution.value, (a * d - b * c) / sum);
  EXPECT_EQ(solution.row_strategy, (Strategy{(d - c) / sum, (a - b) / sum}));
  EXPECT_EQ(solution.column_strategy, (Strategy{(d - b) / sum, (a - c) / sum}));
}

TEST(TwoByTwo, IsNotProposedWhenAnotherActionDoesBetter) {
  // The first two rows mix evenly, to the value 2.5. Against that, the third earns 0 or 3.25.
  EXPECT_TRUE(propose_two_by_two({{4, 1}, {1, 4}, {0, 0}}, {0, 1}).is_clear);
  EXPECT_FALSE(propose_two_by_two({{4, 1}, {1, 4}, {6, 0.5}}, {0, 1}).is_clear);
  EXPECT_FALSE(propose_two_by_two({{-4, -1, -6}, {-1, -4, -0.5}}, {1, 0}).is_clear);
}

TEST(Solve, TwoByTwoAtAnyMagnitude) {
  expect_mixed(3, 0, 1, 2);
  expect_mixed(1 + power_of_ten(-30), 1, 1, 1 + 2 * power_of_ten(-30));
  expect_mixed(power_of_ten(400), power_of_ten(-400), 0, 3 * power_of_ten(-400));
}

TEST(Solve, SeesDifferencesThatDoublesCannot) {
  const Rational tiny = power_of_ten(-30);
  EXPECT_EQ(solve(Game(Matrix<Rational>{{1 + tiny}, {1 + 2 * tiny}})).value, 1 + 2 * tiny);
  EXPECT_EQ(solve(Game({{1 + tiny, 1, 5}, {1, 1 + tiny, 7}, {-3, -4, 0}})).value, 1 + tiny / 2);
}

TEST(Solve, DiagonalFromTinyToHuge) {
  const Strategy diagonal{power_of_ten(-400), power_of_ten(400), 1, power_of_ten(-7)};
  Matrix<Rational> payoffs({4, 4});
  Rational inverse_sum = 0;
  for (std::size_t index = 0; index < 4; ++index) {
    payoffs[{index, index}] = diagonal[index];
    inverse_sum += 1 / diagonal[index];
  }
  EXPECT_EQ(solve(Game(payoffs)).value, 1 / inverse_sum);
}

TEST(Solve, DegenerateGames) {
  EXPECT_EQ(solve(Game(Matrix<Rational>({3, 4}))).value, 0);
  EXPECT_EQ(solve(Game(Matrix<Rational>{{4, -2, 7}})).value, -2);
  EXPECT_EQ(solve(Game({{3, 0, 0}, {3, 0, 0}, {1, 2, 2}, {1, 2, 2}})).value, Rational(3) / 2);
}

TEST(Solve, ATournamentIsFairAndUsesAnOddNumberOfActions) {
  Random random;
  Matrix<Rational> payoffs({30, 30});
  for (const Pair pair : payoffs.pairs()) {
    if (pair.row >= pair.column) continue;
    payoffs[pair] = random.index(2) == 0 ? 1 : -1;
    payoffs[{pair.column, pair.row}] = -payoffs[pair];
  }
  const Solution solution = solve(Game(payoffs));
  EXPECT_EQ(solution.value, 0);
  EXPECT_EQ(std::ranges::count(solution.row_strategy, 0) % 2, 1);
}

TEST(Solve, TheCertificateRejectsEachKindOfWrongAnswer) {
  const Game game({{1, -1}, {-1, 1}});
  const Strategy even{Rational(1) / 2, Rational(1) / 2};
  EXPECT_TRUE(certifies(game, {0, even, even}));
  EXPECT_FALSE(certifies(game, {1, even, even}));
  EXPECT_FALSE(certifies(game, {0, {1, 0}, even}));
  EXPECT_FALSE(certifies(game, {0, even, {1, 0}}));
  EXPECT_FALSE(certifies(game, {0, {1, 1}, even}));
  EXPECT_FALSE(certifies(Game({{0, 0}, {0, 0}}), {0, {2, -1}, even}));
}

TEST(Solve, PivotingReachesTheOptimumFromAnyStart) {
  // The last row and column are dominated, and rows 0 and 2 are proportional on columns 0 and 1.
  const Matrix<Rational> payoffs{{6, 2, 9}, {3, 4, 8}, {3, 1, 7}};
  for (const Basis& start :
       {Basis{}, Basis{{2}, {2}}, Basis{{0, 2}, {0, 1}}, Basis{{0, 1, 2}, {0, 1, 2}}}) {
    const Basis optimum = pivot_to_optimum(payoffs, start);
    EXPECT_EQ(optimum.rows, (std::vector<std::size_t>{0, 1}));
    EXPECT_EQ(optimum.columns, (std::vector<std::size_t>{0, 1}));
  }
}

// The game is skew-symmetric, so its value is 0.
TEST(Solve, ALargerGameOfEveryMagnitude) {
  Random random;
  Matrix<Rational> payoffs({17, 17});
  for (const auto [row, column] : payoffs.pairs()) {
    if (row >= column) continue;
    const int exponent = static_cast<int>(random.index(801)) - 400;
    payoffs[{row, column}] = (Rational(random.index(19)) - 9) * power_of_ten(exponent);
    payoffs[{column, row}] = -payoffs[{row, column}];
  }
  EXPECT_EQ(solve(Game(payoffs)).value, 0);
}

TEST(Solve, RoundedPivotsFindAClearOptimumAndEndAtAnyPrecision) {
  const Matrix<Rational> payoffs{{6, 2, 9}, {3, 4, 8}, {3, 1, 7}};
  EXPECT_EQ(pivot_to_optimum(payoffs, {}, 64).columns, (std::vector<std::size_t>{0, 1}));
  const Basis rough = pivot_to_optimum(payoffs, {}, 0);
  EXPECT_EQ(rough.rows.size(), rough.columns.size());
}

TEST(Solve, AProposalIsClearOnlyWithoutTies) {
  const Proposal clear = propose({{3, 0, 9}, {1, 2, 9}});
  EXPECT_TRUE(clear.is_clear);
  EXPECT_NEAR(clear.row_strategy[0], 0.25, 1e-12);
  EXPECT_EQ(clear.column_strategy[2], 0);
  EXPECT_FALSE(propose({{3, 0, 0}, {1, 2, 2}}).is_clear);
  EXPECT_THROW(propose({{1, std::numeric_limits<double>::quiet_NaN()}, {0, 2}}),
               std::invalid_argument);
}

TEST(Solve, ReportsItsPivotsAndStopsIfTheCallerThrows) {
  const Rational tiny = power_of_ten(-30);
  const Game game({{1 + tiny, 1, 5}, {1, 1 + tiny, 7}, {-3, -4, 0}});
  const auto stop_at_a_pivot = [](std::string_view stage) {
    if (stage.starts_with("pivot 1,")) throw std::range_error("stop");
  };
  EXPECT_THROW(solve_with_progress(game, stop_at_a_pivot), std::range_error);
}

std::pair<bool, bool> unique_strategies(const Matrix<Rational>& payoffs) {
  const Game game(payoffs);
  const Uniqueness unique = uniqueness(game, solve(game));
  return {unique.row, unique.column};
}

TEST(Solve, SaysWhetherEachStrategyIsUnique) {
  EXPECT_EQ(unique_strategies({{0, -1, 1}, {1, 0, -1}, {-1, 1, 0}}), std::pair(true, true));
  EXPECT_EQ(unique_strategies({{3, 0, 0}, {1, 2, 2}}), std::pair(true, false));
  EXPECT_EQ(unique_strategies({{0, 0}, {0, 0}}), std::pair(false, false));
  // One saddle point, but up to half of the weight may move to the second row.
  EXPECT_EQ(unique_strategies({{0, 1}, {0, -1}}), std::pair(false, true));
  // The third column ties with the other two, and can replace an even mixture of them.
  EXPECT_EQ(unique_strategies({{1, -1, 0}, {-1, 1, 0}}), std::pair(true, false));
  // The third column ties too, but nothing makes up for it.
  EXPECT_EQ(unique_strategies({{1, -1, 1}, {-1, 1, -1}, {0, 0, 5}}), std::pair(false, true));
  EXPECT_THROW(uniqueness(Game({{1, 0}, {0, 1}}), {1, {1, 0}, {1, 0}}), InputError);
}

}  // namespace
}  // namespace saddle
