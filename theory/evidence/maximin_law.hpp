// Which row of a matrix has the greatest least entry, once each entry has had independent standard
// normal noise added. It is how `etc` commits to a row and, on −Aᵀ, to a column.
#pragma once

#include <vector>

#include "saddle/game/matrix.hpp"

namespace saddle {

// The logarithms of two numbers that enclose a chance. The lower may be −∞.
struct LogChance {
  double lower;
  double upper;
};

// The greatest row minimum of `entries` must be 0, and an entry may be infinite. The two numbers
// are within a factor 1 + tolerance, unless that takes more than `most_points` of the integrand.
// It trusts the C library's erfc, exp and log to 16 units in the last place.
LogChance chance_of_leading(const Matrix<double>& entries, std::size_t row, double tolerance,
                            std::size_t most_points);

}  // namespace saddle
