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

const std::map<std::string, Name>& built_in_names() {
  using X = const Interval&;
  // clang-format off
  static const std::map<std::string, Name> names{
    {"T", {"the horizon", [](Scope& in) -> Interval { return in.setting.horizon; }}},
    {"sigma", {"the noise's subgaussian constant",
               [](Scope& in) -> Interval { return in.setting.sigma; }}},
    {"k", {"the plays of each pair before etc commits",
           [](Scope& in) -> Interval { return in.k(); }}},
    {"N", {"the number of pairs", [](Scope& in) -> Interval { return in.game.size(); }}},
    {"m", {"the number of rows", [](Scope& in) -> Interval { return in.game.pairs().rows; }}},
    {"l", {"the number of columns", [](Scope& in) -> Interval { return in.game.pairs().columns; }}},
    {"v", {"the value of the game", [](Scope& in) -> Interval { return in.value(); }}},
    {"e", {"Euler's number", [](Scope&) { return exp(Interval(1)); }}},
    {"pi", {"the number π", [](Scope&) { return pi(); }}},

    {"gap", {"a pair's Δ, column_max - row_min",
             [](Scope& in, Pair at) -> Interval { return in.game.gap(at); }}},
    {"nash_gap", {"a pair's Δ*, v - payoff",
                  [](Scope& in, Pair at) -> Interval { return in.value() - in.game.payoffs()[at]; }}},
    {"payoff", {"a pair's entry",
                [](Scope& in, Pair at) -> Interval { return in.game.payoffs()[at]; }}},
    {"row_min", {"the least entry of a pair's row",
                 [](Scope& in, Pair at) -> Interval { return in.game.row_minimum(at.row); }}},
    {"column_max", {"the greatest entry of a pair's column",
                    [](Scope& in, Pair at) -> Interval { return in.game.column_maximum(at.column); }}},

    {"ln", {"the natural logarithm", logarithm}},
    {"log", {"the natural logarithm", logarithm}},
    {"log2", {"the logarithm to base 2", binary_logarithm}},
    {"exp", {"the exponential function", exponential}},
    {"sqrt", {"the square root", square_root}},
    {"abs", {"the absolute value", magnitude}},
    {"ceil", {"the nearest whole number above", [](X x) { return -floor_of(-x); }}},
    {"floor", {"the nearest whole number below", floor_of}},

    {"sum", {"the sum over the pairs with a positive gap",
             Fold{[](X x, X y) { return limited(x + y); }, false, true}}},
    {"min", {"the least", Fold{min, true, false}}},
    {"max", {"the greatest", Fold{max, true, true}}}};
  // clang-format on
  return names;
}

}  // namespace saddle::formula
