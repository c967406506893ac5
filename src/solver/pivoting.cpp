#include "saddle/solver/pivoting.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>

#include "saddle/solver/tableau.hpp"

namespace saddle {
namespace {

template <class Tableau>
class Simplex {
 public:
  Simplex(Tableau tableau, const std::function<void()>& before_pivot)
      : tableau_(std::move(tableau)),
        before_pivot_(before_pivot),
        basic_(tableau_.entries.rows() - 1),
        nonbasic_(tableau_.entries.columns() - 2) {
    // Variables 0 … l − 1 are the y_j, and l + i is the slack of row i.
    std::iota(nonbasic_.begin(), nonbasic_.end(), 0);
    std::iota(basic_.begin(), basic_.end(), columns());
  }

  // The starting basis may be neither primal nor dual feasible. The primal simplex method first
  // runs on an artificial, feasible right-hand side until no reduced cost is negative. The dual
  // simplex method then restores feasibility for the true right-hand side.
  Basis run(const Basis& start, std::size_t steps) {
    adopt(start);
    for (std::size_t row = 0; row < rows(); ++row) {
      stand_in(row) = side(row).sign() == 0 ? tableau_.one : side(row);
      if (side(row).sign() < 0) stand_in(row) = -side(row);
    }
    while (steps > 0 && primal_step()) --steps;
    while (steps > 0 && dual_step()) --steps;
    return basis();
  }

 private:
  using Number = decltype(Tableau::one);
  using Variables = std::vector<std::size_t>;

  std::size_t rows() const { return basic_.size(); }
  std::size_t columns() const { return nonbasic_.size(); }
  Number& entry(std::size_t row, std::size_t column) { return tableau_.entries[{row, column}]; }
  Number& cost(std::size_t column) { return entry(rows(), column); }
  Number& side(std::size_t row) { return entry(row, columns()); }
  Number& stand_in(std::size_t row) { return entry(row, columns() + 1); }

  // Pivots the basis's columns in. If it is singular, those with no nonzero pivot stay out.
  void adopt(const Basis& basis) {
    for (const std::size_t column : basis.columns) {
      std::optional<std::size_t> best;
      for (const std::size_t row : basis.rows) {
        if (basic_[row] < columns() || entry(row, column).sign() == 0) continue;
        if (!best || magnitude_of(entry(row, column)) > magnitude_of(entry(*best, column)))
          best = row;
      }
      if (best) pivot({*best, column});
    }
  }

  Basis basis() const {
    Basis basis;
    for (const std::size_t variable : nonbasic_) {
      if (variable >= columns()) basis.rows.push_back(variable - columns());
    }
    for (const std::size_t variable : basic_) {
      if (variable < columns()) basis.columns.push_back(variable);
    }
    std::ranges::sort(basis.rows);
    std::ranges::sort(basis.columns);
    return basis;
  }

  bool primal_step() {
    const auto column =
        steepest(nonbasic_, rows(),
                 [&](std::size_t j, std::size_t i) -> const Number& { return entry(i, j); });
    if (!column) return false;
    const auto row = least_ratio(
        basic_, [&](std::size_t i) { return std::pair(stand_in(i), entry(i, *column)); });
    if (row) pivot({*row, *column});
    return row.has_value();
  }

  bool dual_step() {
    const auto row =
        steepest(basic_, columns(),
                 [&](std::size_t i, std::size_t j) -> const Number& { return entry(i, j); });
    if (!row) return false;
    const auto column =
        least_ratio(nonbasic_, [&](std::size_t j) { return std::pair(cost(j), -entry(*row, j)); });
    if (column) pivot({*row, *column});
    return column.has_value();
  }

  // The pricing rule, an approximation of steepest edge. Among the columns (primal) or rows (dual)
  // whose entry at `last` is negative, it picks the one where that entry is largest relative to the
  // others. After a degenerate pivot it uses Bland's rule, which cannot cycle.
  template <class Line>
  std::optional<std::size_t> steepest(const Variables& variables, std::size_t last,
                                      const Line& line) const {
    std::optional<std::size_t> best;
    long best_slope = 0;
    for (std::size_t index = 0; index < variables.size(); ++index) {
      if (line(index, last).sign() >= 0) continue;
      long length = magnitude_of(tableau_.one);
      for (std::size_t other = 0; other < last; ++other) {
        if (line(index, other).sign() != 0)
          length = std::max(length, magnitude_of(line(index, other)));
      }
      const long slope = magnitude_of(line(index, last)) - length;
      if (!best || (stalled_ ? variables[index] < variables[*best] : slope > best_slope)) {
        best = index;
        best_slope = slope;
      }
    }
    return best;
  }

  // The ratio test, over the fractions with a positive denominator. In exact arithmetic there is
  // always one, because the payoffs are positive.
  template <class Fraction>
  std::optional<std::size_t> least_ratio(const Variables& variables, const Fraction& fraction) {
    std::optional<std::size_t> best;
    auto least = fraction(0);
    for (std::size_t index = 0; index < variables.size(); ++index) {
      const auto ratio = fraction(index);
      if (ratio.second.sign() <= 0) continue;
      const int order = (ratio.first * least.second).compare(least.first * ratio.second);
      if (!best || order < 0 || (order == 0 && variables[index] < variables[*best])) {
        best = index;
        least = ratio;
      }
    }
    stalled_ = least.first.sign() == 0;
    return best;
  }

  void pivot(Pair at) {
    if (before_pivot_) before_pivot_();
    tableau_.pivot(at);
    std::swap(basic_[at.row], nonbasic_[at.column]);
  }

  Tableau tableau_;
  const std::function<void()>& before_pivot_;
  Variables basic_;
  Variables nonbasic_;
  bool stalled_ = false;
};

}  // namespace

Basis pivot_to_optimum(const Matrix<Rational>& positive_payoffs, const Basis& start,
                       std::optional<std::size_t> bits, const std::function<void()>& before_pivot) {
  if (!bits) {
    return Simplex(ExactTableau(positive_payoffs), before_pivot)
        .run(start, std::numeric_limits<std::size_t>::max());
  }
  // Rounding can make the simplex method cycle, so the number of pivots is capped.
  return Simplex(RoundedTableau(positive_payoffs, std::max<std::size_t>(*bits, 2)), before_pivot)
      .run(start, 20 * (positive_payoffs.rows() + positive_payoffs.columns()));
}

}  // namespace saddle
