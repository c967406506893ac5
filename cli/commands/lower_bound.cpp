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

// The argument is about every learner, so the one named here plays no part.
Statement any_learner_bound_from(const Request& request) {
  BoundChoice choice = request.bound_choice();
  if (choice.claim || choice.formula) {
    if (!choice.claim) choice.algorithm = "ae";
    return request.bound_for(choice);
  }
  request.allow_if(request.measured({}).depends_on("T"), "horizon",
                   "the limit as T grows; to test a bound, add --claim or --bound");
  if (request.operands.size() > (request.payoff ? 0 : 1))
    throw InputError("a second game serves to test a bound, so it needs --claim or --bound");
  return request.measured({});
}

std::optional<TwoGames> two_games_from(const Request& request, const Console& console,
                                       const Statement& statement, const Game& game) {
  if (!statement.has_right()) return std::nullopt;
  TwoGamesSearch search{.horizon = request.conditions.horizon, .tuning = request.conditions.tuning};
  if (request.operands.size() > (request.payoff ? 0 : 1))
    search.rival = request.game(console, request.operands.size() - 1);
  if (game.size() > 50'000 && !search.horizon) {
    warn(console,
         "the bound is computed on the whole game at each of 15 horizons, which takes minutes for "
         "each 1e6 pairs; --horizon picks one");
  }
  return with_progress(console, [&](const Progress& progress) {
    search.progress = progress;
    return find_two_games(bound_of(statement), game, *request.conditions.sigma, search);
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
      fmt::format("\nWith σ = {}, c* = {}\n", exact_text(sigma),
                  exact_and_rounded(least.constant)) +
      wrapped(
          "As T grows, gap regret on this game is at least c*·ln(T), under Gaussian noise. That "
          "holds for every learner whose regret grows more slowly than any power of T on all games "
          "of this size with one saddle point. It is an asymptote, and not a bound at any one T.");
  if (pairs > 0) {
    text += "\n" +
            wrapped(
                "The cheapest way to rule out every wrong row and column is to play each of "
                "these pairs so many times ln(T):") +
            columns(plays);
  }
  if (pairs > shown) text += fmt::format("  and {} more; --format json has all\n", pairs - shown);
  return text;
}

std::string two_games_text(const Console& console, const TwoGames& argument) {
  const bool refuted = argument.rules_out();
  const Grid figures{
      {"the bound on the game", interval_text(argument.bound)},
      {"the bound on the rival", interval_text(argument.rival_bound)},
      {"information needed to tell them apart",
       argument.needed ? rounded_text(argument.needed->lower(), 6, Rounding::down) + " nats"
                       : "infinite"},
      {"most that the bound lets a learner gather",
       rounded_text(argument.bought, 6, Rounding::up) + " nats"}};
  return fmt::format(
      "\nA rival, whose saddle point is elsewhere: {}\n{}: {} at T = {}.\n{}\n{}",
      game_text(argument.rival), painted(console, refuted ? "refuted" : "inconclusive"),
      refuted ? "no learner can meet this bound" : "these two games do not rule out the bound",
      exact_text(argument.setting.horizon), columns(figures),
      wrapped(refuted ? "To meet the bound on both games, a learner must tell them apart, and the "
                        "plays that this takes cost more regret than the bound allows. That is so "
                        "even if it is told σ and T."
                      : "The bound allows enough plays to tell these games apart. That does not "
                        "show that any learner meets it."));
}

void run_lower_bound(const Request& request, const Console& console) {
  if (request.operands.size() > (request.payoff ? 1 : 2))
    throw InputError("lower-bound takes a game and at most one rival");
  request.require("sigma");
  const Rational sigma = *request.conditions.sigma;
  const Statement statement = any_learner_bound_from(request);
  request.settle({statement}, false);
  const std::optional<Game> made = request.family_game(request.measured({}));
  const Game game = made ? *made : request.game(console);
  const LowerBound least = asymptotic_lower_bound(game, sigma);
  const std::optional<TwoGames> argument = two_games_from(request, console, statement, game);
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
  return with_options(
      {"lower-bound", "Find the least gap regret possible on a game, or rule out a bound",
       "saddle lower-bound '[[0,1e4],[0,-1]]' --sigma 1 --claim thm5",
       text_option("GAME", "GAME...",
                   "A file, - for standard input, or a matrix. To test a bound, you may add a "
                   "rival: a game that is hard to tell from the first. Default: search for one")},
      only(setting_options(), {"sigma", "horizon", "k", "set"}) +
          all_but(bound_options(), {"algorithm", "regret", "delta", "fact"}) + format_option() +
          game_options(),
      run_lower_bound);
}

}  // namespace saddle::cli
