// The solver shifts the game to a matrix B with positive entries, and solves the linear program
// max Σy subject to By ≤ 1 and y ≥ 0. The optimum is 1/v, where v is the value of B. Then q = y/Σy,
// and the dual solution gives p in the same way. (On the textbook program, with v as a free
// variable, GLPK takes minutes on games that this form solves at once.)
#pragma once

#include <cstddef>
#include <vector>

namespace saddle {

// A simplex basis: the rows whose constraints are tight, and equally many columns whose variables
// are basic. Both lists are in ascending order.
struct Basis {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
};

}  // namespace saddle
