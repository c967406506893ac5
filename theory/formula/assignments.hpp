// Formulas as the values of parameters.
#pragma once

#include <string>
#include <vector>

#include "saddle/language/tree.hpp"
#include "saddle/learners/parameters.hpp"

namespace saddle::formula {

// A rational constant becomes a plain number.
Expression expression_of(language::Tree tree);

// Of `--set 'eta = 0.1, 0.2'`.
struct Assignment {
  std::string parameter;
  language::Place place;
  std::vector<Expression> values;

  // Throws TextError if there are several.
  const Expression& only_value() const;
};
std::vector<Assignment> assignments_in(std::string_view text);

// As --set takes them.
std::string assignments_text(const Parameters& parameters, std::string_view separator = "; ");

}  // namespace saddle::formula
