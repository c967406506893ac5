// A learner prepared for a setting: makes run r of seed s, whichever engine and arithmetic it
// takes.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "saddle/learners/offers.hpp"
#include "saddle/simulation/delegate.hpp"
#include "saddle/simulation/lattice.hpp"

namespace saddle {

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
  const Offers& offers() const { return offers_; }
  // The plays that every run begins with.
  const Matrix<Count>& opening() const { return opening_; }

  // How many of `runs` runs to give one thread at a time. It does not depend on the threads.
  Count block_size(Count runs) const;

  // Makes the runs first … last − 1 on the calling thread, or has its Delegate make them.
  void run(Seed seed, Count first, Count last, const OnRun& on_run) const;

  Trace trace(Seed seed, Count run) const;

  // Makes one run, or the start of a long one, so that a learner that cannot play throws.
  void rehearse(Seed seed) const;

 private:
  struct Stage {
    Engine engine;
    Observer observer = {};
    Heartbeat heartbeat = {};
  };

  // Calls action(bandit, play), in rationals if asked for or if the setting needs them.
  void on_stage(const Stage& stage, bool exactly, const auto& action) const;
  Outcome make_run(auto& bandit, const auto& play, Seed seed, Count run) const;
  bool uses_lanes() const;

  Policy policy_;
  Offers offers_;
  Count horizon_;
  Engine engine_;
  bool plays_in_batches_;
  Matrix<Count> opening_;
  // The learner sees (payoff − centre) / unit.
  Rational centre_ = 0;
  Rational unit_ = 1;
  World<Rational> exact_world_;
  std::optional<World<double>> world_;  // unless every run is in rationals
  std::optional<Lattice> lattice_;      // with world_, under discrete noise
  const Delegate* delegate_ = Ambient<const Delegate>::current();
  Order order_;  // for the delegate: all but the seed and the runs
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
