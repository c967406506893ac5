// Bounds with a threshold λ, which may be raised above its least value.
#pragma once

#include <string>

#include "saddle/theory/bounds/bound.hpp"

namespace saddle {

// Completes `bound` with the formula `lam = least_lambda; body`.
Bound with_threshold(Bound bound, const std::string& least_lambda, const std::string& body);

bool has_threshold(const Bound& bound);
// The same bound at another λ. It must have a threshold.
Bound at_lambda(Bound bound, const Rational& lambda);

}  // namespace saddle
