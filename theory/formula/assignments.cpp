#include "saddle/theory/formula/assignments.hpp"

#include <fmt/format.h>

#include "saddle/language/arithmetic.hpp"
#include "saddle/language/evaluate.hpp"
#include "saddle/theory/formula/names.hpp"
#include "saddle/theory/formula/parameters.hpp"
#include "saddle/theory/formula/uses.hpp"

namespace saddle {
namespace formula {

Expression expression_of(language::Tree tree) {
  const auto shared = std::make_shared<const language::Tree>(std::move(tree));
  const auto value_in = [shared](const Setting& setting) {
    Scope scope(setting);
    return language::evaluate(*shared, scope);
  };
  if (!shared->parameters.empty() || Uses({}).follow(*shared).reads_setting)
    return Expression(value_in, shared);
  // Any setting would do, and so an error need not name one.
  struct : language::Scope {
    Shape shape() const override { return {1, 1}; }
    bool is_usual(Pair /*pair*/) const override { return true; }
    Interval parameter(const std::string& /*name*/) override { return 0; }
    std::string place_text(language::Axes /*needs*/, Pair /*pair*/) const override {
      return "on every game";
    }
  } nowhere;
  const Interval value = language::evaluate(*shared, nowhere);
  // A long number is shown, and typed again, as its formula.
  const bool is_plain = value.is_exact() && language::length_in_bits(value) < 6000;
  return is_plain ? Expression(value.lower()) : Expression(value_in, shared);
}

const Expression& Assignment::only_value() const {
  if (values.size() == 1) return values.front();
  throw language::TextError(place, fmt::format("{} has {} values, and only `saddle table` takes a "
                                               "list; a decimal number has a point, as in 0.5",
                                               parameter, values.size()));
}

std::vector<Assignment> assignments_in(std::string_view text) {
  std::vector<Assignment> all;
  for (auto& [parameter, place, trees] :
       language::parse_assignments(text, {vocabulary(), "--set"})) {
    all.push_back({parameter, place, {}});
    for (language::Tree& tree : trees) all.back().values.push_back(expression_of(std::move(tree)));
  }
  return all;
}

std::string assignments_text(const Parameters& parameters, std::string_view separator) {
  std::string text;
  for (const auto& [name, value] : parameters)
    text += fmt::format("{}{} = {}", text.empty() ? "" : separator, name, value.text());
  return text;
}

}  // namespace formula

Parameters parse_parameters(std::string_view text) {
  Parameters parameters;
  for (const formula::Assignment& each : formula::assignments_in(text))
    parameters.emplace(each.parameter, each.only_value());
  return parameters;
}

Interval parameter_value(const std::string& name, const Setting& setting) {
  formula::Uses(formula::values_in(setting.tuning)).follow(name);
  return formula::Scope(setting).parameter(name);
}

}  // namespace saddle
