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
  // Optimal with room to spare, so that rounding cannot have changed which actions are played.
  bool is_clear = false;
};

// Throws std::invalid_argument if an entry is not finite: GLPK would call that solved.
Proposal propose(const Matrix<double>& payoffs);

}  // namespace saddle
