// Σ Δ·min{T, 1 + 10σ² ln T / g²} + (N + m)·P·max Δ, with g = max{v − r_i, A(i,j) − r_i}.
#include <algorithm>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/statements/statement.hpp"

namespace saddle {
namespace {

// P: how many play counts a pair can have when the learner chooses. The language of formulas
// cannot express it.
Count possible_counts(Count horizon) {
  Count terms = 0;
  for (Count plays = 1; plays <= horizon; plays += (plays + 3) / 4) ++terms;
  return terms;
}

Interval optimistic_formula(const Setting& setting) {
  const Game& game = setting.game;
  const Count horizon = setting.horizon;
  const Rational value = saddle_value(game);
  const Interval effort = 10 * setting.sigma * setting.sigma * ln(Interval(horizon));
  Interval sum;
  Rational greatest_gap = 0;
  for (const Pair pair : game.pairs()) {
    const Rational g = std::max(value, game.payoffs()[pair]) - game.row_minimum(pair.row);
    sum += game.gap(pair) * (g == 0 ? horizon : min(horizon, 1 + effort / (g * g)));
    greatest_gap = std::max(greatest_gap, game.gap(pair));
  }
  const Count events = game.size() + static_cast<Count>(game.pairs().rows);
  return sum + events * possible_counts(horizon) * greatest_gap;
}

}  // namespace

Bound optimistic_bound() {
  Statement statement = typed_statement("assume T >= N; 0", {optimistic()});
  statement.id = "optimistic-bound";
  statement.is_typed = statement.takes_any_game = false;
  statement.written = nullptr;
  statement.coded = optimistic_formula;
  return bound_of(statement);
}

}  // namespace saddle
