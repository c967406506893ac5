// The games that the audit, the tables and the tests keep coming back to.
#pragma once

#include <string_view>

#include "saddle/simulation/setting.hpp"

namespace saddle {

inline constexpr std::string_view example_game = "[[0, 0.5], [-0.5, -0.2]]";
// (2,1) is dropped after one phase, often with an estimate above 0, and later evicts (1,1).
inline constexpr std::string_view stale_game = "[[0, 0.1], [-0.05, -10]]";
// (2,1) is nearly tied with the saddle point, and only the dropped (2,2) could tell against it.
inline constexpr std::string_view near_tie_game = "[[0, 10], [-0.001, -0.1]]";

Setting setting_of(std::string_view game, std::string_view sigma, std::string_view horizon,
                   const Tuning& tuning = {});

}  // namespace saddle
