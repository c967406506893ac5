// The options that several commands share, each beside the function that reads it.
#pragma once

#include "saddle/cli/command.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle::cli {

Option game_operand();
Options reading_options();
Game game_from(const Arguments& arguments);

Options format_option();
bool wants_json(const Arguments& arguments);

Options stream_options();  // --seed and --threads
Seed seed_from(const Arguments& arguments);

// σ, the horizon, and how the learner is run. What does not apply to the learner is refused.
Options setting_options();
SearchSpace space_from(const Arguments& arguments, const Learner& learner);
Setting setting_from(const Arguments& arguments, const Learner& learner);  // with the game

Options verdict_options();  // --claim, --runs and --alpha
Bound bound_from(const Arguments& arguments);
CheckOptions check_options_from(const Arguments& arguments);

}  // namespace saddle::cli
