// A formula's `assume` statements, as a bound's `require`.
#pragma once

#include <memory>
#include <string>

#include "saddle/theory/formula/evaluate.hpp"

namespace saddle {

// It also says how near the setting came, so that a search can steer toward the assumption.
struct BrokenAssumption : InputError {
  using InputError::InputError;

  // Of the last comparison that failed.
  Rational left;
  Rational right;
  bool is_equation = false;
  // The number of comparisons that held, plus the nearness of that one. Negative if there is none.
  double progress = -1;

  bool has_sides() const { return progress >= 0; }
};

struct Assumptions {
  std::string id;  // empty for a typed formula, whose errors give the column instead
  std::shared_ptr<const formula::Tree> tree;

  // Throws BrokenAssumption, or EvaluationError if one has no value.
  void operator()(const Setting& setting) const;
};

}  // namespace saddle
