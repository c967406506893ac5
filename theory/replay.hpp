// A check in words: what it found, and the command that repeats it.
#pragma once

#include <string>

#include "saddle/theory/check.hpp"

namespace saddle {

// One shell line that starts with `saddle check`. The bound is at its least λ, and `claimed` is the
// regret that its claim speaks of. Options at their defaults are left out.
std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options);

// `[[0],[-1]], σ = 0.01, T = 10000`, and k if it was given.
std::string setting_text(const Setting& setting);

// `regret ≥ 10 against a bound of 1.40641`: the end of the enclosure that decided.
std::string comparison_text(const Check& result);

}  // namespace saddle
