// Formulas as the tests read them: with the names of a game, and k.
#pragma once

#include "saddle/language/evaluate.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {

using Ending = language::Context::Ending;

inline language::Tree parse(std::string_view text, Ending ending = Ending::number,
                            std::set<std::string> parameters = {"k"}) {
  return language::parse(text, {vocabulary(), "formula", ending, std::move(parameters)});
}

inline Interval evaluate(const language::Tree& tree, const Setting& setting) {
  Scope scope(setting);
  return language::evaluate(tree, scope);
}

inline language::Truth truth_of(const language::Tree& tree, const language::Node& condition,
                                const Setting& setting) {
  Scope scope(setting);
  return language::truth_of(tree, condition, scope);
}

}  // namespace saddle::formula
