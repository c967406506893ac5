// The command that repeats a check.
#pragma once

#include <string>
#include <string_view>

#include "saddle/theory/evidence/check.hpp"

namespace saddle {

// One shell line that starts with `saddle check`. Options at their defaults are left out. Unless
// the bound is typed, its id names a claim, which speaks of the regret `claimed` and of the learner
// `claimed_learner`; an empty name means the bound's own.
std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options, std::string_view claimed_learner = {});

}  // namespace saddle
