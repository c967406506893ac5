#include "saddle/learners/learner.hpp"

namespace saddle {

Learner make_learner(std::string name, Play play) {
  return {std::move(name), [play = std::move(play)](const Task&) { return Policy{play}; }};
}

const std::vector<Learner>& learners() {
  static const std::vector<Learner> all{etc(),        ae(),          nue(), tsallis(),
                                        optimistic(), ae_repaired(), ucb()};
  return all;
}

}  // namespace saddle
