#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "saddle/solver/solve.hpp"

namespace saddle {

// The actions that earn just the value against the other player's strategy.
struct Replies {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
};

// Nothing unless the solution is certified.
std::optional<Replies> best_replies(const Game& game, const Solution& solution);

}  // namespace saddle
