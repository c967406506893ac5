// The distribution of the maximin row of a matrix after independent standard normal noise is added
// to each entry. `etc` commits to this row and, by the same rule on −Aᵀ, to a column.
#pragma once

#include <vector>

#include "saddle/game/matrix.hpp"

namespace saddle {

// The logarithms of a lower and an upper bound on a probability. The lower may be −∞.
struct LogChance {
  double lower;
  double upper;
};

// The probability that `row` is the maximin row. The greatest row minimum of `entries` must be 0,
// and an entry may be infinite. The two bounds are within a factor 1 + tolerance of each other,
// unless that takes more than `most_points` evaluations of the integrand. They assume that the C
// library's erfc, exp and log are accurate to 16 units in the last place.
LogChance chance_of_leading(const Matrix<double>& entries, std::size_t row, double tolerance,
                            std::size_t most_points);

}  // namespace saddle
