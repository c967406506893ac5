// Who holds the columns in a match, by the name in Tuning::opponent.
#pragma once

#include <string_view>

#include "saddle/players/player.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

// What a match needs to know of the game, and hides from the players that may not see it.
struct detail::Truth {
  const Setting& setting;
};

namespace players {

// The name that stands for every_opponent.
inline constexpr std::string_view any_opponent = "any";
inline constexpr std::string_view meaning_of_any =
    "The opponent \"any\" means only these: best-response, equilibrium, uniform, each fixed "
    "column, each built-in player, and a copy of the player itself.";
inline constexpr std::string_view best_response_name = "best-response";
inline constexpr std::string_view advice_on_best_response =
    "best-response sees each round's choice in advance. So a player that draws its action at "
    "random must give the probabilities, and not the action that it drew.";

// The fixed rules, each of these columns, the built-in players, and the match's own.
std::vector<std::string> every_opponent(const Learner& match, std::size_t columns);

// The one that the tuning names, or else the usual one. Nothing if the learner moves both sides.
std::optional<std::string> opponent_name(const Learner& learner, const Tuning& tuning);

// The learner, matched with the one of `own` that has this name, if there is any.
Learner against(const Learner& learner, const std::optional<std::string>& name,
                const std::vector<Learner>& own);

bool is_built_in_opponent(const std::string& name);
// J − 1, if the opponent is `column-J`.
std::optional<std::size_t> named_column(const Tuning& tuning);
// If the opponent that the tuning names plays just one.
std::optional<std::size_t> only_column(const Game& game, const Tuning& tuning);

// These throw InputError, naming the cause.
void require_one_sided(const Learner& learner);
void require_opponent(const Learner& learner, const std::string& name);
void require_column(const Tuning& tuning, std::size_t columns);
const Game& true_game(const Task& task, const std::string& opponent);
std::shared_ptr<const Side> opponent_for(const Task& task,
                                         const std::shared_ptr<const Side>& usual);

}  // namespace players
}  // namespace saddle
