#include "saddle/game/regret.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace saddle {

Matrix<Rational> regret_weights(const Game& game, Regret regret, const Rational& value) {
  if (regret == Regret::external) throw std::invalid_argument("external regret has no weights");
  return tabulate(game.pairs(), [&](Pair pair) {
    if (regret == Regret::gap) return game.gap(pair);
    const Rational shortfall = value - game.payoffs()[pair];
    return regret == Regret::absolute ? abs(shortfall) : shortfall;
  });
}

Rational weighted_sum(const Matrix<Rational>& weights, const Matrix<Rational>& plays) {
  return std::inner_product(weights.begin(), weights.end(), plays.begin(), Rational(0));
}

ExternalRegret external_regret(const Game& game, const Matrix<Rational>& plays) {
  std::vector<Rational> row_plays(plays.rows());
  std::vector<Rational> column_plays(plays.columns());
  for (const Pair pair : game.pairs()) {
    row_plays[pair.row] += plays[pair];
    column_plays[pair.column] += plays[pair];
  }
  std::vector<Rational> fixed_row(plays.rows());
  std::vector<Rational> fixed_column(plays.columns());
  for (const Pair pair : game.pairs()) {
    fixed_row[pair.row] += game.payoffs()[pair] * column_plays[pair.column];
    fixed_column[pair.column] += game.payoffs()[pair] * row_plays[pair.row];
  }
  const Rational earned = weighted_sum(game.payoffs(), plays);
  return {std::ranges::max(fixed_row) - earned, earned - std::ranges::min(fixed_column)};
}

}  // namespace saddle
