// The game that the user names, and the options that settle how it is read.
#pragma once

#include "saddle/cli/command.hpp"
#include "saddle/game/game.hpp"

namespace saddle::cli {

Option game_operand();
Options reading_options();
// Reads that operand. The reader's warnings go to the console.
Game game_from(const Arguments& arguments, const Console& console, std::size_t operand = 0);

}  // namespace saddle::cli
