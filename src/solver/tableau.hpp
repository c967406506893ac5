// The arithmetic of a simplex tableau, exact or rounded. Row i says:
//   basic variable i = side i − Σ_j entry(i,j) · nonbasic variable j,
// up to a positive factor, where side i is its right-hand side. The last row is the objective. The
// last two columns are the true right-hand side and an artificial one that starts feasible.
#pragma once

#include <cstddef>
#include <utility>

#include <mpfr.h>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

// Pivots are fraction-free (Bareiss, Edmonds): each entry stays a minor of the original matrix.
struct ExactTableau {
  explicit ExactTableau(const Matrix<Rational>& payoffs);
  void pivot(Pair at);

  Matrix<Integer> entries;
  Integer one = 1;  // the common denominator of the entries
};

// A wrapper for an MPFR number. Boost's keeps its precision in a global, which threads would share.
class Float {
 public:
  Float(const Rational& value, std::size_t bits) {
    mpfr_init2(&value_, static_cast<mpfr_prec_t>(bits));
    mpfr_set_q(&value_, value.backend().data(), MPFR_RNDN);
  }
  Float(const Float& other) {
    mpfr_init2(&value_, mpfr_get_prec(&other.value_));
    *this = other;
  }
  Float& operator=(const Float& other) {
    if (this != &other) mpfr_set(&value_, &other.value_, MPFR_RNDN);
    return *this;
  }
  ~Float() { mpfr_clear(&value_); }

  mpfr_ptr get() { return &value_; }
  mpfr_srcptr get() const { return &value_; }
  int sign() const { return mpfr_sgn(&value_); }
  int compare(const Float& other) const { return mpfr_cmp(&value_, &other.value_); }

  friend Float operator*(Float left, const Float& right) {
    mpfr_mul(left.get(), left.get(), right.get(), MPFR_RNDN);
    return left;
  }
  friend Float operator-(Float number) {
    mpfr_neg(number.get(), number.get(), MPFR_RNDN);
    return number;
  }

 private:
  __mpfr_struct value_{};
};

// A pivot costs one fixed-precision multiplication for each entry, where an exact pivot costs two
// multiplications and a division of long integers.
struct RoundedTableau {
  RoundedTableau(const Matrix<Rational>& payoffs, std::size_t bits);
  void pivot(Pair at);

  Float one;
  Matrix<Float> entries;
};

// Approximately log₂ of the absolute value of a nonzero number.
inline long magnitude_of(const Integer& number) {
  return static_cast<long>(mpz_sizeinbase(number.backend().data(), 2));
}
inline long magnitude_of(const Float& number) { return mpfr_get_exp(number.get()); }

}  // namespace saddle
