// Looks for a rival and a horizon at which the two-games argument succeeds.
#include <algorithm>
#include <exception>
#include <vector>

#include "saddle/theory/bounds/lower_bound.hpp"
#include "saddle/theory/bounds/two_games.hpp"

namespace saddle {
namespace {

constexpr std::size_t actions_tried = 4;
constexpr int leads_tried = 7;

// The pairs that c* pays most for. Each stands for its row if it is below v, else for its column.
std::vector<Pair> dearest_evidence(const Game& game) {
  const Matrix<Rational> plays = asymptotic_lower_bound(game, 1).plays;
  std::vector<Pair> pairs;
  for (const Pair pair : game.pairs()) {
    if (plays[pair] > 0) pairs.push_back(pair);
  }
  std::ranges::stable_sort(pairs, std::greater(),
                           [&](Pair pair) { return game.gap(pair) * plays[pair]; });
  pairs.resize(std::min(pairs.size(), actions_tried));
  return pairs;
}

// The least change that makes the pair's row guarantee a little more than v, or its column concede
// a little less. That lead is the pair's distance from v, divided by `parts`.
Game with_better_action(const Game& game, Pair evidence, const Rational& parts) {
  const Rational value = saddle_value(game);
  const Rational target = value + (value - game.payoffs()[evidence]) / parts;
  return Game(tabulate(game.pairs(), [&](Pair pair) {
    const Rational& payoff = game.payoffs()[pair];
    if (target > value) return pair.row == evidence.row ? std::max(payoff, target) : payoff;
    return pair.column == evidence.column ? std::min(payoff, target) : payoff;
  }));
}

// Those with one saddle point, made one at a time since a game may be large.
void for_each_rival(const Game& game, const std::function<void(const Game&)>& visit) {
  for (const Pair pair : dearest_evidence(game)) {
    for (int digits = 0; digits < leads_tried; ++digits) {
      const Game rival = with_better_action(game, pair, power_of_ten(digits));
      if (rival.saddle_points().size() == 1) visit(rival);
    }
  }
}

// By the share of the information needed that is bought.
bool is_stronger(const TwoGames& first, const TwoGames& second) {
  if (first.rules_out() != second.rules_out()) return first.rules_out();
  if (first.rules_out() && first.setting.horizon != second.setting.horizon) {
    return first.setting.horizon < second.setting.horizon;
  }
  if (!first.needed || !second.needed) return second.needed.has_value();
  return first.bought * second.needed->lower() < second.bought * first.needed->lower();
}

}  // namespace

TwoGames find_two_games(const Bound& bound, const Game& game, const Rational& sigma,
                        const TwoGamesSearch& search) {
  std::optional<TwoGames> best;
  std::exception_ptr refusal =
      std::make_exception_ptr(InputError("no rival with one saddle point was found for this game"));
  const auto attempt = [&](const Game& rival, Count horizon) {
    try {
      TwoGames next = two_games(bound, {game, sigma, horizon, search.tuning}, rival);
      if (!best || is_stronger(next, *best)) best = std::move(next);
    } catch (const InputError&) {
      refusal = std::current_exception();  // a short horizon, say, may be outside the assumptions
    }
  };
  const auto try_rival = [&](const Game& rival) {
    if (search.horizon) return attempt(rival, *search.horizon);
    for (Count horizon = 10; horizon <= max_horizon; horizon *= 10) {
      if (best && best->rules_out() && horizon > best->setting.horizon) return;
      attempt(rival, horizon);
    }
  };
  if (search.rival) {
    try_rival(*search.rival);
  } else {
    for_each_rival(game, try_rival);
  }
  if (!best) std::rethrow_exception(refusal);
  return *best;
}

}  // namespace saddle
