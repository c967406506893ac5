#include "saddle/reproductions/mean_regret.hpp"

#include <algorithm>
#include <vector>

#include "saddle/numeric/moments.hpp"
#include "saddle/simulation/meter.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/simulation/simulator.hpp"

namespace saddle {
namespace {

// External regret is linear in the plays once the two best fixed actions are known. The runs are
// made again to see how that sum spreads.
Rational external_error(const Learner& learner, const Setting& setting,
                        const SimulateOptions& options, const Matrix<Rational>& plays) {
  const Matrix<Rational>& payoffs = setting.game.payoffs();
  const Shape shape = setting.game.pairs();
  std::vector<Rational> row_plays(shape.rows);
  std::vector<Rational> column_plays(shape.columns);
  for (const Pair pair : shape) {
    row_plays[pair.row] += plays[pair];
    column_plays[pair.column] += plays[pair];
  }
  std::vector<Rational> gains(shape.rows);
  std::vector<Rational> losses(shape.columns);
  for (const Pair pair : shape) {
    gains[pair.row] += payoffs[pair] * column_plays[pair.column];
    losses[pair.column] += payoffs[pair] * row_plays[pair.row];
  }
  const std::size_t row = std::ranges::max_element(gains) - gains.begin();
  const std::size_t column = std::ranges::min_element(losses) - losses.begin();
  const auto weight = [&](Pair pair) {
    return payoffs[{row, pair.column}] - payoffs[{pair.row, column}];
  };
  const Meter meter(tabulate(shape, weight));
  const Simulator simulator(learner, setting);
  Moments all;
  for_each_block(0, options.runs, simulator.block_size(options.runs), [&](Count first, Count last) {
    Moments block;
    simulator.run(options.seed, first, last,
                  [&](const Matrix<Count>& run, bool /*fallback*/) { block.add(meter.read(run)); });
    return Merge([&, block, last] {
      all.merge(block);
      report(options.progress, last, options.runs);
    });
  });
  return meter.unit() * Rational(all.standard_error());
}

}  // namespace

Estimate mean_regret(const Learner& learner, Regret regret, const Setting& setting,
                     const SimulateOptions& options) {
  if (regret != Regret::external) {
    const Summary summary = simulate(learner, setting, options);
    if (regret == Regret::nash) return summary.nash;
    return regret == Regret::gap ? summary.gap : summary.absolute;
  }
  const auto pass = [&](double index) {
    SimulateOptions half = options;
    if (options.progress)
      half.progress = [&, index](double share) { options.progress((index + share) / 2); };
    return half;
  };
  const Summary summary = simulate(learner, setting, pass(0));
  return {summary.external, external_error(learner, setting, pass(1), summary.plays)};
}

}  // namespace saddle
