// A table as people, spreadsheets, pandas, R and NumPy write it. What the options leave open is
// decided in this order: separator, title, labels, decimal mark. Faults are thrown as Flaws.
#pragma once

#include <string_view>

#include "saddle/formats/read_game.hpp"

namespace saddle::formats {

Game read_table(std::string_view text, const ReadOptions& options);

}  // namespace saddle::formats
