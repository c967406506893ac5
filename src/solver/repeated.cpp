#include "saddle/solver/repeated.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/solver/solve.hpp"

namespace saddle {
namespace {

constexpr double least_pivot = 1e-13;

// The first row's probability: the maximin row's at a saddle point, and else the equalising one.
double first_of_two(const Matrix<double>& game) {
  const auto entry = [&](std::size_t row, std::size_t column) { return game[{row, column}]; };
  const double first_slope = entry(0, 0) - entry(0, 1);
  const double second_slope = entry(1, 1) - entry(1, 0);
  const double first_least = std::min(entry(0, 0), entry(0, 1));
  const double second_least = std::min(entry(1, 0), entry(1, 1));
  const double minimax =
      std::min(std::max(entry(0, 0), entry(1, 0)), std::max(entry(0, 1), entry(1, 1)));
  if (std::max(first_least, second_least) == minimax) return first_least >= second_least ? 1 : 0;
  return second_slope / (first_slope + second_slope);
}

}  // namespace

RepeatedSolver::RepeatedSolver(Shape shape)
    : shape_(shape),
      cells_((shape.rows + 1) * (shape.columns + 1)),
      column_strategy_(shape.columns) {}

void RepeatedSolver::solve(const Matrix<double>& payoffs, std::span<double> row_strategy) {
  if (shape_ == Shape{2, 2}) {
    row_strategy[0] = first_of_two(payoffs);
    row_strategy[1] = 1 - row_strategy[0];
    return;
  }
  const auto [least, greatest] = std::ranges::minmax(payoffs);
  least_ = least;
  range_ = least == greatest ? 1 : greatest - least;
  if (!std::isfinite(range_)) throw std::runtime_error("a payoff is beyond the range of a double");

  // The rows whose slack had left the basis, against the columns that had entered it.
  std::erase_if(basic_, [&](std::size_t variable) { return variable < shape_.rows; });
  std::erase_if(free_, [&](std::size_t variable) { return variable >= shape_.rows; });
  std::swap(basic_, free_);
  load(payoffs);
  if (pivot_to_basis() && read_solution(payoffs, row_strategy)) return;

  basic_.resize(shape_.rows);
  free_.resize(shape_.columns);
  std::iota(basic_.begin(), basic_.end(), 0);
  std::iota(free_.begin(), free_.end(), shape_.rows);
  load(payoffs);
  if (pivot_to_optimum() && read_solution(payoffs, row_strategy)) return;

  const Game exact(tabulate(shape_, [&](Pair pair) { return Rational(payoffs[pair]); }));
  std::ranges::transform(saddle::solve(exact).row_strategy, row_strategy.begin(),
                         [](const Rational& share) { return to_double(share); });
}

void RepeatedSolver::load(const Matrix<double>& payoffs) {
  const double unit = 1 / range_;
  auto cell = cells_.begin();
  for (const std::size_t row : basic_) {
    for (const std::size_t variable : free_) {
      *cell++ = 1 + (payoffs[{row, variable - shape_.rows}] - least_) * unit;
    }
    *cell++ = 1;
  }
  *std::fill_n(cell, free_.size(), -1) = 0;
}

void RepeatedSolver::exchange(std::size_t row, std::size_t column) {
  stop_if_interrupted();
  const std::size_t width = free_.size() + 1;
  double* const pivot_row = &at(row, 0);
  const double inverse = 1 / std::exchange(pivot_row[column], 1);
  for (std::size_t index = 0; index < width; ++index) pivot_row[index] *= inverse;
  for (std::size_t other = 0; other <= basic_.size(); ++other) {
    if (other == row) continue;
    double* const cells = &at(other, 0);
    const double factor = cells[column];
    for (std::size_t index = 0; index < width; ++index) cells[index] -= factor * pivot_row[index];
    cells[column] = -factor * inverse;
  }
  std::swap(basic_[row], free_[column]);
}

// Gauss–Jordan elimination with partial pivoting, on a square tableau.
bool RepeatedSolver::pivot_to_basis() {
  for (std::size_t column = 0; column < free_.size(); ++column) {
    std::size_t best = 0;
    double size = 0;
    for (std::size_t row = 0; row < basic_.size(); ++row) {
      if (basic_[row] >= shape_.rows || std::abs(at(row, column)) <= size) continue;
      size = std::abs(at(row, column));
      best = row;
    }
    if (size < least_pivot) return false;
    exchange(best, column);
  }
  return !free_.empty();
}

// Dantzig's rule. It gives up in case it cycles.
bool RepeatedSolver::pivot_to_optimum() {
  const auto [rows, columns] = shape_;
  const std::span costs(&at(rows, 0), columns);
  for (std::size_t step = 0; step < 10 * (rows + columns); ++step) {
    const std::size_t column = std::ranges::min_element(costs) - costs.begin();
    if (costs[column] > -least_pivot) return true;
    std::size_t best = rows;
    double least_ratio = std::numeric_limits<double>::infinity();
    for (std::size_t row = 0; row < rows; ++row) {
      if (at(row, column) < least_pivot || at(row, columns) >= least_ratio * at(row, column))
        continue;
      least_ratio = at(row, columns) / at(row, column);
      best = row;
    }
    if (best == rows) return false;
    exchange(best, column);
  }
  return false;
}

// True if max(Aq) − min(pᵀA) is within the tolerance. Only the basis has positive probabilities.
bool RepeatedSolver::read_solution(const Matrix<double>& payoffs, std::span<double> row_strategy) {
  const auto [rows, columns] = shape_;
  std::ranges::fill(row_strategy, 0);
  std::ranges::fill(column_strategy_, 0);
  double row_total = 0;
  double column_total = 0;
  for (std::size_t place = 0; place < free_.size(); ++place) {
    if (free_[place] < rows)
      row_total += row_strategy[free_[place]] = std::max(at(basic_.size(), place), 0.0);
  }
  for (std::size_t place = 0; place < basic_.size(); ++place) {
    if (basic_[place] >= rows)
      column_total += column_strategy_[basic_[place] - rows] =
          std::max(at(place, free_.size()), 0.0);
  }
  if (!std::isnormal(row_total * column_total)) return false;
  for (double& share : row_strategy) share /= row_total;

  double floor = std::numeric_limits<double>::infinity();
  double ceiling = 0;
  for (std::size_t column = 0; column < columns; ++column) {
    double mean = 0;
    for (const std::size_t row : free_) {
      if (row < rows) mean += row_strategy[row] * (payoffs[{row, column}] - least_);
    }
    floor = std::min(floor, mean);
  }
  for (std::size_t row = 0; row < rows; ++row) {
    double sum = 0;
    for (const std::size_t variable : basic_) {
      if (variable < rows) continue;
      sum += column_strategy_[variable - rows] * (payoffs[{row, variable - rows}] - least_);
    }
    ceiling = std::max(ceiling, sum);
  }
  return ceiling / column_total - floor <= tolerance * range_;
}

}  // namespace saddle
