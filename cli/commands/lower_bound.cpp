#include "saddle/theory/bounds/lower_bound.hpp"

#include <fmt/format.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/two_games.hpp"

namespace saddle::cli {
namespace {

// The argument is about every learner. The one named here only settles whether a formula may use k.
Bound any_learner_bound_from(const Request& request) {
  BoundChoice choice = request.bound_choice();
  if (!choice.claim) choice.algorithm = request.has("k") ? "etc" : "ae";
  Bound bound = request.bound_for(choice);
  request.allow_lambda_for({bound});
  request.allow_if(bound.learner.traits.uses_k, "k", bound.id);
  return bound;
}

std::optional<TwoGames> two_games_from(const Request& request, const Console& console,
                                       const Game& game, const Rational& sigma) {
  if (!request.has("claim") && !request.has("bound") && !request.has("bound-file")) {
    for (const char* name : {"horizon", "k", "lambda"}) {
      request.allow_if(false, name, "c*; add --claim or --bound");
    }
    if (request.operands.size() > 1) throw InputError("a rival game needs --claim or --bound");
    return std::nullopt;
  }
  TwoGamesSearch search{.horizon = request.conditions.horizon, .tuning = request.conditions.tuning};
  if (request.operands.size() > 1) search.rival = request.game(console, 1);
  const Bound bound = any_learner_bound_from(request);
  if (game.size() > 50'000 && !search.horizon) {
    warn(console,
         "the bound is computed on the whole game at each of 15 horizons, which takes minutes for "
         "each 1e6 pairs; --horizon picks one");
  }
  return with_progress(console, [&](const Progress& progress) {
    search.progress = progress;
    return find_two_games(bound, game, sigma, search);
  });
}

Json two_games_json(const TwoGames& argument) {
  return {
      {"verdict", argument.rules_out() ? "refuted" : "inconclusive"},
      {"horizon", argument.setting.horizon},
      {"rival", payoffs_json(argument.rival)},
      {"bound", number_json(argument.bound.upper(), Rounding::up)},
      {"rival_bound", number_json(argument.rival_bound.upper(), Rounding::up)},
      {"bought", number_json(argument.bought, Rounding::up)},
      {"needed", argument.needed ? number_json(argument.needed->lower(), Rounding::down) : Json()}};
}

std::string exact_and_rounded(const Rational& number) {
  const std::string exact = exact_text(number);
  return exact.find('/') == std::string::npos ? exact : exact + " ≈ " + rounded_text(number);
}

std::string constant_text(const Game& game, const Rational& sigma, const LowerBound& least) {
  constexpr std::size_t shown = 20;
  Grid plays;
  std::size_t pairs = 0;
  for (const Pair pair : game.pairs()) {
    if (least.plays[pair] == 0 || ++pairs > shown) continue;
    plays.push_back({game.pair_name(pair), exact_and_rounded(least.plays[pair])});
  }
  std::string text =
      fmt::format("\nWith σ = {}, c* = {}\n", exact_text(sigma), exact_and_rounded(least.constant));
  if (pairs > 0) text += "\nPlays per ln T that rule out the other actions\n" + columns(plays);
  if (pairs > shown) text += fmt::format("  and {} more; --format json has all\n", pairs - shown);
  return text + "\n" +
         wrapped(
             "Under Gaussian noise, a learner whose gap regret grows more slowly than any power of "
             "T, on all games of this size with one saddle point, has at least c*·ln T here in the "
             "long run. That is an asymptote, and not a bound at any one T.");
}

std::string two_games_text(const Console& console, const TwoGames& argument) {
  const bool refuted = argument.rules_out();
  const Grid figures{
      {"bound on the game", interval_text(argument.bound)},
      {"bound on the rival", interval_text(argument.rival_bound)},
      {"information bought", rounded_text(argument.bought, 6, Rounding::up)},
      {"information needed",
       argument.needed ? rounded_text(argument.needed->lower(), 6, Rounding::down) : "infinite"}};
  return fmt::format(
      "\nRival: {}\nSome learner has this bound at T = {}: {}\n{}\n{}", game_text(argument.rival),
      exact_text(argument.setting.horizon), painted(console, refuted ? "refuted" : "inconclusive"),
      columns(figures),
      wrapped(refuted ? "No learner meets the bound on both games, even one that is told σ and T."
                      : "The bound buys enough to tell these games apart. That does not show that "
                        "any learner has it."));
}

void run_lower_bound(const Request& request, const Console& console) {
  if (request.operands.size() > 2)
    throw InputError("lower-bound takes a game and at most one rival");
  request.require("sigma");
  const Rational sigma = *request.conditions.sigma;
  const Game game = request.game(console);
  const LowerBound least = asymptotic_lower_bound(game, sigma);
  const std::optional<TwoGames> argument = two_games_from(request, console, game, sigma);
  const auto members = [&]() -> Json {
    return {{"constant", least.constant.str()},
            {"plays", matrix_json(least.plays, [](const Rational& each) { return each.str(); })},
            {"sigma", number_json(sigma)},
            {"two_games", argument ? two_games_json(*argument) : Json()}};
  };
  if (answered_in_json(console, request.wants_json(), members)) return;
  console.out << game_text(game) << constant_text(game, sigma, least);
  if (argument) console.out << two_games_text(console, *argument);
}

}  // namespace

Command lower_bound_command() {
  return with_options({"lower-bound", "Find the gap regret that no learner can beat",
                       "saddle lower-bound '[[0,1e4],[0,-1]]' --sigma 1 --claim thm5",
                       text_option("GAME", "GAME...",
                                   "A file, - or a matrix. With a bound, a second one is the "
                                   "rival; default: search for one")},
                      only(setting_options(), {"sigma", "horizon", "k"}) +
                          all_but(bound_options(), {"algorithm", "regret", "delta", "fact"}) +
                          format_option() + reading_options(),
                      run_lower_bound);
}

}  // namespace saddle::cli
