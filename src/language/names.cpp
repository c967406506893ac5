#include "saddle/language/names.hpp"

#include "saddle/language/spreads.hpp"
#include "saddle/language/tree.hpp"

namespace saddle::language {

const Names& common_names() {
  using X = const Interval&;
  constexpr bool reserved = true;
  // clang-format off
  static const Names names{
    {"e", {"Euler's number", Variable{[](Scope&, Pair) { return exp(Interval(1)); }}, reserved}},
    {"pi", {"the number π", Variable{[](Scope&, Pair) { return pi(); }}, reserved, "π"}},
    {"inf", {"infinity", Variable{[](Scope&, Pair) { return infinity(); }}, !reserved, "∞"}},
    {"row", {"a row's number, from 1",
             Variable{[](Scope&, Pair at) -> Interval { return at.row + 1; }, {.row = true}}}},
    {"column", {"a column's number, from 1", Variable{[](Scope&, Pair at) -> Interval {
      return at.column + 1; }, {.column = true}}}},

    {"ln", {"the natural logarithm", logarithm, reserved}},
    {"log", {"the natural logarithm", logarithm, reserved}},
    {"log2", {"the logarithm to base 2", [](X x) { return logarithm_to(2, x); }, reserved}},
    {"log10", {"the logarithm to base 10", [](X x) { return logarithm_to(10, x); }}},
    {"exp", {"the exponential function", exponential, reserved}},
    {"sqrt", {"the square root", square_root, reserved}},
    {"abs", {"the absolute value", magnitude, reserved}},
    {"ceil", {"the nearest whole number above", [](X x) { return -floor_of(-x); }, reserved}},
    {"floor", {"the nearest whole number below", floor_of, reserved}},
    {"mod", {"the remainder, which has the divisor's sign", modulo}},
    {"kl", {"the Kullback–Leibler divergence of two coins", divergence}},

    {"sum", {"the sum", Fold{[](X x, X y) { return plus(x, y); }, false, true}, reserved}},
    {"min", {"the least", Fold{min, true, false}, reserved}},
    {"max", {"the greatest", Fold{max, true, true}, reserved}},

    {"argmax", {"the indicator of the first greatest", first_greatest}},
    {"argmin", {"the indicator of the first least", first_least}},
    {"rank", {"the place in descending order", ranks}},
    {"softmax", {"the exponential divided by its sum", softmax}},
    {"project", {"the nearest probabilities", projection}},

    {"if", {"the second argument if the first holds, and else the third", Form{Op::choice, 3}}},
    {"optimal", {"an optimal strategy of a matrix", Form{Op::optimal}}},
    {"transposed", {"the value with the row and the column exchanged", Form{Op::transposed}}},
    {"root", {"the point at which the sign changes", Form{Op::root, 4}}}};
  // clang-format on
  return names;
}

const Name* Vocabulary::find(const std::string& word) const {
  const auto found = names.find(word);
  return found == names.end() ? nullptr : &found->second;
}

std::string Vocabulary::parameter_named(const std::string& word) const {
  const Name* const name = find(word);
  return name != nullptr && name->is<Parameter>() ? std::get<Parameter>(name->rule).name : word;
}

}  // namespace saddle::language
