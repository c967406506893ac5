// Optimal strategies of a matrix whose entries may be enclosed.
#pragma once

#include <vector>

#include "saddle/game/matrix.hpp"
#include "saddle/language/arithmetic.hpp"

namespace saddle::language {

struct Strategies {
  std::vector<Interval> rows;  // the maximiser's
  std::vector<Interval> columns;
};

// Of an exact matrix, the solver's. Strategies can jump where they are not unique, so for any other
// it throws an uncertain Fault unless it proves them unique throughout the enclosure.
Strategies optimal_strategies(const Matrix<Interval>& payoffs, const Meter& meter);

}  // namespace saddle::language
