// What the built-in learners share.
#pragma once

#include "saddle/compatibility/built_in.hpp"
#include "saddle/learners/learner.hpp"
#include "saddle/options/option.hpp"

namespace saddle {

// A learner declares each of its options in its own file, and lists it in its Learner.
struct detail::LearnerOption : Option<Tuning> {
  using Option::Option;
};
using detail::LearnerOption;

// The policy of a learner that is written once, for doubles and for rationals.
Policy in_both_arithmetics(const auto& play, Count opening_passes,
                           detail::Shortcuts shortcuts = {}) {
  shortcuts.notes_margins = true;
  return marked_as_built_in({play, play, opening_passes, shortcuts});
}

}  // namespace saddle
