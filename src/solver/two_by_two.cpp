#include "saddle/solver/two_by_two.hpp"

#include <algorithm>

#include "saddle/game/extremes.hpp"

namespace saddle {
namespace {

// A second row and column for the support: best replies to `safest`, or else to each other.
Pair replies_to(const Matrix<double>& payoffs, Pair safest) {
  const auto best_row = [&](std::size_t column) {
    std::size_t best = 0;
    for (std::size_t row = 1; row < payoffs.rows(); ++row) {
      if (payoffs[{row, column}] > payoffs[{best, column}]) best = row;
    }
    return best;
  };
  Pair other{best_row(safest.column), position_of_least(payoffs.row(safest.row))};
  if (other.row == safest.row) other.row = best_row(other.column);
  if (other.column == safest.column) other.column = position_of_least(payoffs.row(other.row));
  return other;
}

}  // namespace

Proposal propose_two_by_two(const Matrix<double>& payoffs, Pair safest) {
  const Pair other = replies_to(payoffs, safest);
  const auto [top, bottom] = std::minmax(safest.row, other.row);
  const auto [left, right] = std::minmax(safest.column, other.column);
  // The payoff differences that fix p and q, by making each player indifferent on the 2×2 subgame.
  const double top_slope = payoffs[{top, left}] - payoffs[{top, right}];
  const double bottom_slope = payoffs[{bottom, left}] - payoffs[{bottom, right}];
  const double right_slope = payoffs[{top, right}] - payoffs[{bottom, right}];
  const double twist = top_slope - bottom_slope;
  if (twist == 0) return {};
  const double p = -bottom_slope / twist;
  const double q = -right_slope / twist;
  const double value = payoffs[{top, right}] + q * top_slope;

  const auto [least, greatest] = std::ranges::minmax(payoffs);
  const double room = clear_margin * std::max(greatest, -least);
  bool is_clear = std::min({p, 1 - p, q, 1 - q}) > clear_margin;
  for (std::size_t row = 0; row < payoffs.rows(); ++row) {
    is_clear &= row == top || row == bottom ||
                q * payoffs[{row, left}] + (1 - q) * payoffs[{row, right}] < value - room;
  }
  for (std::size_t column = 0; column < payoffs.columns(); ++column) {
    is_clear &= column == left || column == right ||
                p * payoffs[{top, column}] + (1 - p) * payoffs[{bottom, column}] > value + room;
  }
  if (!is_clear) return {};

  Proposal proposal{{{top, bottom}, {left, right}},
                    std::vector<double>(payoffs.rows()),
                    std::vector<double>(payoffs.columns()),
                    true};
  proposal.row_strategy[top] = p;
  proposal.row_strategy[bottom] = 1 - p;
  proposal.column_strategy[left] = q;
  proposal.column_strategy[right] = 1 - q;
  return proposal;
}

}  // namespace saddle
