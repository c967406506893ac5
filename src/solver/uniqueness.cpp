// With the payoffs shifted so that v ≠ 0, p + εd is optimal too exactly if
//   d is 0 off the best replies to q, and at least 0 on those that p does not play;
//   dᵀA is 0 on the columns that q plays, and at least 0 on the other best replies to p.
// (Σd = 0 follows, as dᵀAq = vΣd.) So p is unique if only d = 0 meets these conditions.
#include <algorithm>
#include <iterator>
#include <numeric>
#include <optional>

#include "saddle/solver/certificate.hpp"
#include "saddle/solver/linear_system.hpp"
#include "saddle/solver/solve.hpp"

namespace saddle {
namespace {

using Actions = std::vector<std::size_t>;

// One player's best replies, split into those in the strategy's support and those outside it.
struct Side {
  Side(const Actions& replies, const std::vector<Rational>& strategy) {
    for (const std::size_t action : replies) {
      (strategy[action] != 0 ? played : idle).push_back(action);
    }
  }

  Actions played;
  Actions idle;
};

// Whether some convex combination of the rows is 0 in the first `equalities` columns and ≥ 0 in the
// others. Append a column that holds minus the sum of those first columns: such a combination
// exists exactly if the resulting game has a value ≥ 0.
bool can_mix(const Matrix<Rational>& moves, std::size_t equalities) {
  if (moves.size() == 0) return moves.rows() > 0;
  const Game game(tabulate({moves.rows(), moves.columns() + 1}, [&](Pair at) {
    if (at.column < moves.columns()) return moves[at];
    const auto row = moves.row(at.row).first(equalities);
    return -std::accumulate(row.begin(), row.end(), Rational(0));
  }));
  const Pair safest = game.safest_pair();
  if (game.row_minimum(safest.row) >= 0) return true;
  return game.column_maximum(safest.column) >= 0 && solve(game).value >= 0;
}

template <class Payoff>
bool is_only_optimum(const Side& own, const Side& other, const Payoff& payoff) {
  Actions replies = other.played;
  std::ranges::copy(other.idle, std::back_inserter(replies));
  const Echelon echelon = echelon_form(tabulate({own.played.size(), replies.size()}, [&](Pair at) {
    return payoff(own.played[at.row], replies[at.column]);
  }));
  const Actions& pivots = echelon.pivots;
  if (pivots.size() < own.played.size()) return false;

  // d is now determined by its entries outside the support and by dᵀA on the pivot columns. Each of
  // these coordinates that may be positive gives one row of `moves`. The row holds that
  // coordinate's effect on dᵀA at the remaining replies, which the echelon form gives.
  Actions rest;
  for (std::size_t index = 0; index < replies.size(); ++index) {
    if (!std::ranges::binary_search(pivots, index)) rest.push_back(index);
  }
  const auto played_among = [&](const Actions& list) -> std::size_t {
    return std::ranges::lower_bound(list, other.played.size()) - list.begin();
  };
  const Matrix<Rational> spread = tabulate({pivots.size(), rest.size()}, [&](Pair at) {
    return echelon.rows[{at.row, rest[at.column]}];
  });
  const Matrix<Rational> offset = product(
      tabulate({own.idle.size(), pivots.size()},
               [&](Pair at) { return payoff(own.idle[at.row], replies[pivots[at.column]]); }),
      spread);
  const std::size_t fixed = played_among(pivots);
  const Shape moves{own.idle.size() + pivots.size() - fixed, rest.size()};
  const auto effect = [&](Pair at) {
    if (at.row >= own.idle.size()) return spread[{fixed + at.row - own.idle.size(), at.column}];
    return payoff(own.idle[at.row], replies[rest[at.column]]) - offset[at];
  };
  return !can_mix(tabulate(moves, effect), played_among(rest));
}

}  // namespace

Uniqueness uniqueness(const Game& game, const Solution& solution) {
  const std::optional<Replies> replies = best_replies(game, solution);
  if (!replies) throw InputError("these strategies are not optimal in this game");
  const Side rows(replies->rows, solution.row_strategy);
  const Side columns(replies->columns, solution.column_strategy);
  const int shift = solution.value == 0 ? 1 : 0;
  const auto gain = [&](std::size_t row, std::size_t column) {
    return game.payoffs()[{row, column}] + shift;
  };
  const auto loss = [&](std::size_t column, std::size_t row) { return -gain(row, column); };
  return {is_only_optimum(rows, columns, gain), is_only_optimum(columns, rows, loss)};
}

}  // namespace saddle
