#pragma once

#include <string>

#include "saddle/theory/statements/statement.hpp"

namespace saddle {

// A bound or a fact in MathML, with its definitions and assumptions, from the tree that is
// evaluated, and below them what each symbol means. Empty if its formula is a C++ function.
std::string formula_html(const Statement& statement);

}  // namespace saddle
