// One run, phase by phase.
#pragma once

#include <tuple>
#include <vector>

#include "saddle/simulation/simulator.hpp"

namespace saddle {

struct Trace {
  std::vector<PhaseRecord> phases;  // in the units of the game
  Outcome outcome;
  Matrix<Count> plays;
};

inline Trace trace_of(const Simulator& simulator, Seed seed, Count run) {
  const ScaledWorld& world = simulator.world();
  Trace trace;
  const auto keep = [&](PhaseRecord phase) {
    for (const Pair pair : phase.plays.pairs()) {
      Rational& estimate = phase.estimates[pair];
      if (phase.plays[pair] > 0) estimate = estimate * world.unit + world.centre;
    }
    if (phase.tolerance) *phase.tolerance *= world.unit;
    trace.phases.push_back(std::move(phase));
  };
  // Under discrete noise a run in doubles might have to be repeated, which a trace cannot show.
  const bool in_rationals = world.noise != Noise::gaussian && has_exact_form(simulator.policy());
  std::tie(trace.outcome, trace.plays) =
      simulator.run_once(seed, run, {.in_rationals = in_rationals, .observer = {.on_phase = keep}});
  return trace;
}

}  // namespace saddle
