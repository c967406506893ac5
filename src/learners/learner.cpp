#include "saddle/learners/built_in.hpp"

namespace saddle {

Learner make_learner(std::string name, Play play) {
  return {std::move(name), [play = std::move(play)](const Task&) { return Policy{play}; }};
}

// A released program may have given its own learner the name of a later built-in one.
bool is_built_in(const Learner& learner) {
  const auto found = std::ranges::find(learners(), learner.name, &Learner::name);
  return found != learners().end() && found->player == learner.player &&
         (learner.player || found->prepare.target_type() == learner.prepare.target_type()) &&
         std::ranges::count(learners(), learner.opponent, &Learner::player) > 0;
}

}  // namespace saddle
