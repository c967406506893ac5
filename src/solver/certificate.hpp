#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "saddle/solver/solve.hpp"

namespace saddle {

// The best replies: the actions that earn exactly the value against the other player's strategy.
struct Replies {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
};

// Returns nothing unless both strategies are probability vectors that guarantee the value.
std::optional<Replies> best_replies(const Game& game, const Solution& solution);

}  // namespace saddle
