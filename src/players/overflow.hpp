#pragma once

#include <string_view>

namespace saddle::players {

// Why a player that divides payoffs by its scale gives up.
inline constexpr std::string_view losses_overflow =
    "the payoffs or their noise are so much larger than the scale that the estimated losses "
    "overflow; try a larger scale, near the size of a payoff";

}  // namespace saddle::players
