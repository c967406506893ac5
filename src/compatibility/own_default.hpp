// Released programs give --k, --lambda and --delta beside Python learners whose keywords have those
// names, and those keep their own defaults. Only --set and `for` replace one.
#pragma once

#include "saddle/players/player.hpp"

namespace saddle {

// Hides the parameter from a Python learner that can do without it.
inline void keep_own_default(Learner& learner, const std::string& name) {
  if (learner.sources.empty()) return;
  const auto is_its_own = [&](const ParameterSpec& spec) {
    return spec.name == name && (spec.default_value || spec.is_optional);
  };
  std::erase_if(learner.parameters, is_its_own);
  if (!learner.player || learner.player != learner.opponent) return;
  players::Side side = *learner.player;  // from which a match takes its parameters
  std::erase_if(side.parameters, is_its_own);
  if (side.parameters.size() == learner.player->parameters.size()) return;
  std::vector<std::string> sources = std::move(learner.sources);
  learner = players::make_player(std::move(side));
  learner.sources = std::move(sources);
}

}  // namespace saddle
