// A learner prepared for a setting: makes run r of seed s, whichever engine and arithmetic it
// takes.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "saddle/simulation/world.hpp"

namespace saddle {

using OnRun = std::function<void(const Matrix<Count>& plays, bool needed_fallback)>;

struct Trace {
  std::vector<PhaseRecord> phases;  // in the units of the game
  Outcome outcome;
  Matrix<Count> plays;
};

class Simulator {
 public:
  // Throws InputError if the setting is invalid, or does not suit the learner.
  Simulator(const Learner& learner, const Setting& setting);

  const Policy& policy() const { return policy_; }

  // How many of `runs` runs to give one thread at a time. It does not depend on the threads.
  Count block_size(Count runs) const;

  // Makes the runs first … last − 1 on the calling thread.
  void run(Seed seed, Count first, Count last, const OnRun& on_run) const;

  Trace trace(Seed seed, Count run) const;

 private:
  // Calls action(world, play) in the setting's arithmetic.
  void in_arithmetic(const auto& action) const;
  bool uses_lanes() const;

  Policy policy_;
  Count horizon_;
  Engine engine_;
  // The learner sees (payoff − centre) / unit.
  Rational centre_ = 0;
  Rational unit_ = 1;
  World<Rational> exact_world_;
  std::optional<World<double>> world_;  // not in exact arithmetic
};

// Calls the learner, and throws std::logic_error if it has not used up the horizon.
template <class Number>
Outcome play_to_end(const auto& play, BasicBandit<Number>& bandit) {
  const Outcome outcome = play(bandit);
  if (bandit.rounds_left() > 0) {
    throw std::logic_error("the learner returned before the horizon; end it with commit()");
  }
  return outcome;
}

}  // namespace saddle
