// Bounds beside the regret that they are meant to bound.
#include <array>

#include <fmt/format.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/game/random_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/embedded.hpp"
#include "saddle/reproductions/exhibit.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/theory/evidence/check.hpp"

namespace saddle {
namespace {

constexpr Count table_k = 25;

std::vector<Bound> seven_bounds() {
  return {theorem1(), theorem2(),     theorem3(),        theorem4(),
          theorem5(), etc_repaired(), optimistic_bound()};
}

Game named_game(std::string_view name) {
  return parse_game(embedded_file(fmt::format("games/{}.csv", name)));
}

// The shares of holds, refuted and inconclusive.
std::array<Rational, 3> verdict_shares(const Bound& bound, std::size_t size, Count horizon,
                                       Count games, const CheckOptions& options) {
  std::array<Rational, 3> shares;
  for_each_block(0, games, 1, [&](Count game, Count /*last*/) -> Merge {
    Random random(derive_seed(options.seed, "table games", size), game);
    const Setting setting{random_game({size, size}, 1, random), 1, horizon, {.k = table_k}};
    const Verdict verdict = check(bound, setting, {.runs = options.runs, .seed = random()}).verdict;
    return [&, verdict] { shares.at(static_cast<std::size_t>(verdict)) += Rational(1) / games; };
  });
  return shares;
}

}  // namespace

Exhibit bounds_table(const Context& context) {
  const std::vector<std::pair<std::string, Rational>> games{
      {"example", 1}, {"one-row", Rational(1) / 2}, {"one-column", Rational(1) / 100},
      {"stale", 1},   {"stale-mirrored", 1},        {"near-tie", 1}};
  const std::array<Count, 4> horizons{1000, 10'000, 1'000'000, 100'000'000};
  const std::vector<Bound> bounds = seven_bounds();
  const CheckOptions options{.runs = context.runs.value_or(CheckOptions().runs),
                             .seed = context.seed};

  Table table{{"game", "sigma", "claim", "horizon", "regret from", "regret to", "bound", "verdict",
               "evidence", "runs"}};
  std::vector<std::string> legend;
  for (const auto& [name, sigma] : games) {
    const Game game = named_game(name);
    legend.push_back(name + " " + inline_text(game));
    for (const Bound& bound : bounds) {
      for (const Count horizon : horizons) {
        const Check result = check(bound, {game, sigma, horizon, {.k = table_k}}, options);
        table.rows.push_back({name, exact_text(sigma), bound.id, exact_text(horizon),
                              rounded_text(result.regret.lower(), 5, Rounding::down),
                              rounded_text(result.regret.upper(), 5, Rounding::up),
                              rounded_text(result.bound.middle(), 5),
                              std::string(name_of(result.verdict)),
                              std::string(name_of(result.evidence)), std::to_string(result.runs)});
        report(context.progress, std::ssize(table.rows),
               std::ssize(games) * std::ssize(bounds) * std::ssize(horizons));
      }
    }
  }
  return {
      "The seven bounds on named games",
      fmt::format("Gaussian noise, k = {}, the least λ, α = {}, and at most {} runs. Sampling "
                  "stops once the verdict is clear, so an enclosure is only as narrow as it had "
                  "to be. The games: {}.",
                  table_k, exact_text(options.alpha), options.runs, fmt::join(legend, "; ")),
      table, true};
}

Exhibit random_games_table(const Context& context) {
  constexpr Count games = 200;
  const std::array<std::size_t, 3> sizes{2, 3, 4};
  const std::array<Count, 3> horizons{2000, 10'000, 100'000};
  const std::vector<Bound> bounds = seven_bounds();
  const CheckOptions options{.runs = context.runs.value_or(1 << 15), .seed = context.seed};

  Table table{{"claim", "size", "horizon", "holds", "refuted", "undecided"}};
  for (const Bound& bound : bounds) {
    for (const std::size_t size : sizes) {
      for (const Count horizon : horizons) {
        Table::Row& row = table.rows.emplace_back(
            Table::Row{bound.id, fmt::format("{0}×{0}", size), exact_text(horizon)});
        for (const Rational& share : verdict_shares(bound, size, horizon, games, options)) {
          row.push_back(fmt::format("{:.3f}", to_double(share)));
        }
        report(context.progress, std::ssize(table.rows),
               std::ssize(bounds) * std::ssize(sizes) * std::ssize(horizons));
      }
    }
  }
  return {
      "The seven bounds on random games",
      fmt::format("The share of {} games of each size, with N(0, 1) entries and a saddle point. "
                  "σ = 1, k = {}, and at most {} runs a game. Such games seldom have the near "
                  "ties and wide gaps that stale estimates need, so this mostly shows the sign "
                  "fault.",
                  games, table_k, options.runs),
      table, true};
}

Exhibit horizons_table(const Context& context) {
  const Count runs = context.runs.value_or(1 << 18);
  const Game game = named_game("stale");
  const std::vector<Bound> bounds{theorem3(), theorem5(), optimistic_bound()};
  constexpr int first = 4;
  constexpr int last = 12;

  Table table{{"learner", "horizon", "mean", "lower", "upper", "claim", "bound", "verdict"}};
  Chart chart{"The stale game " + inline_text(game) + ", σ = 1"};
  for (const Bound& bound : bounds) {
    const std::string& name = bound.learner.name;
    for (int exponent = first; exponent <= last; ++exponent) {
      const Setting setting{game, 1, round_down(power_of_ten(exponent)).convert_to<Count>()};
      const Estimate regret = simulate(bound.learner, setting, {runs, context.seed}).gap;
      const Rational margin = Rational(band_errors) * regret.standard_error;
      const Check result = check(bound, setting, {.runs = runs, .seed = context.seed});
      table.rows.push_back(
          {name, exact_text(setting.horizon), rounded_text(regret.mean, 4),
           rounded_text(regret.mean - margin, 4), rounded_text(regret.mean + margin, 4), bound.id,
           rounded_text(result.bound.middle(), 4), std::string(name_of(result.verdict))});
      report(context.progress, std::ssize(table.rows), std::ssize(bounds) * (last - first + 1));
    }
    chart.curves.push_back({name, name, "mean", {{"learner", name}}});
    chart.curves.push_back({bound.id, name, "bound", {{"learner", name}}, true});
  }
  return {
      "Regret against the horizon on the stale game",
      fmt::format("Mean gap regret of {} runs, with a 95% band from lower to upper, beside each "
                  "learner's bound (dashed). The verdict comes from the rigorous interval, not "
                  "from the band; at long horizons it can refute a logarithmic bound but not "
                  "confirm one.",
                  runs),
      table, true,
      Plot{"horizon",
           "horizon T",
           "expected gap regret",
           {chart},
           1,
           "set logscale xy\nset format xy '1e%T'\nunset mxtics\nunset mytics",
           1}};
}

}  // namespace saddle
