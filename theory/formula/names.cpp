#include "saddle/theory/formula/names.hpp"

#include "saddle/solver/value.hpp"
#include "saddle/theory/formula/arithmetic.hpp"

namespace saddle::formula {

const Rational& Scope::value() {
  if (!value_) value_ = value_of(game);
  return *value_;
}

Count Scope::k() {
  if (!k_) k_ = exploration_length(setting);
  return *k_;
}

const std::pair<Scope::Strategy, Scope::Strategy>& Scope::strategies() {
  if (strategies_) return *strategies_;
  const Solution solution = solve(game);
  const Uniqueness unique = uniqueness(game, solution);
  const auto& [v, p, q] = solution;
  Strategy rows{p, std::vector<Rational>(q.size(), -v), unique.row};
  Strategy columns{q, std::vector<Rational>(p.size(), v), unique.column};
  for (const Pair pair : game.pairs()) {
    rows.reply_gaps[pair.column] += p[pair.row] * game.payoffs()[pair];
    columns.reply_gaps[pair.row] -= q[pair.column] * game.payoffs()[pair];
  }
  return strategies_.emplace(std::move(rows), std::move(columns));
}

const Scope::Strategy& Scope::row_strategy() {
  if (!strategies().first.is_unique) throw Fault("a row player with several optimal strategies");
  return strategies().first;
}

const Scope::Strategy& Scope::column_strategy() {
  if (!strategies().second.is_unique)
    throw Fault("a column player with several optimal strategies");
  return strategies().second;
}

const std::map<std::string, Name>& built_in_names() {
  using X = const Interval&;
  using Of = PairVariable;
  constexpr Axes row{true, false};
  constexpr Axes column{false, true};
  constexpr Axes pair{true, true};
  constexpr bool reserved = true;
  // clang-format off
  static const std::map<std::string, Name> names{
    {"T", {"the horizon", [](Scope& in) -> Interval { return in.setting.horizon; }, reserved}},
    {"sigma", {"the noise's subgaussian constant",
               [](Scope& in) -> Interval { return in.setting.sigma; }, reserved, "σ"}},
    {"k", {"the plays of each pair before etc commits",
           [](Scope& in) -> Interval { return in.k(); }, reserved}},
    {"delta", {"the chance that a run may exceed the bound",
               [](Scope& in) -> Interval { return in.tree.delta.value(); }, !reserved, "δ"}},
    {"N", {"the number of pairs", [](Scope& in) -> Interval { return in.game.size(); }, reserved}},
    {"m", {"the number of rows",
           [](Scope& in) -> Interval { return in.game.pairs().rows; }, reserved}},
    {"l", {"the number of columns",
           [](Scope& in) -> Interval { return in.game.pairs().columns; }, reserved}},
    {"v", {"the value of the game", [](Scope& in) -> Interval { return in.value(); }, reserved}},
    {"maximin", {"the greatest row minimum", [](Scope& in) -> Interval {
      return in.game.maximin(); }}},
    {"minimax", {"the least column maximum", [](Scope& in) -> Interval {
      return in.game.column_maximum(in.game.safest_pair().column); }}},
    {"saddle_points", {"the number of saddle points",
                       [](Scope& in) -> Interval { return in.game.saddle_points().size(); }}},
    {"e", {"Euler's number", [](Scope&) { return exp(Interval(1)); }, reserved}},
    {"pi", {"the number π", [](Scope&) { return pi(); }, reserved, "π"}},

    {"gap", {"a pair's gap, its column's greatest entry minus its row's least",
             Of{pair, [](Scope& in, Pair at) -> Interval {
      return in.game.gap(at); }}, reserved, "Δ"}},
    {"nash_gap", {"a pair's Nash gap, the value of the game minus its entry",
                  Of{pair, [](Scope& in, Pair at) -> Interval {
      return in.value() - in.game.payoffs()[at]; }}, reserved, "Δ*"}},
    {"payoff", {"a pair's entry", Of{pair, [](Scope& in, Pair at) -> Interval {
      return in.game.payoffs()[at]; }}, reserved}},

    {"row_min", {"a row's least entry", Of{row, [](Scope& in, Pair at) -> Interval {
      return in.game.row_minimum(at.row); }}, reserved}},
    {"row_share", {"a row's probability in the optimal strategy",
                   Of{row, [](Scope& in, Pair at) -> Interval {
      return in.row_strategy().shares[at.row]; }}}},
    {"row_gap", {"what a row loses against the optimal columns",
                 Of{row, [](Scope& in, Pair at) -> Interval {
      return in.column_strategy().reply_gaps[at.row]; }}}},

    {"column_max", {"a column's greatest entry", Of{column, [](Scope& in, Pair at) -> Interval {
      return in.game.column_maximum(at.column); }}, reserved}},
    {"column_share", {"a column's probability in the optimal strategy",
                      Of{column, [](Scope& in, Pair at) -> Interval {
      return in.column_strategy().shares[at.column]; }}}},
    {"column_gap", {"what a column loses against the optimal rows",
                    Of{column, [](Scope& in, Pair at) -> Interval {
      return in.row_strategy().reply_gaps[at.column]; }}}},

    {"ln", {"the natural logarithm", logarithm, reserved}},
    {"log", {"the natural logarithm", logarithm, reserved}},
    {"log2", {"the logarithm to base 2", [](X x) { return logarithm_to(2, x); }, reserved}},
    {"log10", {"the logarithm to base 10", [](X x) { return logarithm_to(10, x); }}},
    {"exp", {"the exponential function", exponential, reserved}},
    {"sqrt", {"the square root", square_root, reserved}},
    {"abs", {"the absolute value", magnitude, reserved}},
    {"ceil", {"the nearest whole number above", [](X x) { return -floor_of(-x); }, reserved}},
    {"floor", {"the nearest whole number below", floor_of, reserved}},

    {"sum", {"the sum", Fold{[](X x, X y) { return limited(x + y); }, false, true}, reserved}},
    {"min", {"the least", Fold{min, true, false}, reserved}},
    {"max", {"the greatest", Fold{max, true, true}, reserved}}};
  // clang-format on
  return names;
}

}  // namespace saddle::formula
