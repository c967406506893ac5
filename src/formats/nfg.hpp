// Gambit's strategic form, with a list of payoffs or of outcomes. The game must have two players
// whose payoffs have a constant sum; player 1 chooses the row, and that player's payoffs are kept
// unchanged. Faults are thrown as Flaws.
#pragma once

#include <string_view>

#include "saddle/game/game.hpp"

namespace saddle::formats {

// Also true of Gambit's extensive form, so that read_nfg can refuse it by name.
bool is_gambit(std::string_view text);

Game read_nfg(std::string_view text);

}  // namespace saddle::formats
