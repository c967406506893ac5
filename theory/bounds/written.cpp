#include "saddle/theory/bounds/written.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/assumptions.hpp"

namespace saddle {

namespace {

// −1 if it is false. Else how far it is from being so, which a search can climb on.
Interval margin_of_fact(const formula::Tree& tree, const Setting& setting) {
  const formula::Truth truth = formula::truth_of(tree, tree.result, setting);
  if (!truth.holds) return -1;
  double margin = 1;
  for (const formula::Comparison& comparison : truth.comparisons) {
    if (comparison.holds) margin = std::min(margin, comparison.distance());
  }
  return Rational(margin);
}

Bound typed(std::string_view text, const formula::Context& context, const Learner& learner,
            Regret regret) {
  const auto tree = std::make_shared<formula::Tree>(formula::parse(text, context));
  Bound bound{.id = "formula",
              .learner = learner,
              .regret = regret,
              .formula = Written{std::string(text), tree, true},
              .takes_any_game = true,
              .delta = context.delta};
  if (!tree->assumptions.empty()) bound.require = Assumptions{"", tree};
  if (tree->has_unknown_constant) bound.form = Bound::Form::order;
  return bound;
}

}  // namespace

Interval Written::operator()(const Setting& setting) const {
  return tree->result.is_condition ? margin_of_fact(*tree, setting)
                                   : formula::evaluate(*tree, setting);
}

Written written(std::string_view text) {
  return {std::string(text), std::make_shared<formula::Tree>(formula::parse(text))};
}

Bound written_as(Bound bound, std::string_view text) {
  Written form = written(text);
  if (bound.shape) {
    form.text.insert(
        0, fmt::format("assume m == {} and l == {};\n", bound.shape->rows, bound.shape->columns));
  }
  if (!bound.takes_any_game) form.text.insert(0, "assume saddle_points == 1;\n");
  bound.require = [assumptions = Assumptions{bound.id, form.tree},
                   others = bound.require](const Setting& setting) {
    if (others) others(setting);
    assumptions(setting);
  };
  bound.formula = std::move(form);
  return bound;
}

void require_valid_delta(const Rational& delta) {
  if (delta > 0 && 1 - delta > 0) return;
  throw InputError("delta must lie between 0 and 1, not " + rounded_text(delta));
}

const Written* written_form(const Bound& bound) { return bound.formula.target<Written>(); }

bool names(const Bound& bound, const std::string& name) {
  const Written* const form = written_form(bound);
  return form == nullptr || form->tree->names.contains(name);
}

bool is_typed(const Bound& bound) {
  const Written* const form = written_form(bound);
  return form != nullptr && form->is_typed;
}

Bound typed_bound(std::string_view text, const Learner& learner, Regret regret) {
  return typed(text, {.has_k = learner.traits.uses_k}, learner, regret);
}

Bound high_probability_bound(std::string_view text, const Rational& delta, const Learner& learner,
                             Regret regret) {
  require_valid_delta(delta);
  return typed(text, {.has_k = learner.traits.uses_k, .delta = delta}, learner, regret);
}

Bound typed_fact(std::string_view text) {
  Bound fact = typed(text, {.has_k = false, .is_fact = true}, {}, Regret::gap);
  fact.id = "fact";
  fact.form = Bound::Form::fact;
  return fact;
}

}  // namespace saddle
