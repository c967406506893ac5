// The payoffs as a learner is shown them. A scale-free one sees (A − v)/σ, which doubles hold best.
#pragma once

#include "saddle/simulation/world.hpp"

namespace saddle {

// The world's means are (payoff − centre)/unit.
struct ScaledWorld : World<Rational> {
  Rational centre;
  Rational unit;
};

inline ScaledWorld scaled_world(const Setting& setting, bool is_scale_free) {
  const Game& game = setting.game;
  const std::optional<int> tails = detail::tails_payoff(setting.noise);
  const bool is_scaled = is_scale_free && !tails;
  const Rational centre = is_scaled ? game.maximin() : 0;
  const Rational unit = is_scaled ? setting.sigma : 1;
  const auto shown = [&](Pair pair) { return (game.payoffs()[pair] - centre) / unit; };
  const auto coin = [&](Pair pair) {
    const Rational heads = (game.payoffs()[pair] - *tails) / (1 - *tails);
    return Coin{to_double(heads), to_double(1 - heads)};
  };
  return {{tabulate(game.pairs(), shown), setting.sigma / unit, setting.noise,
           tails ? tabulate(game.pairs(), coin) : Matrix<Coin>()},
          centre,
          unit};
}

}  // namespace saddle
