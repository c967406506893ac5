#pragma once

#include "saddle/game/regret.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {

inline const Estimate& estimate_of(const Summary& summary, Regret regret) {
  return summary.regrets.at(static_cast<std::size_t>(regret));
}

// simulate()'s mean of one regret, with a standard error even for external regret.
Estimate mean_regret(const Learner& learner, Regret regret, const Setting& setting,
                     const SimulateOptions& options);

}  // namespace saddle
