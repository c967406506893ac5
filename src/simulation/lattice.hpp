// Discrete noise, for a learner that works in doubles. Every sum and mean that it sees is rounded
// once, from its exact value, so estimates that tie exactly also tie in doubles, and none are out
// of order.
#pragma once

#include "saddle/simulation/world.hpp"

namespace saddle {

// Payoffs over their common denominator: n of them sum to (n·base + steps·step)/denominator.
struct Lattice {
  explicit Lattice(const World<Rational>& world);

  Matrix<double> bases;
  double step = 0;
  double denominator = 1;
  // At least the denominator and any one payoff's numerator; infinite if doubles cannot hold them.
  double reach;
};

class LatticeBandit final : public SimulatedBandit<double> {
 public:
  // The three must outlive the bandit.
  LatticeBandit(const World<double>& world, const World<Rational>& exact, const Lattice& lattice,
                Count horizon, Engine engine, Observer observer, Heartbeat heartbeat);

 private:
  double draw(Pair pair, Count times) override;
  double mean_of(Pair pair) override;
  double quotient(Pair pair, Count times, Count steps, Count divisor) const;

  const World<Rational>& exact_;
  const Lattice& lattice_;
  Matrix<Count> steps_;
};

}  // namespace saddle
