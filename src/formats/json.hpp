// A JSON object with the matrix "payoffs" and, optionally, the lists of strings "row_labels" and
// "column_labels". Other members are skipped. Faults are thrown as Flaws.
#pragma once

#include <cstddef>
#include <string_view>

#include "saddle/game/game.hpp"

namespace saddle::formats {

inline constexpr std::size_t max_json_depth = 100;

Game read_json(std::string_view text);

}  // namespace saddle::formats
