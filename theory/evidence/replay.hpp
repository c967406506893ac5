// The command that repeats a check.
#pragma once

#include <string>

#include "saddle/theory/evidence/check.hpp"

namespace saddle {

// One shell line that starts with `saddle check`. The bound is at its least λ, and `claimed` is the
// regret that its claim speaks of. Options at their defaults are left out.
std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options);

}  // namespace saddle
