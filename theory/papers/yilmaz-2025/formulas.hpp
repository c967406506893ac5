// Parts of the audited paper's bounds that its steps and figures also use.
#pragma once

#include "saddle/theory/claims/shipped.hpp"

namespace saddle {

// min{TΔ, Δ + (16σ²/Δ)(1 + max{0, ln(Δ²T/16σ²)})}
inline Interval two_rows_formula(const Rational& gap, const Rational& sigma, Count horizon) {
  static const Bound bound = etc_two_rows();
  return bound.formula({Game(Matrix<Rational>{{gap}, {Rational(0)}}), sigma, horizon});
}

// 4σ(e/T)^½, the least λ of Theorems 2 and 3.
inline Interval least_ae_lambda(const Rational& sigma, Count horizon) {
  static const Expression lambda = claim_with_bound("thm3").bound->defaults.at("lambda");
  return lambda({Game(Matrix<Rational>(Shape{1, 1})), sigma, horizon});
}

}  // namespace saddle
