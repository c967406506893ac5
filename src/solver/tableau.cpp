#include "saddle/solver/tableau.hpp"

namespace saddle {

ExactTableau::ExactTableau(const Matrix<Rational>& payoffs)
    : entries({payoffs.rows() + 1, payoffs.columns() + 2}) {
  const auto side = [&](std::size_t row) -> Integer& { return entries[{row, payoffs.columns()}]; };
  for (std::size_t row = 0; row < payoffs.rows(); ++row) side(row) = 1;
  for (const Pair pair : payoffs.pairs()) {
    side(pair.row) = lcm(side(pair.row), denominator(payoffs[pair]));
  }
  for (const Pair pair : payoffs.pairs()) {
    entries[pair] = numerator(payoffs[pair] * side(pair.row));
    entries[{payoffs.rows(), pair.column}] = -1;
  }
}

void ExactTableau::pivot(Pair at) {
  const Integer element = entries[at];
  for (const Pair pair : entries.pairs()) {
    if (pair.row == at.row || pair.column == at.column) continue;
    mpz_ptr entry = entries[pair].backend().data();
    mpz_mul(entry, entry, element.backend().data());
    mpz_submul(entry, entries[{pair.row, at.column}].backend().data(),
               entries[{at.row, pair.column}].backend().data());
    mpz_divexact(entry, entry, one.backend().data());
  }
  for (std::size_t row = 0; row < entries.rows(); ++row)
    entries[{row, at.column}].backend().negate();
  entries[at] = std::exchange(one, abs(element));
  if (element < 0) {
    for (Integer& entry : entries) entry.backend().negate();
  }
}

RoundedTableau::RoundedTableau(const Matrix<Rational>& payoffs, std::size_t bits)
    : one(1, bits), entries({payoffs.rows() + 1, payoffs.columns() + 2}, Float(0, bits)) {
  for (const Pair pair : payoffs.pairs()) {
    entries[pair] = Float(payoffs[pair], bits);
    entries[{pair.row, payoffs.columns()}] = one;
    entries[{payoffs.rows(), pair.column}] = -one;
  }
}

void RoundedTableau::pivot(Pair at) {
  Float inverse = one;
  mpfr_ui_div(inverse.get(), 1, entries[at].get(), MPFR_RNDN);
  entries[at] = one;
  for (std::size_t column = 0; column < entries.columns(); ++column) {
    entries[{at.row, column}] = entries[{at.row, column}] * inverse;
  }
  Float term = one;
  for (std::size_t row = 0; row < entries.rows(); ++row) {
    if (row == at.row) continue;
    const Float factor = entries[{row, at.column}];
    mpfr_set_zero(entries[{row, at.column}].get(), 1);
    for (std::size_t column = 0; column < entries.columns(); ++column) {
      mpfr_ptr entry = entries[{row, column}].get();
      mpfr_mul(term.get(), factor.get(), entries[{at.row, column}].get(), MPFR_RNDN);
      mpfr_sub(entry, entry, term.get(), MPFR_RNDN);
    }
  }
}

}  // namespace saddle
