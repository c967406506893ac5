#include <algorithm>
#include <numeric>

#include <gtest/gtest.h>

#include "generators.hpp"
#include "saddle/solver/solve.hpp"
#include "saddle/solver/two_by_two.hpp"

namespace saddle::properties {
namespace {

// Plain, or with its ties broken by 10⁻³⁰, or with entries from 10⁻⁴⁰⁰ to 10⁴⁰⁰.
Game hard_game() {
  const Game plain = *degenerate_games({7, 7});
  const int kind = *from(0, 2);
  return Game(tabulate(plain.pairs(), [&](Pair pair) -> Rational {
    const Rational& entry = plain.payoffs()[pair];
    if (kind == 1) return entry + *from(0, 2) * power_of_ten(-30);
    return kind == 2 ? entry * *magnitudes(400) : entry;
  }));
}

void require_distribution(const std::vector<Rational>& chances) {
  RC_ASSERT(std::ranges::min(chances) >= 0);
  RC_ASSERT(std::accumulate(chances.begin(), chances.end(), Rational(0)) == 1);
}

// Worked out here, and not by the solver's own certifies().
TEST(Solver, BothStrategiesGuaranteeTheValue) {
  for_all(1500, [] {
    const Game game = hard_game();
    const auto [value, rows, columns] = solve(game);
    require_distribution(rows);
    require_distribution(columns);
    std::vector<Rational> against_columns(columns.size());  // pᵀA
    std::vector<Rational> against_rows(rows.size());        // Aq
    for (const Pair pair : game.pairs()) {
      against_columns[pair.column] += rows[pair.row] * game.payoffs()[pair];
      against_rows[pair.row] += game.payoffs()[pair] * columns[pair.column];
    }
    RC_ASSERT(std::ranges::min(against_columns) == value);
    RC_ASSERT(std::ranges::max(against_rows) == value);
  });
}

TEST(Solver, SwappingThePlayersNegatesTheValue) {
  for_all(1000, [] {
    const Game game = hard_game();
    const Game swapped(tabulate({game.pairs().columns, game.pairs().rows}, [&](Pair pair) {
      return -game.payoffs()[{pair.column, pair.row}];
    }));
    RC_ASSERT(solve(swapped).value == -solve(game).value);
  });
}

TEST(Solver, AClearTwoByTwoProposalIsTheEquilibrium) {
  int clear = 0;
  for_all(2000, [&] {
    const Game game = *degenerate_games({4, 4});
    const Proposal proposal = propose_two_by_two(
        tabulate(game.pairs(), [&](Pair pair) { return to_double(game.payoffs()[pair]); }),
        game.safest_pair());
    if (!proposal.is_clear) return;
    ++clear;
    const auto near = [](double rounded, const Rational& exact) {
      return exact == 0 ? rounded == 0 : std::abs(rounded - to_double(exact)) < 1e-14;
    };
    const Solution solution = solve(game);
    RC_ASSERT(std::ranges::equal(proposal.row_strategy, solution.row_strategy, near));
    RC_ASSERT(std::ranges::equal(proposal.column_strategy, solution.column_strategy, near));
  });
  EXPECT_GT(clear, 100);
}

}  // namespace
}  // namespace saddle::properties
