// A matrix in brackets, as JSON, Python and NumPy (`[[0, 1], [-1, 0]]`, commas optional) or MATLAB
// (`[0 1; -1 0]`) write it. Entries may be in double quotes. Faults are thrown as Flaws.
#pragma once

#include <string_view>
#include <vector>

#include "saddle/game/game.hpp"

namespace saddle::formats {

// A matrix whose entries are still text, in row-major order.
struct Entries {
  Shape shape;
  std::vector<std::string_view> texts;
};

Entries take_matrix(std::string_view& rest);
Game to_game(const Entries& entries, Labels labels);

// Whether it starts with `[`, or with code such as `A = array([`.
bool is_bracketed(std::string_view text);

// The whole text is one matrix.
Game read_brackets(std::string_view text);

}  // namespace saddle::formats
