// The runs that a verdict takes, against the fewest that any valid test could use on average:
// ln(1/α) over the best expected log wealth of one run. That is found here from a large sample.
#include <algorithm>
#include <cmath>
#include <map>

#include <boost/math/tools/minima.hpp>
#include <fmt/format.h>

#include "saddle/reproductions/benchmarks/rows.hpp"
#include "saddle/simulation/meter.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/evidence/expected_regret.hpp"

namespace saddle::bench {
namespace {

double fewest_runs(const Bound& bound, const Setting& setting, Verdict verdict) {
  constexpr Count runs = 1'000'000;
  const CheckOptions options;
  const Interval range = ExpectedRegret(bound.learner, bound.regret, setting, options).range();
  const double end = to_double(verdict == Verdict::refuted ? range.lower() : range.upper());
  const double limit = to_double(bound.formula(setting).middle());
  const Meter meter(regret_weights(setting.game, bound.regret, saddle_value(setting.game)), 1);
  std::map<double, double> law;
  Simulator(bound.learner, setting)
      .run(derive_seed(default_seed, "fewest"), 0, runs,
           [&](const Run& run) { law[meter.read(run.plays)] += 1.0 / runs; });
  const auto loss = [&](double log_stake) {
    double sum = 0;
    for (const auto& [regret, chance] : law) {
      sum -= chance * std::log1p(std::exp(log_stake) * (regret - limit) / (limit - end));
    }
    return sum;
  };
  const double least_loss = boost::math::tools::brent_find_minima(loss, -25.0, -1e-9, 20).second;
  return std::log(to_double(options.alpha)) / least_loss;
}

}  // namespace

Table verdict_table() {
  Table table{{"game", "claim", "T", "verdict", "median runs", "fewest", "ratio", "target"}};
  for (const auto& [game, bound, horizon] :
       {std::tuple{stale_game, theorem3(), "1e8"},
        {"[[0, 0.1], [-0.05, -1000]]", theorem3(), "1e8"},
        {stale_game, theorem3(), "1e6"},
        {stale_game, theorem5(), "1e7"},
        {"[[0, 0.05], [-0.1, 10]]", theorem2(), "1e8"},
        {example_game, theorem3(), "1e8"},
        {example_game, theorem2(), "1e6"},
        {example_game, optimistic_bound(), "1e7"},
        {"[[0, 1, 2], [-1, 0.5, -2], [-0.5, 3, 1]]", ae_repaired_bound(), "1e6"},
        {"[[0], [-0.2], [-1]]", theorem5(), "1e6"}}) {
    const Setting setting = setting_of(game, "1", horizon);
    std::vector<Check> checks;
    for (Seed seed = 1; seed <= 21; ++seed) checks.push_back(check(bound, setting, {.seed = seed}));
    std::ranges::sort(checks, {}, &Check::runs);
    const Check& median = checks[checks.size() / 2];
    const double fewest = fewest_runs(bound, setting, median.verdict);
    const double ratio = static_cast<double>(median.runs) / fewest;
    table.rows.push_back({std::string(game), bound.id, horizon,
                          std::string(name_of(median.verdict)), std::to_string(median.runs),
                          fmt::format("{:.0f}", fewest), fmt::format("{:.2f}", ratio),
                          ratio <= 2 || median.runs <= 64 ? "met" : "MISSED"});
  }
  return table;
}

}  // namespace saddle::bench
