#pragma once

#include <filesystem>
#include <string>

#include "saddle/game/game.hpp"

namespace saddle::cli {

// A command with a long game is unreadable, and a shell may refuse it. So that game is saved in the
// folder, under a name that its entries give, and the command names the file. If it cannot be
// saved, the command stays whole.
std::string short_command(std::string command, const Game& game,
                          const std::filesystem::path& folder);

}  // namespace saddle::cli
