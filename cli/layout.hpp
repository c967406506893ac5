// Text for a terminal of 80 columns.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "saddle/cli/program.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle::cli {

using Grid = std::vector<std::vector<std::string>>;

// Aligned to the left, each line indented.
std::string columns(const Grid& grid, std::size_t indent = 2);

// Filled to 80 columns. The first line starts with `lead`, and the rest are indented to match.
std::string wrapped(std::string_view text, std::string_view lead = "");

// In the verdict's colour, on a terminal.
std::string painted(const Console& console, std::string_view verdict);

void warn(const Console& console, std::string_view message);

// `2×3 game`
std::string size_text(const Game& game);

// What was read: the size, then the matrix with its labels, or only labels if it is large.
std::string game_text(const Game& game);

// `k = 25`, and whether it was tuned.
std::string k_text(const Setting& setting);

// The lines that open the output of `simulate` and `check`.
std::string setting_heading(const Learner& learner, const Setting& setting);

// Warns before an experiment that draws so much that it would seem to hang.
void warn_if_slow(const Console& console, const Learner& learner, const Setting& setting,
                  Count runs, std::string_view subject = "this");
// The same, for work that is foreseen in seconds of one core.
void warn_if_slow(const Console& console, double seconds, std::string_view subject);

}  // namespace saddle::cli
