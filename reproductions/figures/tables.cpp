// Bounds beside the regret that they are meant to bound.
#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/game/random_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/figures/figures.hpp"
#include "saddle/reproductions/output/embedded.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"
#include "saddle/theory/evidence/case_counts.hpp"

namespace saddle {
namespace {

constexpr Count table_k = 25;

std::vector<Statement> tabled_bounds() {
  return {theorem1(), theorem2(),     theorem3(),          theorem4(),
          theorem5(), etc_repaired(), ae_repaired_bound(), optimistic_bound()};
}

NamedGame named_game(const std::string& name) {
  return {name, parse_game(embedded_file(fmt::format("games/{}.csv", name)))};
}

Sweep stale_sweep(const Context& context, std::vector<Statement> bounds, int first, int last,
                  Count runs) {
  Sweep sweep{.games = {named_game("stale")},
              .bounds = std::move(bounds),
              .sigmas = {1},
              .runs = context.runs.value_or(runs),
              .seed = context.seed,
              .progress = context.progress};
  for (int exponent = first; exponent <= last; ++exponent) {
    sweep.horizons.push_back(round_down(power_of_ten(exponent)).convert_to<Count>());
  }
  return sweep;
}

// Each has a seed of its own, so that the errors of their verdicts are independent.
std::vector<NamedGame> random_games(std::size_t size, Count count, Seed seed) {
  std::vector<NamedGame> games;
  for (Count index = 0; index < count; ++index) {
    Random random(derive_seed(seed, "table games", size), index);
    games.push_back({"", random_game({size, size}, 1, random), random()});
  }
  return games;
}

}  // namespace

Exhibit bounds_table(const Context& context) {
  const std::vector<std::pair<std::string, Rational>> games{
      {"example", 1}, {"one-row", Rational(1) / 2}, {"one-column", Rational(1) / 100},
      {"stale", 1},   {"stale-mirrored", 1},        {"near-tie", 1}};
  std::vector<std::string> legend;
  Sweep sweep;
  sweep.bounds = tabled_bounds();
  sweep.horizons = {1000, 10'000, 1'000'000, 100'000'000};
  sweep.swept = {{"k", {}, {table_k}}};
  sweep.runs = context.runs;
  sweep.seed = context.seed;
  sweep.progress = [&](double share) {
    context.progress((static_cast<double>(legend.size()) + share) /
                     static_cast<double>(games.size()));
  };
  std::vector<SweepRow> rows;
  for (const auto& [name, sigma] : games) {
    sweep.games = {named_game(name)};
    sweep.sigmas = {sigma};
    for (SweepRow& row : run_sweep(sweep)) rows.push_back(std::move(row));
    legend.push_back(name + " " + inline_text(sweep.games[0].game));
  }
  Exhibit exhibit = sweep_exhibit(sweep, rows);
  exhibit.title = "Each bound beside the mean regret, on named games";
  exhibit.caption +=
      fmt::format(" λ is the least allowed. The games: {}.", fmt::join(legend, "; "));
  exhibit.plot.reset();
  return exhibit;
}

Exhibit random_games_table(const Context& context) {
  constexpr Count games = 200;
  const std::array<std::size_t, 3> sizes{2, 3, 4};
  const std::array<Count, 3> horizons{2000, 10'000, 100'000};
  const std::vector<Statement> bounds = tabled_bounds();
  const Count runs = context.runs.value_or(1 << 15);

  Table table{
      {"claim", "size", "horizon", "holds", "refuted", "undecided", "why undecided", "vacuous"}};
  Sweep sweep;
  sweep.sigmas = {1};
  sweep.swept = {{"k", {}, {table_k}}};
  sweep.runs = runs;
  sweep.with_means = false;
  CaseCounts all;
  for (const Statement& bound : bounds) {
    for (const std::size_t size : sizes) {
      for (const Count horizon : horizons) {
        Table::Row& row = table.rows.emplace_back(
            Table::Row{bound.id, fmt::format("{0}×{0}", size), exact_text(horizon)});
        sweep.games = random_games(size, games, context.seed);
        sweep.bounds = {bound};
        sweep.horizons = {horizon};
        CaseCounts cases;
        for (const SweepRow& each : run_sweep(sweep)) cases.add(each.check.value());
        const auto share = [](Count count) {
          return fmt::format("{:.3f}", static_cast<double>(count) / games);
        };
        const Count open = cases.undecided.total();
        row.insert(
            row.end(),
            {share(CaseCounts::sum(cases.held)), share(CaseCounts::sum(cases.failed)), share(open),
             open == 0 ? "" : cases.undecided.text(), share(CaseCounts::sum(cases.vacuous))});
        all.add(cases);
        report(context.progress, std::ssize(table.rows),
               std::ssize(bounds) * std::ssize(sizes) * std::ssize(horizons));
      }
    }
  }
  return {
      "The bounds on random games",
      fmt::format("The share of {} games of each size, with N(0, 1) entries and a saddle point. "
                  "σ = 1, k = {}, and at most {} runs a game. The checks are {}. A game on which "
                  "no learner "
                  "could exceed the bound is vacuous, and is not counted under \"holds\". Random "
                  "games seldom have the near ties and wide gaps that make "
                  "a stale estimate matter, so this mostly shows the negative gaps of Theorems 1, "
                  "2 and 4.",
                  games, table_k, runs, all.text()),
      table, true};
}

Exhibit horizons_table(const Context& context) {
  Sweep sweep = stale_sweep(
      context, {theorem3(), theorem5(), ae_repaired_bound(), optimistic_bound()}, 4, 12, 1 << 17);
  sweep.with_asymptote = true;
  Exhibit exhibit = sweep_exhibit(sweep, run_sweep(sweep));
  exhibit.title = "Regret against the horizon on the stale game";
  exhibit.caption = fmt::format(
      "The game {}, with each learner's bound dashed. ae-repaired and optimistic are not in the "
      "paper. {} "
      "At long horizons sampling can refute a logarithmic bound but not confirm one.",
      inline_text(sweep.games[0].game), exhibit.caption);
  return exhibit;
}

Exhibit crossing_figure(const Context& context) {
  const Sweep sweep = stale_sweep(context, {theorem3()}, 3, 10, 1 << 15);
  const std::vector<SweepRow> rows = run_sweep(sweep);
  Exhibit exhibit = sweep_exhibit(sweep, rows);
  const std::string game = inline_text(sweep.games[0].game);
  exhibit.title = "Measured regret of Algorithm 2 against the bound of Theorem 3";
  exhibit.caption = fmt::format(
      "Algorithm 2 on the game {} with σ = 1: the mean of {} runs, and the printed bound.", game,
      *sweep.runs);
  const SweepRow& last = rows.back();
  if (last.check->verdict == Verdict::refuted && last.ratio()) {
    exhibit.caption += fmt::format(" At T = {} the regret is {} times the bound.",
                                   exact_text(last.horizon), rounded_text(*last.ratio(), 2));
  }
  exhibit.is_for_reading = false;

  // Each curve is named where it runs, in place of a key.
  Plot& plot = *exhibit.plot;
  plot.is_compact = true;
  plot.y_label = "mean regret";
  Chart& chart = plot.charts[0];
  chart.title = "The game " + game + ", σ = 1";
  chart.curves[1].style = 1;
  const SweepRow& anchor = rows[rows.size() - 3];
  chart.settings += fmt::format(
      "\n  set label 1 \"Algorithm 2,\\nmeasured\" at {0},{1} right offset 0,2.2 textcolor rgb "
      "colour(0)\n  set label 2 \"Theorem 3,\\nas printed\" at {0},{2} left offset 0,-0.8 "
      "textcolor "
      "rgb colour(1)",
      anchor.horizon, rounded_text(anchor.estimate->mean), rounded_text(*anchor.bound()));
  return exhibit;
}

}  // namespace saddle
