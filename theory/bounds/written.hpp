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

Written written(std::string_view text);

// Completes a built-in bound with this formula and its assumptions. Those that the bound's members
// state are added to the text, so that it says the same when it is typed.
Bound written_as(Bound bound, std::string_view text);

void require_valid_delta(const Rational& delta);

// Null if the bound's formula is a C++ function.
const Written* written_form(const Bound& bound);

// Whether its formula uses this built-in name. A C++ function may use any.
bool names(const Bound& bound, const std::string& name);

// Whether a user typed its formula.
bool is_typed(const Bound& bound);

}  // namespace saddle
