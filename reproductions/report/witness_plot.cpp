#include "saddle/reproductions/report/witness_plot.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/learners/built_in.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"

namespace saddle {
namespace {

// A user's own learner may fail at a shorter horizon, and one that plays round by round is slow at
// a much longer one.
std::vector<Count> horizons_around(const Witness& witness) {
  const Learner& learner = witness.bound->learner;
  const Setting& setting = *witness.setting;
  const bool is_cheap = learner.traits.plays_in_batches && setting.engine == Engine::batched;
  const Count step = is_cheap && is_built_in(learner) ? 10 : 2;
  Count horizon = setting.horizon;
  std::vector<Count> horizons{horizon};
  while (is_built_in(learner) && horizons.size() < 4 && horizon / step >= setting.game.size())
    horizons.insert(horizons.begin(), horizon /= step);
  for (horizon = setting.horizon; horizons.size() < 5 && horizon <= max_horizon / step;) {
    horizons.push_back(horizon *= step);
    if (!is_cheap && horizons.size() >= 3) break;
  }
  return horizons;
}

// The rows that have a chance, with it in place of the mean, and δ in place of the bound.
std::vector<SweepRow> as_chances(std::vector<SweepRow> rows) {
  std::erase_if(rows, [](const SweepRow& row) { return !row.chance(); });
  for (SweepRow& row : rows) {
    row.estimate = row.check->sample.value_or(Estimate{*row.chance(), 0});
    row.check->bound = *row.check->delta;
    row.claim = "δ";
  }
  return rows;
}

}  // namespace

std::vector<const Witness*> featured_witnesses(const Finding& finding) {
  std::vector<const Witness*> games;
  for (const Witness& witness : finding.witnesses) {
    if (witness.setting && witness.bound) games.push_back(&witness);
  }
  if (games.empty()) return games;
  const Witness* const smallest = std::ranges::min(
      games, {}, [](const Witness* witness) { return witness->setting->game.size(); });
  std::erase_if(games, [](const Witness* witness) { return witness->notes.empty(); });
  return games.empty() ? std::vector{smallest} : games;
}

std::optional<Exhibit> witness_exhibit(const Finding& finding, const AuditOptions& options) {
  const std::vector<const Witness*> featured = featured_witnesses(finding);
  if (featured.empty() || !featured.back()->check) return std::nullopt;
  const Witness& witness = *featured.back();
  const Setting& setting = *witness.setting;
  const Sweep sweep{.games = {{inline_text(setting.game), setting.game}},
                    .bounds = {*witness.bound},
                    .sigmas = {setting.sigma},
                    .horizons = horizons_around(witness),
                    .conditions = conditions_of(setting),
                    .runs = std::max<Count>(witness.check->runs, 256),
                    .seed = options.seed,
                    .executor = options.executor};
  const std::vector<SweepRow> rows = run_sweep(sweep);
  const bool has_chance = witness.check->chance.has_value();
  Exhibit exhibit = sweep_exhibit(sweep, rows);
  if (has_chance) exhibit.plot = sweep_plot(sweep, as_chances(rows));
  if (!exhibit.plot) return std::nullopt;
  if (has_chance) exhibit.plot->y_label = "chance of exceeding the bound";
  exhibit.title = "The witness's game at other horizons";
  exhibit.caption = fmt::format(
      "{}: estimates from up to {} runs, with a 95% band. The dashed line is {}, where the bound's "
      "assumptions hold. The verdict does not rest on this plot.",
      exhibit.title, *sweep.runs, has_chance ? "δ" : "the bound");
  return exhibit;
}

}  // namespace saddle
