// The options that several commands share, each beside the function that reads it.
#pragma once

#include "saddle/cli/game_input.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle::cli {

Options format_option();
bool wants_json(const Arguments& arguments);

Options stream_options();  // --seed and --threads
Seed seed_from(const Arguments& arguments);

// σ, the horizon, and how the learner is run. What does not apply to the learner is refused.
Options setting_options();
SearchSpace space_from(const Arguments& arguments, const Learner& learner);
Setting setting_from(const Arguments& arguments, const Console& console,
                     const Learner& learner);  // with the game

std::vector<std::string> learner_names();
const Learner& learner_named(const Arguments& arguments, const std::string& name);

Options verdict_options();  // how much evidence to gather
CheckOptions check_options_from(const Arguments& arguments);

}  // namespace saddle::cli
