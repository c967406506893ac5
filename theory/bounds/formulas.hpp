// Parts of the bounds that the audit and the figures also use.
#pragma once

#include "saddle/theory/bounds/bound.hpp"

namespace saddle {

// exp(−kΔ²/16σ²)
Interval misidentification_bound(const Rational& gap, const Rational& sigma, Count k);

// min{TΔ, Δ + (16σ²/Δ)(1 + max{0, ln(Δ²T/16σ²)})}
Interval two_rows_formula(const Rational& gap, const Rational& sigma, Count horizon);

// 4σ(e/T)^½, the least λ of Theorems 2 and 3.
Interval least_ae_lambda(const Rational& sigma, Count horizon);

// Theorems 2 and 4 with |Δ*| in place of Δ*. The paper does not claim these; they show that
// mending the sign would not be enough.
Bound unsigned_theorem2();
Bound unsigned_theorem4();

}  // namespace saddle
