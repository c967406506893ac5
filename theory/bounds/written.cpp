#include "saddle/theory/bounds/written.hpp"

#include "saddle/theory/formula/evaluate.hpp"

namespace saddle {

Interval Written::operator()(const Setting& setting) const {
  return formula::evaluate(*tree, setting);
}

Written written(std::string_view text) {
  return {std::string(text), std::make_shared<formula::Tree>(formula::parse(text))};
}

const Written* written_form(const Bound& bound) { return bound.formula.target<Written>(); }

bool is_typed(const Bound& bound) {
  const Written* const form = written_form(bound);
  return form != nullptr && form->is_typed;
}

Bound typed_bound(std::string_view text, const Learner& learner, Regret regret) {
  const auto tree = std::make_shared<formula::Tree>(formula::parse(text, learner.traits.uses_k));
  return {.id = "formula",
          .learner = learner,
          .regret = regret,
          .formula = Written{std::string(text), tree, true},
          .takes_any_game = true};
}

}  // namespace saddle
