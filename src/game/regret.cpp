#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "saddle/game/regret_table.hpp"

namespace saddle {

const std::vector<RegretDefinition>& regret_table() {
  using Value = const Rational&;
  static const std::vector<RegretDefinition> table{
      {"nash", [](const Game& game, Value v, Pair pair) { return v - game.payoffs()[pair]; }, true},
      {"gap", [](const Game& game, Value, Pair pair) { return game.gap(pair); }},
      {"absolute",
       [](const Game& game, Value v, Pair pair) { return abs(v - game.payoffs()[pair]); }, true},
      // The payoff earned cancels between the two players' regrets.
      {"external", [](const Game&, Value, Pair) { return Rational(0); }, false, true, true},
      {"row", [](const Game& game, Value, Pair pair) { return -game.payoffs()[pair]; }, false,
       true},
      {"column", [](const Game& game, Value, Pair pair) { return game.payoffs()[pair]; }, false,
       false, true},
      {"maximin",
       [](const Game& game, Value, Pair pair) { return game.maximin() - game.payoffs()[pair]; }}};
  return table;
}

const RegretDefinition& definition_of(Regret regret) {
  return regret_table().at(static_cast<std::size_t>(regret));
}

std::vector<Regret> every_regret() {
  std::vector<Regret> all(regret_table().size());
  for (std::size_t index = 0; index < all.size(); ++index) all[index] = static_cast<Regret>(index);
  return all;
}

Pair best_fixed_actions(const Game& game, const Matrix<Rational>& plays) {
  std::vector<Rational> row_plays(plays.rows());
  std::vector<Rational> column_plays(plays.columns());
  for (const Pair pair : game.pairs()) {
    row_plays[pair.row] += plays[pair];
    column_plays[pair.column] += plays[pair];
  }
  std::vector<Rational> row_losses(plays.rows());
  std::vector<Rational> column_losses(plays.columns());
  for (const Pair pair : game.pairs()) {
    row_losses[pair.row] -= game.payoffs()[pair] * column_plays[pair.column];
    column_losses[pair.column] += game.payoffs()[pair] * row_plays[pair.row];
  }
  return {position_of_least(row_losses), position_of_least(column_losses)};
}

Matrix<Rational> weights_at(const Game& game, Regret regret, const Rational& value,
                            const Matrix<Rational>& plays) {
  const RegretDefinition& definition = definition_of(regret);
  const Pair best = definition.is_linear() ? Pair() : best_fixed_actions(game, plays);
  return tabulate(game.pairs(), [&](Pair pair) {
    Rational weight = definition.weight(game, value, pair);
    if (definition.has_best_row) weight += game.payoffs()[{best.row, pair.column}];
    if (definition.has_best_column) weight -= game.payoffs()[{pair.row, best.column}];
    return weight;
  });
}

RegretTerms regret_terms(const Game& game, Regret regret, const Rational& value) {
  const RegretDefinition& definition = definition_of(regret);
  if (definition.is_linear()) return {{regret_weights(game, regret, value)}, {0}};
  const Matrix<Rational>& payoffs = game.payoffs();
  // Two groups are measured from one entry, so that neither is large where their sum is small.
  const bool has_both = definition.has_best_row && definition.has_best_column;
  const Rational centre = has_both ? payoffs[game.safest_pair()] : 0;
  RegretTerms terms;
  const auto add = [&](std::size_t group, const auto& part) {
    terms.groups.push_back(group);
    terms.weights.push_back(tabulate(game.pairs(), [&](Pair pair) {
      return part(pair) + (group == 0 ? definition.weight(game, value, pair) : 0);
    }));
  };
  for (std::size_t row = 0; definition.has_best_row && row < payoffs.rows(); ++row) {
    add(0, [&](Pair pair) { return payoffs[{row, pair.column}] - centre; });
  }
  for (std::size_t column = 0; definition.has_best_column && column < payoffs.columns(); ++column) {
    add(has_both ? 1 : 0, [&](Pair pair) { return centre - payoffs[{pair.row, column}]; });
  }
  return terms;
}

Matrix<Rational> regret_weights(const Game& game, Regret regret, const Rational& value) {
  const RegretDefinition& definition = definition_of(regret);
  if (definition.is_linear()) return weights_at(game, regret, value, {});
  throw std::invalid_argument(std::string(definition.name) + " regret has no weights");
}

Rational weighted_sum(const Matrix<Rational>& weights, const Matrix<Rational>& plays) {
  return std::inner_product(weights.begin(), weights.end(), plays.begin(), Rational(0));
}

ExternalRegret external_regret(const Game& game, const Matrix<Rational>& plays) {
  const Pair best = best_fixed_actions(game, plays);
  const Matrix<Rational>& payoffs = game.payoffs();
  ExternalRegret regret;
  for (const Pair pair : game.pairs()) {
    regret.row += plays[pair] * (payoffs[{best.row, pair.column}] - payoffs[pair]);
    regret.column += plays[pair] * (payoffs[pair] - payoffs[{pair.row, best.column}]);
  }
  return regret;
}

}  // namespace saddle
