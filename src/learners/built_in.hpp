// What the built-in learners share.
#pragma once

#include "saddle/compatibility/edited_policy.hpp"
#include "saddle/learners/learner.hpp"
#include "saddle/options/option.hpp"

namespace saddle {

// A learner declares each of its options in its own file, and lists it in its Learner.
struct detail::LearnerOption : Option<Tuning> {
  using Option::Option;

  // A number that Tuning has no member for. `number_in` reads it.
  LearnerOption(const OptionSpec& spec, const Rational& usual)
      : Option(
            spec,
            [name = spec.name](Tuning& tuning, const OptionValue& value) {
              tuning.others[name] = std::get<Rational>(*value);
            },
            [name = spec.name, usual](const Tuning& tuning) -> OptionValue {
              return tuning.others.contains(name) ? tuning.others.at(name) : usual;
            }) {}

  Rational number_in(const Tuning& tuning) const { return std::get<Rational>(*get(tuning)); }
};
using detail::LearnerOption;

// Whether it is one of learners(), or a match of two of them.
bool is_built_in(const Learner& learner);

// The policy of a learner that is written once, for doubles and for rationals.
Policy in_both_arithmetics(const auto& play, Count opening_passes,
                           detail::Shortcuts shortcuts = {}) {
  shortcuts.notes_margins = true;
  return marked_as_built_in({play, play, opening_passes, shortcuts});
}

}  // namespace saddle
