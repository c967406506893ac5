#include <algorithm>
#include <array>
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

// An optimal p is alone exactly if no small reward for playing one row, or for avoiding it, can
// draw the row player elsewhere. With whole payoffs this small, 10⁻⁴⁰ is small enough.
bool no_reward_moves_the_rows(const Game& game, const Solution& solution) {
  for (std::size_t row = 0; row < game.pairs().rows; ++row) {
    for (const Rational& reward : {power_of_ten(-40), -power_of_ten(-40)}) {
      const Game tilted(tabulate(game.pairs(), [&](Pair pair) {
        return game.payoffs()[pair] + (pair.row == row ? reward : 0);
      }));
      if (solve(tilted).value != solution.value + reward * solution.row_strategy[row]) return false;
    }
  }
  return true;
}

TEST(Solver, AStrategyIsUniqueIfNoSmallRewardMovesIt) {
  std::array<int, 2> seen{};
  for_all(1000, [&] {
    const Shape shape{*from<std::size_t>(1, 5), *from<std::size_t>(1, 5)};
    const Game game(tabulate(shape, [](Pair) { return Rational(*from(-1, 2)); }));
    const Game swapped(tabulate({shape.columns, shape.rows}, [&](Pair pair) {
      return -game.payoffs()[{pair.column, pair.row}];
    }));
    const Solution solution = solve(game);
    const Uniqueness unique = uniqueness(game, solution);
    RC_ASSERT(unique.row == no_reward_moves_the_rows(game, solution));
    RC_ASSERT(unique.column == no_reward_moves_the_rows(swapped, solve(swapped)));
    ++seen[unique.row ? 1 : 0];
  });
  EXPECT_GT(std::ranges::min(seen), 100);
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
