// Looks for a rival and a horizon at which the two-games argument succeeds.
#include <algorithm>
#include <exception>
#include <map>
#include <vector>

#include "saddle/theory/bounds/lower_bound.hpp"
#include "saddle/theory/bounds/rivalry.hpp"

namespace saddle {
namespace {

constexpr std::size_t actions_tried = 4;
constexpr int leads_tried = 7;

// The pairs that contribute most to c*. Each is evidence against its row if its payoff is below v,
// and otherwise against its column.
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

// The least change to the game that makes the pair's row guarantee a little more than v, or its
// column concede a little less. The margin is the pair's distance from v, divided by `parts`.
Game with_better_action(const Game& game, Pair evidence, const Rational& parts) {
  const Rational value = saddle_value(game);
  const Rational target = value + (value - game.payoffs()[evidence]) / parts;
  return Game(tabulate(game.pairs(), [&](Pair pair) {
    const Rational& payoff = game.payoffs()[pair];
    if (target > value) return pair.row == evidence.row ? std::max(payoff, target) : payoff;
    return pair.column == evidence.column ? std::min(payoff, target) : payoff;
  }));
}

// Visits the rivals that have exactly one saddle point, one at a time since a game may be large.
void for_each_rival(const Game& game, const Progress& progress,
                    const std::function<void(const Game&)>& visit) {
  const std::vector<Pair> pairs = dearest_evidence(game);
  Count done = 0;
  for (const Pair pair : pairs) {
    for (int digits = 0; digits < leads_tried; ++digits) {
      const Game rival = with_better_action(game, pair, power_of_ten(digits));
      if (rival.saddle_points().size() == 1) visit(rival);
      report(progress, ++done, std::ssize(pairs) * leads_tried);
    }
  }
}

// On a large game, evaluating the bound on each rival is expensive. So a rival is skipped if the
// argument could succeed only with a bound below e⁻¹⁰⁰·T on it, unless it halves the information
// bought in the best attempt so far.
bool is_worth_trying(const Rivalry& rivalry, const Interval& value, Count horizon,
                     const TwoGames& best) {
  if (best.rival.size() <= 100) return true;
  if (!rivalry.forces_saddle_point(value, horizon)) return false;
  const Rational bought = rivalry.bought_by(value);
  return bought < 100 || 2 * bought < best.bought || (best.needed && best.needed->upper() == 0);
}

// A refutation beats an inconclusive attempt, and of two refutations the shorter horizon wins.
// Otherwise the smaller ratio of information bought to information needed wins.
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
  const Statement statement(bound);
  std::optional<TwoGames> best;
  std::exception_ptr refusal =
      std::make_exception_ptr(InputError("no rival with one saddle point was found for this game"));
  const auto attempt = [&](const std::function<void()>& work) {
    try {
      work();
    } catch (const InputError&) {
      refusal = std::current_exception();  // a short horizon, say, may be outside the assumptions
    }
  };
  Setting setting{game, sigma, 1, search.tuning};
  std::map<Count, std::optional<Interval>> values;  // of the bound on the game, by horizon
  const auto try_horizon = [&](const Rivalry& rivalry, Count horizon) {
    setting.horizon = horizon;
    const auto [entry, is_new] = values.try_emplace(horizon);
    std::optional<Interval>& value = entry->second;
    if (is_new) attempt([&] { value = value_for_two_games(statement, setting); });
    if (!value || (best && !is_worth_trying(rivalry, *value, horizon, *best))) return;
    attempt([&] {
      TwoGames next = rivalry.argue(statement, setting, *value);
      if (!best || is_stronger(next, *best)) best = std::move(next);
    });
  };
  const auto try_rival = [&](const Game& rival) {
    const Rivalry rivalry(game, rival, sigma);
    if (search.horizon) return try_horizon(rivalry, *search.horizon);
    for (Count horizon = 10; horizon <= max_horizon; horizon *= 10) {
      if (best && best->rules_out() && horizon > best->setting.horizon) return;
      try_horizon(rivalry, horizon);
    }
  };
  require_valid(sigma, 1, {});
  if (search.rival) {
    try_rival(*search.rival);
  } else {
    for_each_rival(game, search.progress,
                   [&](const Game& rival) { attempt([&] { try_rival(rival); }); });
  }
  if (!best) std::rethrow_exception(refusal);
  return *best;
}

}  // namespace saddle
