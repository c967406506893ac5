// A look at a command's words before CLI11 reads them, for what it would misread or word badly.
#pragma once

#include <string>
#include <vector>

#include "saddle/cli/command.hpp"

namespace saddle::cli {

// Throws InputError for an option that is given twice, or whose value is empty or missing. If the
// command takes any number of operands, they are moved out of `words` and returned.
std::vector<std::string> screen_words(const Command& command, std::vector<std::string>& words);

}  // namespace saddle::cli
