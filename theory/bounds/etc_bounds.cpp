// Bounds on Algorithm 1: the paper's two, and our repair.
#include <fmt/format.h>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/formulas.hpp"

namespace saddle {
namespace {

void require_exploration_to_fit(const Setting& setting) {
  const Count k = exploration_length(setting);
  if (k > setting.horizon / setting.game.size()) {
    throw InputError(fmt::format("the bound assumes N·k ≤ T, but N = {}, k = {} and T = {}",
                                 setting.game.size(), k, setting.horizon));
  }
}

// kΣΔ* + (T − Nk) ΣΔ* exp(−kΔ²/16σ²)
Interval theorem1_formula(const Setting& setting) {
  const Game& game = setting.game;
  const Count k = exploration_length(setting);
  const Count committed = setting.horizon - game.size() * k;
  const Rational value = saddle_value(game);
  Interval sum;
  for (const Pair pair : game.pairs()) {
    const Rational nash_gap = value - game.payoffs()[pair];
    sum += k * nash_gap;
    sum += committed * nash_gap * misidentification_bound(game.gap(pair), setting.sigma, k);
  }
  return sum;
}

// kΣΔ + (T − Nk) [Σ_i (v − r_i) min{1, Σ_j exp(−k(A(i*,j) − r_i)²/4σ²)} + the same for columns]
Interval repaired_formula(const Setting& setting) {
  const Game& game = setting.game;
  const Count k = exploration_length(setting);
  const Count committed = setting.horizon - game.size() * k;
  const Pair best = game.safest_pair();
  const Rational value = saddle_value(game);
  const auto overturned = [&](const Rational& lead) {
    return exp(Interval(-k * lead * lead / (4 * setting.sigma * setting.sigma)));
  };

  Interval sum;
  std::vector<Interval> row_chances(game.pairs().rows);
  std::vector<Interval> column_chances(game.pairs().columns);
  for (const Pair pair : game.pairs()) {
    const auto [row, column] = pair;
    sum += k * game.gap(pair);
    row_chances[row] += overturned(game.payoffs()[{best.row, column}] - game.row_minimum(row));
    column_chances[column] +=
        overturned(game.column_maximum(column) - game.payoffs()[{row, best.column}]);
  }
  for (std::size_t row = 0; row < row_chances.size(); ++row) {
    sum += committed * (value - game.row_minimum(row)) * min(1, row_chances[row]);
  }
  for (std::size_t column = 0; column < column_chances.size(); ++column) {
    sum += committed * (game.column_maximum(column) - value) * min(1, column_chances[column]);
  }
  return sum;
}

}  // namespace

Interval misidentification_bound(const Rational& gap, const Rational& sigma, Count k) {
  return exp(Interval(-k * gap * gap / (16 * sigma * sigma)));
}

Interval two_rows_formula(const Rational& gap, const Rational& sigma, Count horizon) {
  if (gap == 0) return 0;
  const Rational variance16 = 16 * sigma * sigma;
  const Interval logarithm = max(0, ln(Interval(gap * gap * horizon / variance16)));
  return min(horizon * gap, gap + variance16 / gap * (1 + logarithm));
}

Bound theorem1() {
  return {"thm1", etc(), Regret::nash, theorem1_formula, require_exploration_to_fit};
}

Bound etc_repaired() {
  return {"etc-repaired", etc(), Regret::gap, repaired_formula, require_exploration_to_fit};
}

Bound etc_two_rows() {
  const auto formula = [](const Setting& setting) {
    const Rational gap = setting.game.gap({0, 0}) + setting.game.gap({1, 0});
    return two_rows_formula(gap, setting.sigma, setting.horizon);
  };
  const auto require = [](const Setting& setting) {
    if (setting.tuning.k)
      throw InputError("etc-two-rows is about the tuned k, so --k does not apply");
    require_exploration_to_fit(setting);
  };
  return {"etc-two-rows", etc(), Regret::nash, formula, require, Shape{2, 1}};
}

}  // namespace saddle
