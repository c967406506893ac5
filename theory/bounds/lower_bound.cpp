#include "saddle/theory/bounds/lower_bound.hpp"

#include <optional>
#include <vector>

#include <fmt/format.h>

#include "saddle/simulation/setting.hpp"

namespace saddle {

Pair only_saddle_point(const Game& game, std::string_view name) {
  const std::vector<Pair> points = game.saddle_points();
  if (points.size() == 1) return points.front();
  throw InputError(fmt::format("a lower bound needs exactly one saddle point, and {} has {}", name,
                               points.empty() ? "none" : std::to_string(points.size())));
}

// An entry below v is evidence against its row, and one above v against its column. No entry is
// both, so each action is ruled out by its own cheapest entry.
LowerBound asymptotic_lower_bound(const Game& game, const Rational& sigma) {
  require_valid(sigma, 1, {});
  const Rational& value = game.payoffs()[only_saddle_point(game)];
  const auto plays = [&](Pair pair) {
    const Rational distance = game.payoffs()[pair] - value;
    return 2 * sigma * sigma / (distance * distance);
  };
  const auto cost = [&](Pair pair) { return game.gap(pair) * plays(pair); };

  const Shape shape = game.pairs();
  std::vector<std::optional<Pair>> cheapest(shape.rows + shape.columns);
  for (const Pair pair : shape) {
    if (game.payoffs()[pair] == value) continue;
    std::optional<Pair>& best =
        cheapest[game.payoffs()[pair] < value ? pair.row : shape.rows + pair.column];
    if (!best || cost(pair) < cost(*best)) best = pair;
  }

  LowerBound result{0, Matrix<Rational>(shape)};
  for (const std::optional<Pair>& pair : cheapest) {
    if (!pair) continue;  // the saddle point's own row or column
    result.plays[*pair] = plays(*pair);
    result.constant += cost(*pair);
  }
  return result;
}

}  // namespace saddle
