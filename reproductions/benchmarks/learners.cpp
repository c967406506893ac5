// The learners, timed through simulate(), so that preparing and summarising are counted too.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hwy/targets.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/game/random_game.hpp"
#include "saddle/reproductions/benchmarks/baselines.hpp"
#include "saddle/reproductions/benchmarks/rows.hpp"
#include "saddle/reproductions/output/embedded.hpp"
#include "saddle/simulation/simulate.hpp"
#include "saddle/simulation/threads.hpp"

namespace saddle::bench {
namespace {

constexpr Count usual_horizon = 10'000;

std::vector<Game> random_games(std::size_t size, Count count) {
  std::vector<Game> games;
  for (Count index = 0; index < count; ++index) {
    Random random(default_seed, index);
    games.push_back(random_game({size, size}, 1, random));
  }
  return games;
}

Work simulation(std::string name, const Learner& learner, const std::vector<Game>& games,
                Count horizon, Count runs, int threads = 1, const Tuning& tuning = {}) {
  const auto run = [=] {
    with_threads(threads, [&] {
      for (const Game& game : games) simulate(learner, {game, 1, horizon, tuning}, {.runs = runs});
    });
  };
  return {std::move(name), run, static_cast<double>(runs * std::ssize(games))};
}

Work baseline(std::string name, decltype(plain_loop)* loop, const Game& game) {
  const auto means =
      tabulate(game.pairs(), [&](Pair pair) { return to_double(game.payoffs()[pair]); });
  return {std::move(name), [=, engine = std::mt19937_64()]() mutable {
            benchmark::DoNotOptimize(loop(means, usual_horizon, engine));
          }};
}

void add_tsallis_rows(std::vector<Row>& rows, const Game& game) {
  const std::string size = fmt::format("{0}×{0}", game.pairs().rows);
  const Work scalar = baseline("scalar Newton, " + size, scalar_tsallis, game);
  for (const std::int64_t target : {HWY_AVX3, HWY_AVX2, HWY_NEON}) {
    if ((hwy::SupportedTargets() & target) == 0) continue;
    const std::string name = target == HWY_AVX3 ? "AVX-512" : hwy::TargetName(target);
    Work work = simulation(fmt::format("tsallis, {}, {}", size, name), tsallis(), {game},
                           usual_horizon, 128);
    work.run = [target, run = work.run] {
      hwy::SetSupportedTargetsForTest(target);
      run();
      hwy::SetSupportedTargetsForTest(0);
    };
    rows.push_back({work, scalar, true, target == HWY_AVX3 && game.size() == 4 ? 6.0 : 0});
  }
}

void add_frugal_rows(std::vector<Row>& rows, const Game& example) {
  constexpr Count longest = 1'000'000'000'000;
  rows.push_back({simulation("frugal, 2×2, T = 1e12", frugal(), {example}, longest, 2000),
                  simulation("optimistic, the same", optimistic(), {example}, longest, 20'000),
                  false, 15});
  const std::vector<Game> games = random_games(30, 3);
  rows.push_back({simulation("frugal, 30×30, T = 1e9", frugal(), games, 1'000'000'000, 1),
                  simulation("optimistic, the same games", optimistic(), games, 1'000'000'000, 1),
                  false});
}

// On mixed games, where the equilibrium is hardest to keep track of.
void add_player_rows(std::vector<Row>& rows) {
  const Game small = parse_game("[[0.9, 0.2], [0.1, 0.6]]");
  Random random;
  const Game large(tabulate({10, 10}, [&](Pair) { return Rational(random.normal()); }));
  const Work exp3 = simulation("exp3, 2×2", players::exp3(), {small}, usual_horizon, 64);
  rows.push_back({exp3, baseline("one fused loop", fused_exp3, small), false, 1.5});
  rows.push_back({simulation("matrix-ucb, 2×2", players::matrix_ucb(), {small}, usual_horizon, 64),
                  exp3, false, 3});
  rows.push_back({simulation("matrix-ucb against uniform, 10×10", players::matrix_ucb(), {large},
                             usual_horizon, 8, 1, {.opponent = "uniform"}),
                  baseline("GLPK afresh in each round", fresh_matrix_ucb, large), true, 10});
}

}  // namespace

std::vector<Row> learner_rows() {
  const Game example = parse_game(embedded_file("games/example.csv"));
  const auto on_example = [&](const Learner& learner, Count horizon, const char* suffix) {
    return simulation(fmt::format("{}, 2×2, T = {}", learner.name, suffix), learner, {example},
                      horizon, 100'000);
  };
  std::vector<Row> rows{{on_example(ae(), usual_horizon, "1e4"),
                         baseline("drawing every payoff", plain_loop, example), true, 200}};
  for (const Learner& learner : {ae(), nue(), optimistic()}) {
    rows.push_back({on_example(learner, 1'000'000'000'000, "1e12"),
                    on_example(learner, usual_horizon, "1e4"), false, 6});
  }
  const std::vector<Game> games = random_games(5, 20);
  rows.push_back({simulation("nue, 20 random 5×5 games", nue(), games, usual_horizon, 2000),
                  simulation("ae, the same games", ae(), games, usual_horizon, 2000), false, 20});
  add_frugal_rows(rows, example);
  add_tsallis_rows(rows, example);
  add_tsallis_rows(rows, random_games(10, 1)[0]);
  add_player_rows(rows);
  rows.push_back({simulation("ae, two threads", ae(), {example}, usual_horizon, 1'000'000, 2),
                  simulation("ae, one thread", ae(), {example}, usual_horizon, 1'000'000), true,
                  1.7});
  return rows;
}

}  // namespace saddle::bench
