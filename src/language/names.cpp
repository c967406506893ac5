#include "saddle/language/names.hpp"

#include "saddle/language/arithmetic.hpp"

namespace saddle::language {

const Names& common_names() {
  using X = const Interval&;
  constexpr bool reserved = true;
  // clang-format off
  static const Names names{
    {"e", {"Euler's number", Variable{[](Scope&, Pair) { return exp(Interval(1)); }}, reserved}},
    {"pi", {"the number π", Variable{[](Scope&, Pair) { return pi(); }}, reserved, "π"}},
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

    {"sum", {"the sum", Fold{[](X x, X y) { return limited(x + y); }, false, true}, reserved}},
    {"min", {"the least", Fold{min, true, false}, reserved}},
    {"max", {"the greatest", Fold{max, true, true}, reserved}}};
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
