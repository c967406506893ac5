// The floating-point half of the solver.
#pragma once

#include <vector>

#include "saddle/game/matrix.hpp"
#include "saddle/solver/basis.hpp"

namespace saddle {

// Ten times the tolerance within which GLPK calls a basis feasible and optimal.
inline constexpr double clear_margin = 1e-6;

struct Proposal {
  Basis basis;
  std::vector<double> row_strategy;  // exactly 0 outside the basis
  std::vector<double> column_strategy;
  // Whether the basis is optimal and non-degenerate by more than `clear_margin`, so that rounding
  // cannot have changed the supports of the strategies.
  bool is_clear = false;
};

// Throws std::invalid_argument if an entry is not finite, since GLPK would report success.
Proposal propose(const Matrix<double>& payoffs);

}  // namespace saddle
