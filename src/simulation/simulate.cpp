#include "saddle/simulation/simulate.hpp"

#include <array>

#include "saddle/game/regret.hpp"
#include "saddle/numeric/moments.hpp"
#include "saddle/simulation/meter.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/solver/solve.hpp"

namespace saddle {
namespace {

constexpr std::array weighted_regrets{Regret::nash, Regret::gap, Regret::absolute};

// A block's plays fit in a Count; those of all runs may not.
template <class Total>
struct Totals {
  Matrix<Total> plays;
  std::array<Moments, weighted_regrets.size()> readings{};
  Moments exploitability{};
  Count fallback_runs = 0;
};

Totals<Integer> run_all(const Simulator& simulator, Shape shape, const std::vector<Meter>& meters,
                        const SimulateOptions& options) {
  Totals<Integer> all{Matrix<Integer>(shape)};
  const auto work = [&](Count first, Count last) -> Merge {
    Totals<Count> block{Matrix<Count>(shape)};
    ExploitabilityMeter exploitability(meters.front());
    simulator.run(options.seed, first, last, [&](const Matrix<Count>& plays, bool fallback) {
      std::ranges::transform(block.plays, plays, block.plays.begin(), std::plus());
      for (std::size_t kind = 0; kind < meters.size(); ++kind) {
        block.readings[kind].add(meters[kind].read(plays));
      }
      block.exploitability.add(exploitability.read(plays));
      block.fallback_runs += fallback ? 1 : 0;
    });
    return [&, last, block = std::move(block)] {
      for (const Pair pair : shape) all.plays[pair] += block.plays[pair];
      for (std::size_t kind = 0; kind < meters.size(); ++kind) {
        all.readings[kind].merge(block.readings[kind]);
      }
      all.exploitability.merge(block.exploitability);
      all.fallback_runs += block.fallback_runs;
      report(options.progress, last, options.runs);
    };
  };
  for_each_block(0, options.runs, simulator.block_size(options.runs), work);
  return all;
}

}  // namespace

Summary simulate(const Learner& learner, const Setting& setting, const SimulateOptions& options) {
  require_valid_runs(options.runs);
  const Simulator simulator(learner, setting);
  const Game& game = setting.game;
  const Rational value = solve(game).value;
  const auto weights = [&](std::size_t kind) {
    return regret_weights(game, weighted_regrets[kind], value);
  };
  std::vector<Meter> meters;
  for (std::size_t kind = 0; kind < weighted_regrets.size(); ++kind) {
    meters.emplace_back(weights(kind));
  }

  const Totals<Integer> totals = run_all(simulator, game.pairs(), meters, options);
  const Matrix<Rational> plays = tabulate(
      game.pairs(), [&](Pair pair) { return Rational(totals.plays[pair]) / options.runs; });
  const auto estimate = [&](std::size_t kind) {
    return Estimate{weighted_sum(weights(kind), plays),
                    meters[kind].unit() * Rational(totals.readings[kind].standard_error())};
  };
  const ExternalRegret external = external_regret(game, plays);
  const Rational per_round = meters.front().unit() / setting.horizon;
  return {.runs = options.runs,
          .value = value,
          .plays = plays,
          .nash = estimate(0),
          .gap = estimate(1),
          .absolute = estimate(2),
          .external = external.row + external.column,
          .fallback_runs = totals.fallback_runs,
          .exploitability = {per_round * Rational(totals.exploitability.mean()),
                             per_round * Rational(totals.exploitability.standard_error())}};
}

}  // namespace saddle
