// Parameters and families of games, from text. docs/parameters.md describes both.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "saddle/language/error.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

// Such as "eta = sqrt(ln(m)/T); gamma = 2*eta", for Tuning::parameters. Throws InputError, naming
// the column and the cause.
Parameters parse_parameters(std::string_view text);

// For a bound written in C++. Throws InputError if it has no value there.
Interval parameter_value(const std::string& name, const Setting& setting);

// Games whose payoffs are formulas of the parameters, σ, T and the size.
class Family {
 public:
  // A matrix such as "[[1/2 + d, 1/2], [0, 1]]", or one formula of `row` and `column`. The names of
  // `parameters` hide built-in ones that are not reserved. Throws InputError.
  explicit Family(std::string_view text, std::set<std::string> parameters = {});

  std::optional<Shape> shape() const;  // of a matrix
  // One formula needs a shape. Irrational payoffs are rounded, 15 digits below the least difference
  // between two payoffs. Throws EvaluationError where a payoff has no value.
  Game game(const Rational& sigma, Count horizon, const Tuning& tuning = {},
            std::optional<Shape> size = {}) const;

  // Not for callers.
  Shape shape_given(std::optional<Shape> size) const;  // throws if that conflicts, or is lacking
  const language::Tree& tree() const { return *tree_; }
  bool is_rounded_in(const Setting& setting) const;

 private:
  std::shared_ptr<const language::Tree> tree_;
};

}  // namespace saddle
