// Chooses between doubles and rationals, so that a learner's plays do not depend on rounding.
#pragma once

#include <optional>

#include "saddle/simulation/lattice.hpp"

namespace saddle {

struct RoundedWorld : World<double> {
  std::optional<Lattice> lattice;  // under discrete noise
};

// Whether `play_exactly` may stand in for `play` unasked.
inline bool has_exact_form(const Policy& policy) {
  return policy.play_exactly && !policy.shortcuts.has_stale_exact_form;
}

// Nothing, if every run must be made in rationals. Throws InputError if the learner has only
// doubles, and they cannot hold the game or would merge entries that it might tell apart.
std::optional<RoundedWorld> rounded_world(const World<Rational>& world, const Policy& policy,
                                          const Setting& setting);

}  // namespace saddle
