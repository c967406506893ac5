// Released programs may copy a built-in policy and replace its `play`. The shortcuts then describe
// a learner that is gone, so they must be dropped before anyone reads them.
#pragma once

#include "saddle/learners/learner.hpp"

namespace saddle {

template <class Number>
struct BuiltInPlay {
  std::function<Outcome(BasicBandit<Number>&)> play;
  detail::Shortcuts shortcuts;

  Outcome operator()(BasicBandit<Number>& bandit) const { return play(bandit); }
};

inline Policy marked_as_built_in(Policy policy) {
  policy.play = BuiltInPlay<double>{std::move(policy.play), policy.shortcuts};
  if (policy.play_exactly)
    policy.play_exactly = BuiltInPlay<Rational>{std::move(policy.play_exactly), policy.shortcuts};
  return policy;
}

// The shortcuts become those of the `play` that the policy has now.
inline Policy without_stale_shortcuts(Policy policy) {
  const auto* const play = policy.play.target<BuiltInPlay<double>>();
  policy.shortcuts = play == nullptr ? detail::Shortcuts() : play->shortcuts;
  const bool exact_is_built_in = policy.play_exactly.target<BuiltInPlay<Rational>>() != nullptr;
  policy.shortcuts.has_stale_exact_form = exact_is_built_in != policy.shortcuts.notes_margins;
  return policy;
}

}  // namespace saddle
