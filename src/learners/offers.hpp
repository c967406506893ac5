// What a built-in learner offers beyond playing one run.
//
// The offers are wrapped up with the function that they describe. So a caller who copies a policy
// and replaces its `play` loses them, and is never answered for the learner that was replaced.
#pragma once

#include "saddle/learners/learner.hpp"

namespace saddle {

struct Offers {
  // An exact form: `play_exactly` is the same learner, and `play` notes its margins.
  bool notes_margins = false;
  // An exact law: it plays each pair this often, and commits to the safest pair of its estimates.
  std::optional<Count> commits_after = {};
  // A vector form: simulation/lanes.hpp plays it, at this scale.
  std::optional<double> lane_scale = {};
};

template <class Number>
struct Offering {
  std::function<Outcome(BasicBandit<Number>&)> play;
  Offers offers;

  Outcome operator()(BasicBandit<Number>& bandit) const { return play(bandit); }
};

// The policy of a learner that is written once, for doubles and for rationals.
Policy in_both_arithmetics(const auto& play, Count opening_passes, Offers offers = {}) {
  offers.notes_margins = true;
  return {Offering<double>{play, offers}, Offering<Rational>{play, offers}, opening_passes};
}

inline Offers offers_of(const Policy& policy) {
  const auto* const offering = policy.play.target<Offering<double>>();
  return offering == nullptr ? Offers() : offering->offers;
}

// Whether `play_exactly` may stand in for `play` unasked: not if it is left over from a copy.
inline bool has_exact_form(const Policy& policy) {
  const bool is_built_in = policy.play_exactly.target<Offering<Rational>>() != nullptr;
  return policy.play_exactly && is_built_in == offers_of(policy).notes_margins;
}

}  // namespace saddle
