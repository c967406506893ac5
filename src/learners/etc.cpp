// Algorithm 1 of the paper: explore, then commit.
#include "saddle/game/extremes.hpp"
#include "saddle/learners/built_in.hpp"

namespace saddle {
namespace {

template <class Number>
Outcome explore_then_commit(BasicBandit<Number>& bandit, const Matrix<Count>& k_each) {
  bandit.explore(k_each);  // lines 3–6
  bandit.end_phase(std::nullopt, [] { return std::vector<Drop>(); });
  // Lines 7–9. This is the saddle point of Â when there is one; otherwise it is completion C3.
  return bandit.commit(Extremes(bandit.estimates()).safest_pair());
}

const LearnerOption k_option{
    whole_option("k", "K", "plays of each pair before it commits", 1'000'000'000'000'000),
    &Tuning::k};

Policy prepare_etc(const Task& task) {
  if (!task.tuning.k) throw InputError("etc needs k, the number of plays of each pair");
  const auto play = [k_each = Matrix<Count>(task.shape, *task.tuning.k)](auto& bandit) {
    return explore_then_commit(bandit, k_each);
  };
  return in_both_arithmetics(play, *task.tuning.k, {.commits_after = task.tuning.k});
}

}  // namespace

const Learner& etc() {
  static const Learner learner{"etc",
                               prepare_etc,
                               {.uses_k = true,
                                .has_phases = true,
                                .is_scale_free = true,
                                .is_deterministic = true,
                                .plays_in_batches = true},
                               {&k_option}};
  return learner;
}

}  // namespace saddle
