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
  const bool has_coins = setting.noise == Noise::bernoulli;
  const bool is_scaled = is_scale_free && !has_coins;
  const Rational centre = is_scaled ? game.row_minimum(game.safest_pair().row) : 0;
  const Rational unit = is_scaled ? setting.sigma : 1;
  const auto shown = [&](Pair pair) { return (game.payoffs()[pair] - centre) / unit; };
  const auto coin = [&](Pair pair) {
    return Coin{to_double(game.payoffs()[pair]), to_double(1 - game.payoffs()[pair])};
  };
  return {{tabulate(game.pairs(), shown), setting.sigma / unit, setting.noise,
           has_coins ? tabulate(game.pairs(), coin) : Matrix<Coin>()},
          centre,
          unit};
}

}  // namespace saddle
