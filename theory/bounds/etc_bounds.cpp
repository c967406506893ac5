// Bounds on Algorithm 1: the paper's two, and our repair.
#include <fmt/format.h>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

void require_exploration_to_fit(const Setting& setting) {
  const Count k = exploration_length(setting);
  if (k > setting.horizon / setting.game.size()) {
    throw InputError(fmt::format("the bound assumes N·k ≤ T, but N = {}, k = {} and T = {}",
                                 setting.game.size(), k, setting.horizon));
  }
}

constexpr const char* theorem1_text =
    "k*sum(nash_gap) + (T - N*k)*sum(nash_gap*exp(-k*gap^2/(16*sigma^2)))";

// Only one pair has a gap.
constexpr const char* two_rows_text =
    R"(logarithm = max(0, ln(gap^2*T/(16*sigma^2)));
sum(min(T*gap, gap + 16*sigma^2/gap*(1 + logarithm))))";

// The language has no sums over one row or column.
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
  static const Written bound = written(two_rows_text);
  return bound({Game(Matrix<Rational>{{gap}, {Rational(0)}}), sigma, horizon});
}

Bound theorem1() {
  return {"thm1", etc(), Regret::nash, written(theorem1_text), require_exploration_to_fit};
}

Bound etc_repaired() {
  return {"etc-repaired", etc(), Regret::gap, repaired_formula, require_exploration_to_fit};
}

Bound etc_two_rows() {
  const auto require = [](const Setting& setting) {
    if (setting.tuning.k)
      throw InputError("etc-two-rows is about the tuned k, so --k does not apply");
    require_exploration_to_fit(setting);
  };
  return {"etc-two-rows", etc(), Regret::nash, written(two_rows_text), require, Shape{2, 1}};
}

}  // namespace saddle
