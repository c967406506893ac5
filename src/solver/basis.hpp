// The solver works on a game B with positive entries, as the program: max Σy, By ≤ 1, y ≥ 0.
// Its optimum is 1/v, y/Σy is q, and its dual solution gives p likewise. (With v as a free
// variable, as in textbooks, GLPK takes minutes on games that this form solves in a moment.)
#pragma once

#include <cstddef>
#include <vector>

namespace saddle {

// The rows that are tight and the columns that are basic, equally many, in ascending order.
struct Basis {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
};

}  // namespace saddle
