// Algorithm 2 of the paper: every candidate is explored k_t times. The loop is in elimination.hpp.
#include "saddle/learners/elimination.hpp"

namespace saddle {
namespace {

Policy prepare_ae(const Task& task) {
  const Schedule schedule = ae_schedule(task.horizon);
  const auto play = [schedule, tuning = task.tuning](auto& bandit) {
    return eliminate(bandit, schedule, tuning,
                     [](const Phase& phase) { return [k = phase.plays()](Pair) { return k; }; });
  };
  return in_both_arithmetics(play, schedule.empty() ? 0 : schedule.front().plays());
}

}  // namespace

const Learner& ae() {
  static const Learner learner{
      "ae", prepare_ae, elimination_traits, {&sampling_option, &rivals_option}};
  return learner;
}

}  // namespace saddle
