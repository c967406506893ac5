#pragma once

#include "saddle/game/regret.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {

// simulate()'s mean of one regret, with a standard error even for external regret.
Estimate mean_regret(const Learner& learner, Regret regret, const Setting& setting,
                     const SimulateOptions& options);

}  // namespace saddle
