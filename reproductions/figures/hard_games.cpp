// How near each learner comes to the lower bound, on games whose entries have many scales.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/figures/figures.hpp"
#include "saddle/reproductions/output/figure.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/simulation/simulate.hpp"
#include "saddle/theory/bounds/lower_bound.hpp"

namespace saddle {
namespace {

constexpr Count hard_horizon = 1'000'000'000'000;
constexpr Count hard_game_count = 200;

Game hard_game(Shape shape, Random& random) {
  return Game(tabulate(shape, [&](Pair pair) -> Rational {
    if (pair == Pair{}) return 0;
    const Rational size(std::pow(10, 6 * random.uniform() - 3));
    const bool is_positive = pair.row == 0 || (pair.column != 0 && random.index(2) == 0);
    return is_positive ? size : -size;
  }));
}

// c*·ln T + ΣΔ
double floor_regret(const Game& game) {
  double total = to_double(asymptotic_lower_bound(game, 1).constant) * std::log(hard_horizon);
  for (const Pair pair : game.pairs()) total += to_double(game.gap(pair));
  return total;
}

// In rising order. Every learner gets the same games.
std::vector<double> ratios_to_floor(const Learner& learner, std::size_t size, Count runs,
                                    Seed seed) {
  std::vector<double> ratios;
  for_each_block(0, hard_game_count, 1, [&](Count index, Count /*last*/) -> Merge {
    Random random(derive_seed(seed, "hard games", size), index);
    const Game game = hard_game({size, size}, random);
    const Summary summary = simulate(learner, {game, 1, hard_horizon}, {runs, random()});
    return
        [&, ratio = to_double(summary.gap.mean) / floor_regret(game)] { ratios.push_back(ratio); };
  });
  std::ranges::sort(ratios);
  return ratios;
}

}  // namespace

Exhibit hard_games_figure(const Context& context) {
  const Count runs = context.runs.value_or(50);
  const std::vector<Learner> contenders{ae(), ae_repaired(), optimistic(), frugal()};
  Table summary{{"size", "learner", "median", "nine in ten below", "worst"}};
  std::vector<Figure> quantiles;  // three for each of its rows
  Table data{{"size", "learner", "share", "ratio", "lower", "upper"}};
  Plot plot{"share", "share of the games", "regret / (c* ln T + ΣΔ)"};
  plot.charts_across = 2;
  plot.settings = "set logscale y\nset format y '10^{%T}'\nset yrange [0.1:1e10]\nset ytics 100";
  plot.mark_interval = 20;
  for (const std::size_t size : {2, 3}) {
    const std::string name = fmt::format("{0}×{0}", size);
    Chart& chart = plot.charts.emplace_back(Chart{"Hard " + name + " games"});
    for (const Learner& learner : contenders) {
      const std::vector<double> ratios = ratios_to_floor(learner, size, runs, context.seed);
      const auto ratio_at = [&](Count rank) {
        return rounded_text(Rational(ratios.at(std::clamp<Count>(rank, 1, hard_game_count) - 1)),
                            3);
      };
      for (Count rank = 1; rank <= hard_game_count; ++rank) {
        // The ranks between which the true quantile lies, by the normal approximation.
        const double share = static_cast<double>(rank) / hard_game_count;
        const Count spread =
            std::lround(band_errors * std::sqrt(hard_game_count * share * (1 - share)));
        data.rows.push_back({name, learner.name, fmt::to_string(share), ratio_at(rank),
                             ratio_at(rank - spread), ratio_at(rank + spread)});
      }
      summary.rows.push_back({name, learner.name});
      for (const Count rank : {hard_game_count / 2, hard_game_count * 9 / 10, hard_game_count})
        quantiles.push_back(rounded_figure(Rational(ratios.at(rank - 1)), 3));
      chart.curves.push_back({learner.name,
                              style_of(learner.name),
                              "ratio",
                              {{"size", name}, {"learner", learner.name}}});
      report(context.progress, std::ssize(summary.rows), 2 * std::ssize(contenders));
    }
  }
  const bool is_scientific = wants_scientific(quantiles);
  for (std::size_t index = 0; index < quantiles.size(); ++index)
    summary.rows[index / 3].push_back(figure_text(quantiles[index], is_scientific));
  return {
      "Regret over the lower bound, on hard games",
      fmt::format(
          "The quantiles of mean gap regret over c*·ln T + ΣΔ, with 95% bands, on {} games of {} "
          "runs each at T = 1e12 and σ = 1. The saddle point is 0, and every other entry is ±10^U "
          "with U uniform from −3 to 3. The lower bound is an asymptote, so a ratio below 1 is no "
          "contradiction. So few runs miss rare costly ones. frugal has no proof, and its "
          "constants were tuned on such games.",
          hard_game_count, runs),
      summary,
      true,
      plot,
      data};
}

}  // namespace saddle
