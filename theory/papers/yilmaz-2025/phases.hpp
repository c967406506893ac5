#pragma once

#include <optional>

#include "saddle/learners/schedule.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {

// The paper's t_ij: the first phase of Algorithm 2 with Δ̂ < Δ/2, if the algorithm gets that far.
std::optional<Phase> deciding_phase(const GapCase& gap);

}  // namespace saddle
