#pragma once

#include <optional>
#include <vector>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

// Solves Mx = (1, …, 1), or returns nothing if the square matrix M is singular. FLINT's p-adic
// solver avoids the growth of intermediate numbers that Gaussian elimination in rationals has.
std::optional<std::vector<Rational>> solve_for_ones(const Matrix<Rational>& matrix);

// The reduced row echelon form without its rows of zeros, and the column of each leading 1.
struct Echelon {
  Matrix<Rational> rows;
  std::vector<std::size_t> pivots;
};

Echelon echelon_form(const Matrix<Rational>& matrix);

Matrix<Rational> product(const Matrix<Rational>& left, const Matrix<Rational>& right);

}  // namespace saddle
