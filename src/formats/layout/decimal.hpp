// Reading the cells of a table as numbers, with one decimal mark for them all.
#pragma once

#include <optional>

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

struct Notation {
  DecimalMark mark = DecimalMark::point;
  bool groups_thousands = false;  // the other mark is known to be the thousands separator
};

// From the option, or else the first payoff that has only one reading, such as `0,5` or `1,234.5`.
Notation guess_notation(const Matrix<Cell>& cells, std::optional<DecimalMark> given);

// Nothing if the cell is not a number. Throws a Flaw if it is one, but past the limits, ambiguous,
// or in the other notation.
std::optional<Rational> payoff_of(const Cell& cell, Notation notation);

}  // namespace saddle::formats
