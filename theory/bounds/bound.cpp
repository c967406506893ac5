#include "saddle/theory/bounds/bound.hpp"

#include <fmt/format.h>

#include "saddle/theory/bounds/written.hpp"

namespace saddle {

void require_assumptions(const Bound& bound, const Setting& setting) {
  require_valid(setting);
  if (bound.delta) require_valid_delta(*bound.delta);
  const Game& game = setting.game;
  if (bound.shape && game.pairs() != *bound.shape) {
    throw InputError(fmt::format("{} is about {}×{} games, and this one is {}×{}", bound.id,
                                 bound.shape->rows, bound.shape->columns, game.pairs().rows,
                                 game.pairs().columns));
  }
  const std::vector<Pair> points = game.saddle_points();
  if (!bound.takes_any_game && points.size() != 1) {
    const std::string found =
        points.empty() ? "none"
                       : fmt::format("{}, such as {} and {}", points.size(),
                                     game.pair_name(points[0]), game.pair_name(points[1]));
    throw InputError(
        fmt::format("{} assumes exactly one saddle point, and this game has {}", bound.id, found));
  }
  if (bound.require) bound.require(setting);
}

Rational saddle_value(const Game& game) { return game.payoffs()[game.safest_pair()]; }

}  // namespace saddle
