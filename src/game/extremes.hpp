// Row minima and column maxima, from which gaps and saddle points follow. One definition serves
// true payoffs and estimates, in rationals and in doubles.
#pragma once

#include <algorithm>
#include <vector>

#include "saddle/game/matrix.hpp"

namespace saddle {

// Ties go to the first (completion C6).
std::size_t position_of_least(const auto& values) {
  return static_cast<std::size_t>(std::ranges::min_element(values) - values.begin());
}
std::size_t position_of_greatest(const auto& values) {
  return static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
}

template <class Number>
struct Extremes {
  std::vector<Number> row_minima;     // r_i
  std::vector<Number> column_maxima;  // c_j

  explicit Extremes(Shape shape) : row_minima(shape.rows), column_maxima(shape.columns) {}
  explicit Extremes(const Matrix<Number>& matrix) : Extremes(matrix.pairs()) {
    measure(matrix, matrix.pairs());
  }

  // Looks at these pairs only. A row or column without any keeps its old value.
  template <class Pairs>
  void measure(const Matrix<Number>& matrix, const Pairs& pairs) {
    for (const Pair pair : pairs) row_minima[pair.row] = column_maxima[pair.column] = matrix[pair];
    for (const Pair pair : pairs) {
      row_minima[pair.row] = std::min(row_minima[pair.row], matrix[pair]);
      column_maxima[pair.column] = std::max(column_maxima[pair.column], matrix[pair]);
    }
  }

  Number gap(Pair pair) const { return column_maxima[pair.column] - row_minima[pair.row]; }  // Δ
  bool is_saddle_point(Pair pair) const {
    return column_maxima[pair.column] == row_minima[pair.row];
  }

  // (maximin row, minimax column): the first pair of least gap, and so the first saddle point if
  // there is one.
  Pair safest_pair() const {
    return {position_of_greatest(row_minima), position_of_least(column_maxima)};
  }
};

}  // namespace saddle
