#include "saddle/theory/bounds/two_games.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/lower_bound.hpp"

namespace saddle {
namespace {

// Returns the first game's saddle point.
Pair require_rivals(const Game& game, const Game& rival) {
  if (game.pairs() != rival.pairs()) {
    throw InputError(fmt::format("the game is {}×{}, but its rival is {}×{}", game.pairs().rows,
                                 game.pairs().columns, rival.pairs().rows, rival.pairs().columns));
  }
  const Pair point = only_saddle_point(game);
  if (only_saddle_point(rival, "the rival") == point) {
    throw InputError("the rival must have its saddle point elsewhere than " +
                     game.pair_name(point));
  }
  if (game.payoffs()[point] != rival.payoffs()[point]) {
    throw InputError(fmt::format(
        "the rival must agree with the game at its saddle point {}, but has {} there for {}",
        game.pair_name(point), exact_text(rival.payoffs()[point]),
        exact_text(game.payoffs()[point])));
  }
  return point;
}

// A learner's expected share of rounds at the first saddle point is at least `on_game` on the one
// game and at most `on_rival` on the other.
std::optional<Interval> information_needed(const Rational& on_game, const Rational& on_rival) {
  if (on_game > 1 || on_rival < 0) return std::nullopt;  // a negative bound
  if (on_game <= on_rival) return 0;
  if (on_rival == 0) return std::nullopt;
  return coin_divergence(on_game, on_rival);
}

}  // namespace

Interval coin_divergence(const Rational& x, const Rational& y) {
  const auto side = [](const Rational& p, const Rational& q) {
    return p == 0 ? Interval(0) : p * ln(Interval(p / q));
  };
  return side(x, y) + side(1 - x, 1 - y);
}

TwoGames two_games(const Bound& bound, const Setting& setting, const Game& rival) {
  if (bound.regret != Regret::gap) {
    throw InputError(
        fmt::format("the lower bounds speak of gap regret only, and {} does not", bound.id));
  }
  if (setting.noise != Noise::gaussian) throw InputError("the lower bounds need Gaussian noise");
  if (bound.learner.traits.uses_k && !setting.tuning.k) {
    throw InputError(fmt::format("{} needs a k: the tuned one would know the game", bound.id));
  }
  const Game& game = setting.game;
  const Pair point = require_rivals(game, rival);
  Setting other = setting;
  other.game = rival;
  require_assumptions(bound, setting);
  require_assumptions(bound, other);
  TwoGames result{setting, rival, bound.formula(setting), bound.formula(other)};

  Rational least_gap = 0;
  Rational best_price = 0;  // the most information that a unit of regret buys
  for (const Pair pair : game.pairs()) {
    if (pair == point) continue;
    const Rational gap = game.gap(pair);
    const Rational distance = (game.payoffs()[pair] - rival.payoffs()[pair]) / setting.sigma;
    if (least_gap == 0 || gap < least_gap) least_gap = gap;
    best_price = std::max(best_price, distance * distance / (2 * gap));
  }
  const Rational& allowed = result.bound.upper();
  result.bought = std::max(allowed, Rational(0)) * best_price;
  result.needed =
      information_needed(1 - allowed / (setting.horizon * least_gap),
                         result.rival_bound.upper() / (setting.horizon * rival.gap(point)));
  return result;
}

}  // namespace saddle
