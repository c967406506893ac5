// Solves a sequence of games that change little, in doubles and without allocating.
//
// It first tries the last solution's basis, which takes one small linear system. If that is no
// longer optimal it runs the simplex method, and if rounding defeats that, the exact solver.
#pragma once

#include <span>
#include <vector>

#include "saddle/game/matrix.hpp"

namespace saddle {

class RepeatedSolver {
 public:
  // A strategy guarantees the value to within this share of max A − min A.
  static constexpr double tolerance = 1e-11;

  explicit RepeatedSolver(Shape shape);

  // Throws std::runtime_error if the payoffs are beyond the range of doubles.
  void solve(const Matrix<double>& payoffs, std::span<double> row_strategy);

 private:
  void load(const Matrix<double>& payoffs);
  void exchange(std::size_t row, std::size_t column);
  bool pivot_to_basis();
  bool pivot_to_optimum();
  bool read_solution(const Matrix<double>& payoffs, std::span<double> row_strategy);
  double& at(std::size_t row, std::size_t column) {
    return cells_[row * (free_.size() + 1) + column];
  }

  Shape shape_;
  double least_ = 0;
  double range_ = 0;
  // The condensed tableau of max Σy subject to By ≤ 1, where B is the game scaled into [1, 2]. Its
  // last row is the objective, and its last column the right-hand side.
  std::vector<double> cells_;
  // The variable of each of its rows and columns: i is the slack of row i, and m + j is y_j.
  std::vector<std::size_t> basic_;
  std::vector<std::size_t> free_;
  std::vector<double> column_strategy_;
};

}  // namespace saddle
