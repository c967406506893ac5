#include "saddle/solver/pivoting.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace saddle {
namespace {

// Row i says: basic variable i = (side i − Σ_j entry(i,j) · nonbasic variable j) / divisor. The
// last row is the objective. There are two right-hand sides: the true one and a feasible stand-in.
// Pivots are fraction-free (Bareiss, Edmonds): each entry stays a minor of the original matrix.
// Given a number of bits, the divisor is kept at that length instead, and the entries are rounded.
class Tableau {
 public:
  Tableau(const Matrix<Rational>& payoffs, std::optional<std::size_t> bits)
      : bits_(bits),
        rows_(payoffs.rows()),
        columns_(payoffs.columns()),
        entries_({rows_ + 1, columns_ + 2}),
        basic_(rows_),
        nonbasic_(columns_) {
    // Variables 0 … l − 1 are the y_j, and l + i is the slack of row i.
    std::iota(nonbasic_.begin(), nonbasic_.end(), 0);
    std::iota(basic_.begin(), basic_.end(), columns_);
    for (std::size_t row = 0; row < rows_; ++row) side(row) = 1;
    for (const Pair pair : payoffs.pairs()) {
      side(pair.row) = lcm(side(pair.row), denominator(payoffs[pair]));
    }
    for (const Pair pair : payoffs.pairs()) {
      entries_[pair] = numerator(payoffs[pair] * side(pair.row));
      cost(pair.column) = -1;
    }
  }

  // Brings in as much of the basis as is regular.
  void adopt(const Basis& basis) {
    for (const std::size_t column : basis.columns) {
      const auto row = std::ranges::find_if(basis.rows, [&](std::size_t candidate) {
        return basic_[candidate] >= columns_ && entries_[{candidate, column}] != 0;
      });
      if (row != basis.rows.end()) pivot({*row, column});
    }
  }

  // The primal method, on the stand-in, mends the costs; the dual method then mends the true side.
  void optimise() {
    for (std::size_t row = 0; row < rows_; ++row) {
      stand_in(row) = divisor_ * std::max(side(row), Integer(1));
    }
    // Rounding could make it cycle.
    std::size_t steps_left = 20 * (rows_ + columns_);
    const auto may_go_on = [&] { return !bits_ || --steps_left > 0; };
    while (primal_step()) {
      if (!may_go_on()) return;
    }
    while (dual_step()) {
      if (!may_go_on()) return;
    }
  }

  Basis basis() const {
    Basis basis;
    for (const std::size_t variable : nonbasic_) {
      if (variable >= columns_) basis.rows.push_back(variable - columns_);
    }
    for (const std::size_t variable : basic_) {
      if (variable < columns_) basis.columns.push_back(variable);
    }
    std::ranges::sort(basis.rows);
    std::ranges::sort(basis.columns);
    return basis;
  }

 private:
  using Variables = std::vector<std::size_t>;

  Integer& cost(std::size_t column) { return entries_[{rows_, column}]; }
  Integer& side(std::size_t row) { return entries_[{row, columns_}]; }
  Integer& stand_in(std::size_t row) { return entries_[{row, columns_ + 1}]; }

  bool primal_step() {
    const auto column = most_negative(nonbasic_, [&](std::size_t j) { return cost(j); });
    if (!column) return false;
    pivot({least_ratio(basic_,
                       [&](std::size_t i) {
                         return std::pair(stand_in(i), entries_[{i, *column}]);
                       }),
           *column});
    return true;
  }

  bool dual_step() {
    const auto row = most_negative(basic_, [&](std::size_t i) { return side(i); });
    if (!row) return false;
    pivot({*row, least_ratio(nonbasic_, [&](std::size_t j) {
             return std::pair(cost(j), -entries_[{*row, j}]);
           })});
    return true;
  }

  // Dantzig's rule; but Bland's, which cannot cycle, after a pivot that gained nothing.
  template <class Amount>
  std::optional<std::size_t> most_negative(const Variables& variables, const Amount& amount) const {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < variables.size(); ++index) {
      if (amount(index) >= 0) continue;
      if (!best ||
          (stalled_ ? variables[index] < variables[*best] : amount(index) < amount(*best))) {
        best = index;
      }
    }
    return best;
  }

  // Among fractions with a positive bottom. Positive payoffs ensure that there is one.
  template <class Fraction>
  std::size_t least_ratio(const Variables& variables, const Fraction& fraction) {
    std::size_t best = 0;
    std::pair<Integer, Integer> least{1, 0};
    for (std::size_t index = 0; index < variables.size(); ++index) {
      auto ratio = fraction(index);
      if (ratio.second <= 0) continue;
      const int order = (ratio.first * least.second).compare(least.first * ratio.second);
      if (order < 0 || (order == 0 && variables[index] < variables[best])) {
        best = index;
        least = std::move(ratio);
      }
    }
    stalled_ = least.first == 0;
    return best;
  }

  void pivot(Pair at) {
    const Integer element = entries_[at];
    if (element == 0) return;  // only rounding can offer it
    const auto divide = bits_ ? mpz_tdiv_q : mpz_divexact;
    for (const Pair pair : entries_.pairs()) {
      if (pair.row == at.row || pair.column == at.column) continue;
      mpz_ptr entry = entries_[pair].backend().data();
      mpz_mul(entry, entry, element.backend().data());
      mpz_submul(entry, entries_[{pair.row, at.column}].backend().data(),
                 entries_[{at.row, pair.column}].backend().data());
      divide(entry, entry, divisor_.backend().data());
    }
    for (std::size_t row = 0; row <= rows_; ++row) entries_[{row, at.column}].backend().negate();
    entries_[at] = std::exchange(divisor_, abs(element));
    if (element < 0) {
      for (Integer& entry : entries_) entry.backend().negate();
    }
    std::swap(basic_[at.row], nonbasic_[at.column]);
    if (bits_) rescale(*bits_);
  }

  void rescale(std::size_t bits) {
    const std::size_t length = msb(divisor_);
    const auto shift = [&](Integer& number) {
      number = length > bits ? number >> (length - bits) : number << (bits - length);
    };
    std::ranges::for_each(entries_, shift);
    shift(divisor_);
  }

  std::optional<std::size_t> bits_;
  std::size_t rows_;
  std::size_t columns_;
  Matrix<Integer> entries_;
  Variables basic_;
  Variables nonbasic_;
  Integer divisor_ = 1;
  bool stalled_ = false;
};

}  // namespace

Basis pivot_to_optimum(const Matrix<Rational>& positive_payoffs, const Basis& start,
                       std::optional<std::size_t> bits) {
  Tableau tableau(positive_payoffs, bits);
  tableau.adopt(start);
  tableau.optimise();
  return tableau.basis();
}

}  // namespace saddle
