// From a grid of cells to a game: the one place that decides on labels and layout.
#pragma once

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Adds a warning to the grid for each ambiguity. Errors are thrown as Flaws.
Game to_game(Grid& grid, const ReadOptions& options);

}  // namespace saddle::formats
