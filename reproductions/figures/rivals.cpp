// The paper's algorithms beside the players of the work that it cites.
#include <fmt/format.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/game/random_game.hpp"
#include "saddle/numeric/digits.hpp"
#include "saddle/reproductions/figures/figures.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {

Exhibit rivals_figure(const Context& context) {
  const Rational sigma = Rational(1) / 2;
  const Count runs = context.runs.value_or(400);
  Random random(derive_seed(context.seed, "rivals"));
  const Matrix<Rational> drawn = random_game({2, 2}, sigma, random).payoffs();
  const std::vector<NamedGame> games{
      {"a saddle point",
       Game(tabulate(drawn.pairs(),
                     [&](Pair pair) { return rounded_to(drawn[pair], 2, Rounding::nearest); }))},
      {"a mixed equilibrium", parse_game("[[0.9, 0.2], [0.1, 0.6]]")}};
  const std::vector<Learner> contenders{
      etc(), ae(), nue(), players::exp3(), players::matrix_ucb(), tsallis()};

  Table table{{"game", "learner", "horizon", "mean", "lower", "upper"}};
  Plot plot{"horizon", "horizon T", "T × exploitability"};
  plot.charts_across = games.size();
  plot.settings =
      "set logscale xy\nset format x '10^{%T}'\nset autoscale fix\n"
      "set ytics (10, 30, 100, 300, 1000, 3000, 10000)";
  plot.mark_interval = 1;
  Count done = 0;
  for (const NamedGame& game : games) {
    Chart& chart = plot.charts.emplace_back(Chart{"A game with " + game.name});
    for (const Learner& learner : contenders) {
      for (const Count horizon : {100, 300, 1000, 3000, 10'000, 30'000}) {
        const auto [mean, error] =
            simulate(learner, {game.game, sigma, horizon}, {runs, context.seed}).exploitability;
        Table::Row& row =
            table.rows.emplace_back(Table::Row{game.name, learner.name, std::to_string(horizon)});
        append_band(row, horizon * mean, horizon * error);
      }
      // The players that no other figure has take the colours that this one leaves free.
      const std::size_t style = learner.player && learner.name != tsallis().name
                                    ? chart.curves.size() + 1
                                    : style_of(learner.name);
      chart.curves.push_back(
          {learner.name, style, "mean", {{"game", game.name}, {"learner", learner.name}}});
      report(context.progress, ++done, std::ssize(games) * std::ssize(contenders));
    }
  }
  return {"The paper's algorithms beside the players that it cites",
          fmt::format(
              "They do not solve the same problem. etc, ae and nue are one controller that picks "
              "both actions and sees each payoff; all are told σ, and the k of etc is tuned on the "
              "true game. Each of the others is two separate players, here copies of each other, "
              "that pick only their own action. exp3 and tsallis see just that action and the "
              "payoff, and are told to expect payoffs within ±1. matrix-ucb also sees the other's "
              "action, and is told σ. All but tsallis are told T. The first game, {}, is drawn as "
              "for Figure 2 and rounded to two digits. The second, {}, has no saddle point, and so "
              "is outside the paper's assumptions. T × exploitability is what the two sides would "
              "have gained in a run by their best fixed actions. Mean of {} runs with a 95% band, "
              "under Gaussian noise with σ = 0.5.",
              inline_text(games[0].game), inline_text(games[1].game), runs),
          table, false, plot};
}

}  // namespace saddle
