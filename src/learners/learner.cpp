#include "saddle/learners/learner.hpp"

namespace saddle {

Learner make_learner(std::string name, Play play) {
  return {std::move(name), [play = std::move(play)](const Task&) { return Policy{play}; }};
}

}  // namespace saddle
