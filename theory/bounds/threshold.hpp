// Bounds with a threshold λ, which with_lambda may raise.
#pragma once

#include <string>

#include "saddle/theory/bounds/bound.hpp"

namespace saddle {

// Completes `bound` with the formula `lam = least_lambda; body`, and with its with_lambda.
Bound with_threshold(Bound bound, const std::string& least_lambda, const std::string& body);

}  // namespace saddle
