// A matrix in brackets, as JSON, Python and NumPy (`[[0, 1], [-1, 0]]`, commas optional), MATLAB
// and Julia (`[0 1; -1 0]`), Mathematica (`{{0, 1}, {-1, 0}}`) or Sage (`[0 1]` above `[-1 0]`)
// write it.
#pragma once

#include <cstddef>
#include <string_view>

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

struct Bracketed {
  bool nested = false;
  bool side_by_side = false;   // `[[1, 2] [3, 4]]`, which in Julia lists columns
  std::size_t wrapped_at = 0;  // the entries on each line, if a row goes on over equal lines
};

// Adds its rows to the grid. A line that ends in a comma ends its row only if `commas_end_rows`.
Bracketed take_matrix(std::string_view& rest, Grid& grid, bool commas_end_rows);

// As skip_filler, and MATLAB's `%` comments too.
bool skip_code_filler(std::string_view& rest);

// A number as Julia (`1//3`, `1f-3`, `⋅`), Mathematica (`1*^-3`) or Python (`Fraction(1, 3)`) has
// it.
Cell program_number(std::string_view text, Grid& grid);

}  // namespace saddle::formats
