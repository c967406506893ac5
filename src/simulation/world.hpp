// The true payoffs and their noise, and the bandit that draws from them.
#pragma once

#include <cmath>
#include <type_traits>

#include "saddle/simulation/setting.hpp"

namespace saddle {

template <class Number>
struct World {
  Matrix<Number> means;
  Number sigma;
  Noise noise = Noise::gaussian;

  // The sum of `times` payoffs. Both number types make the same draws from the same stream.
  Number draw(Pair pair, Count times, Random& random) const {
    Number expected = means[pair] * static_cast<Number>(times);
    switch (noise) {
      case Noise::gaussian:
        return expected + sigma * Number(std::sqrt(static_cast<double>(times)) * random.normal());
      case Noise::rademacher:
        return expected + sigma * static_cast<Number>(2 * random.binomial(times, 0.5) - times);
      case Noise::bernoulli:
        return static_cast<Number>(random.binomial(times, static_cast<double>(means[pair])));
      case Noise::none:
        break;
    }
    return expected;
  }
};

template <class Number>
class SimulatedBandit final : public BasicBandit<Number> {
 public:
  // The world must outlive the bandit.
  SimulatedBandit(const World<Number>& world, Count horizon, Engine engine = Engine::batched,
                  Observer observer = {})
      : BasicBandit<Number>(world.means.pairs(), horizon, world.sigma, std::move(observer)),
        world_(world),
        engine_(engine) {}

  // Starts a run on this stream.
  SimulatedBandit& restart(const Random& stream) {
    this->forget(stream);
    return *this;
  }

 private:
  Number draw(Pair pair, Count times) override {
    if (engine_ == Engine::batched) return world_.draw(pair, times, this->random());
    Number sum = 0;
    for (Count round = 0; round < times; ++round) sum += world_.draw(pair, 1, this->random());
    return sum;
  }

  void record_passes(const Matrix<Count>& wanted) override {
    if (engine_ == Engine::rounds) return this->record_passes_in_order(wanted);
    BasicBandit<Number>::record_passes(wanted);
  }

  const World<Number>& world_;
  Engine engine_;
};

}  // namespace saddle
