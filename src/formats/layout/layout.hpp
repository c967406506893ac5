// From a grid of cells to a game: the one place that decides on labels and layout.
#pragma once

#include "saddle/formats/grid.hpp"

namespace saddle::formats {

// Adds its doubts to the grid's warnings. Faults are thrown as Flaws.
Game to_game(Grid& grid, const ReadOptions& options);

}  // namespace saddle::formats
