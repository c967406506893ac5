// Bounds that are written in the language of docs/formulas.md, whether built in or typed.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/formula/tree.hpp"

namespace saddle {

// What such a bound holds as its `formula`. The text lives there, so no edit can leave it stale.
struct Written {
  std::string text;
  std::shared_ptr<const formula::Tree> tree;
  bool is_typed = false;
  std::optional<Rational> lambda = {};               // if at_lambda chose it
  std::shared_ptr<const Written> least_lambda = {};  // if it has a threshold

  Interval operator()(const Setting& setting) const;
};

// For a built-in bound: Bound{"id", learner, Regret::gap, written("sum(gap)*ln(T)"), require}.
Written written(std::string_view text);

// Null if the bound's formula is a C++ function.
const Written* written_form(const Bound& bound);

// Whether its formula came from typed_bound.
bool is_typed(const Bound& bound);

}  // namespace saddle
