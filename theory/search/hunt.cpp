#include "saddle/theory/search/hunt.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/expected_regret.hpp"
#include "saddle/theory/search/draw.hpp"
#include "saddle/theory/search/moves.hpp"
#include "saddle/theory/search/shrink.hpp"

namespace saddle {
namespace {

constexpr Count skipped_before_giving_up = 100;
constexpr Work work_of_trial = 5e-5;  // of a setting that is only tested against the assumptions
constexpr Work unlimited = std::numeric_limits<Work>::infinity();

// Of a search of the default size.
Work whole_budget(const Region& region) { return region.is_cheap ? 24 : 80; }

Work budget_for(const Region& region, Count games) {
  return whole_budget(region) *
         std::max(1.0, static_cast<double>(games) / static_cast<double>(SearchOptions().games));
}

// The same with and without an executor, since it shapes the result.
std::size_t batch_size(const Region& region) { return region.has_own_learner ? 1 : 16; }

// Empty for a random game, which is never met again.
std::string key_of(const Region& region, const Setting& setting) {
  return region.statement.family ? setting_text(setting) : "";
}

}  // namespace

Hunt::Hunt(const SearchOptions& options, int regions)
    : options_(options), regions_(regions), quiet_(options.check) {
  quiet_.progress = {};
  pilots_ = quiet_;
  pilots_.seed = derive_seed(quiet_.seed, "pilot");
}

void Hunt::explore(const Region& region) {
  const Count games = (options_.games + regions_done_) / regions_;
  const Work budget = budget_for(region, options_.games) / regions_;
  const Work start = result.work;
  // The cost of someone's own learner is unknown, so it gets all its draws and half as much again.
  draw(region, games, region.has_own_learner ? unlimited : budget / 2);
  const Work spent = result.work - start;
  climb(region, 2 * games,
        region.has_own_learner ? spent / 2 : std::max(budget - spent, budget / 4));
  if (!result.witness && region.statement.left.needs_runs()) check_closest(region);
  ++regions_done_;
}

void Hunt::draw(const Region& region, Count games, Work budget) {
  const Work start = result.work;
  Count last = result.games_tried + games;  // each repeated setting lowers it
  const Count first_draw = draws_;
  while (result.games_tried < last && result.work - start < budget && !result.witness) {
    report_stage(0, std::max((result.work - start) / budget,
                             1 - static_cast<double>(last - result.games_tried) /
                                     static_cast<double>(games)));
    // The first draw stands alone, so that an assumption that none meets is refused soon.
    const bool is_first = draws_ == first_draw;
    const auto size =
        std::min<std::size_t>(is_first ? 1 : batch_size(region), last - result.games_tried);
    std::vector<std::optional<Pilot>> batch(size);
    std::vector<Count> trials(size);
    std::vector<std::string> keys(size);
    const auto make = [&](std::size_t index) {
      Random random(derive_seed(quiet_.seed, "games"), draws_ + index);
      std::optional<Setting> drawn;
      try {
        drawn = draw_setting(region, random, trials[index]);
      } catch (const InputError&) {
        if (is_first) throw;
        return;
      }
      keys[index] = key_of(region, *drawn);
      if (!seen_.contains(keys[index])) batch[index] = pilot(region, std::move(*drawn), pilots_);
    };
    in_batch(region, size, make, [&](std::size_t index) {
      result.work += work_of_trial * static_cast<double>(trials[index]);
      const bool is_repeat = !keys[index].empty() && !seen_.insert(keys[index]).second;
      last -= is_repeat ? 1 : 0;
      if (is_repeat || !batch[index]) return;
      ++result.games_tried;
      take_in(region, *batch[index], nullptr);
      if (batch[index]->skipped) count_skipped(*batch[index]->skipped);
    });
    draws_ += static_cast<Count>(size);
  }
}

void Hunt::climb(const Region& region, Count steps, Work budget) {
  const Work start = result.work;
  for (Count done = 0;
       done < steps && result.work - start < budget && !result.witness && !climbers_.empty();) {
    report_stage(0.5, std::max((result.work - start) / budget,
                               static_cast<double>(done) / static_cast<double>(steps)));
    const auto size = std::min<std::size_t>(batch_size(region), steps - done);
    const Seed seed = derive_seed(quiet_.seed, "climb", ++generations_);
    Random chooser(seed, size);
    const std::vector<Pilot> parents = climbers_.choose(size, chooser);
    std::vector<std::optional<Pilot>> batch(size);
    std::vector<Count> trials(size);
    const auto make = [&](std::size_t index) {
      Random random(seed, index);
      if (std::optional<Setting> next =
              neighbour(region, parents[index].setting, random, trials[index])) {
        batch[index] = pilot(region, std::move(*next), pilots_);
      }
    };
    in_batch(region, size, make, [&](std::size_t index) {
      result.work += work_of_trial * static_cast<double>(trials[index]);
      if (!batch[index]) return climbers_.offer(parents[index], &parents[index]);
      ++result.climbing_steps;
      take_in(region, *batch[index], &parents[index]);
    });
    done += static_cast<Count>(size);
  }
}

// The climbers have been selected for their luck too, so longer pilots on other streams rank them.
void Hunt::check_closest(const Region& region) {
  std::vector<Pilot> finalists = climbers_.best(region.has_own_learner ? 2 : 8);
  CheckOptions others = quiet_;
  others.seed = derive_seed(quiet_.seed, "finalists", regions_done_);
  const auto make = [&](std::size_t index) {
    const Pilot first = std::move(finalists[index]);
    const Count effort =
        region.has_own_learner ? 4 : runs_for(0.02, region, first.setting, {1, 16});
    finalists[index] = pilot(region, first.setting, others, effort);
    finalists[index].was_drawn = first.was_drawn;
    finalists[index].counted = first.counted;
  };
  in_batch(region, finalists.size(), make, [&](std::size_t index) {
    const Check outcome = pursue(region, finalists[index]);
    if (result.witness) count(finalists[index], outcome);
  });
  std::erase_if(finalists, [](const Pilot& each) { return each.skipped.has_value(); });
  if (result.witness || finalists.empty()) return;

  // A ratio says more than the score of a bound that is not positive, unless that one looks broken.
  Pilot best = *std::ranges::max_element(finalists, {}, [](const Pilot& each) {
    return std::tuple(!each.check.is_vacuous, each.ratio.has_value() || each.score > 1, each.score);
  });
  const Count least =
      region.has_own_learner ? 256 : runs_for(0.5, region, best.setting, {64, 16'384});
  const bool is_promising =
      100 * best.score > 97 && !region.has_own_learner && !best.check.least_constant;
  Counterexample checked = confirm(region, best.setting, least,
                                   is_promising ? confirming_runs(region, best.setting) : least);
  checked.is_shrunk = false;
  // For O(x), a game may be the closest call of several regions, and is measured in any case.
  if (!region.statement.is_order || checked.result.verdict == Verdict::refuted)
    count(best, checked.result);
  if (checked.result.verdict == Verdict::refuted) {
    result.witness = std::move(checked);
    result.closest.reset();
    return;
  }
  best.check = checked.result;
  measure_ratio(region, best, checked.options);
  result.closest = {std::move(checked), best.ratio, best.was_drawn};
}

void Hunt::in_batch(const Region& region, std::size_t count,
                    const std::function<void(std::size_t)>& make,
                    const std::function<void(std::size_t)>& take) const {
  const bool is_parallel = !region.has_own_code && quiet_.executor == nullptr;
  if (is_parallel) {
    for_each_block(0, static_cast<Count>(count), 1, [&](Count index, Count /*last*/) -> Merge {
      make(index);
      return [] {};
    });
  }
  for (std::size_t index = 0; index < count && !result.witness; ++index) {
    stop_if_interrupted();
    if (!is_parallel) make(index);
    take(index);
  }
}

// Shrinking follows the pilots' luck, and so can end where the bound holds. Then the suspect is
// checked as it was found.
Check Hunt::pursue(const Region& region, const Pilot& found) {
  result.work += found.work;
  if (!found.skipped) cover(result.space, region, found.setting);
  const auto is_suspect = [&](const Pilot& each) {
    return !each.skipped && looks_refutable(each.check, confirming_runs(region, each.setting));
  };
  if (!is_suspect(found)) return found.check;

  bool has_shrunk = false;
  const Work limit = region.has_own_learner ? unlimited : result.work + whole_budget(region) / 2;
  const Setting shrunk = shrink(region, found.setting, [&](const Setting& setting) {
    if (result.work > limit) return false;
    const Pilot next = pilot(region, setting, pilots_);
    result.work += next.work;
    return is_suspect(next) && (has_shrunk = true);
  });
  Counterexample witness =
      confirm(region, shrunk, quiet_.min_runs, confirming_runs(region, shrunk));
  if (witness.result.verdict != Verdict::refuted && has_shrunk) {
    witness =
        confirm(region, found.setting, quiet_.min_runs, confirming_runs(region, found.setting));
    witness.is_shrunk = false;
  }
  if (witness.result.verdict != Verdict::refuted) return witness.result;
  result.closest.reset();
  return result.witness.emplace(std::move(witness)).result;
}

// On fresh streams, at this check's share of α.
Counterexample Hunt::confirm(const Region& region, Setting suspect, Count min_runs, Count runs) {
  Counterexample witness{std::move(suspect), quiet_};
  CheckOptions& options = witness.options;
  ++confirmations_;
  options.alpha /= confirmations_ * (confirmations_ + 1);
  options.seed = derive_seed(quiet_.seed, "confirm", confirmations_) >> 34;  // short to type
  options.min_runs = std::min(std::max(min_runs, quiet_.min_runs), quiet_.runs);
  options.runs = std::clamp(runs, options.min_runs, quiet_.runs);
  witness.result = check(region.statement, witness.setting, options);
  result.work += work_of_run(region, witness.setting) * static_cast<double>(witness.result.runs);
  if (witness.result.runs < options.runs) options.runs = quiet_.runs;  // the limit did not matter
  if (witness.result.evidence == Evidence::exact) options = quiet_;
  return witness;
}

Count Hunt::confirming_runs(const Region& region, const Setting& setting) const {
  if (region.has_own_learner) return quiet_.runs;
  return runs_for(whole_budget(region) / 3, region, setting, {1024, quiet_.runs});
}

void Hunt::take_in(const Region& region, Pilot& found, const Pilot* parent) {
  found.was_drawn = parent == nullptr;
  const Check outcome = pursue(region, found);
  if (!found.skipped) count(found, outcome);
  if (outcome.least_constant) {
    Setting setting = found.setting;
    if (outcome.opponent) setting.tuning.opponent = outcome.opponent;
    measured_.push_back(
        {worst_regret(setting, region.statement.left.regret) / outcome.bound.upper(),
         outcome.evidence, found.was_drawn});
  }
  climbers_.offer(found, parent);
}

void Hunt::count(Pilot& found, const Check& outcome) {
  CaseCounts& counts = found.was_drawn ? result.drawn : result.climbed;
  counts.add(std::exchange(found.counted, {}), -1);
  found.counted.add(outcome);
  counts.add(found.counted);
}

void Hunt::count_those_above(const Rational& ratio) {
  for (const auto& [ceiling, evidence, was_drawn] : std::exchange(measured_, {})) {
    CaseCounts& counts = was_drawn ? result.drawn : result.climbed;
    if (ceiling > ratio) counts.add({.held = {{evidence, 1}}, .vacuous = {{evidence, -1}}});
  }
}

void Hunt::count_skipped(const std::string& cause) {
  if (result.games_undefined++ == 0) result.first_undefined = cause;
  if (result.games_undefined == result.games_tried &&
      result.games_tried == std::min(options_.games, skipped_before_giving_up)) {
    throw EvaluationError(fmt::format("{}; it has a value on none of the {} games tried",
                                      result.first_undefined, result.games_tried));
  }
}

// Drawing and climbing each count as half of a region.
void Hunt::report_stage(double start, double share) const {
  if (options_.check.progress)
    options_.check.progress((regions_done_ + start + share / 2) / regions_);
}

// However dear the runs, each stage makes a batch or two of pilots. A learner of your own gets all
// its draws, and is taken to be as slow as Python, a hundred times ours.
Work foreseen_work(const Statement& statement, const SearchOptions& options) {
  if (!statement.left.needs_runs()) return 0;
  const Region region(statement, options.space);
  const Setting plainest{Game(Matrix<Rational>(region.space.shape.value_or(Shape{2, 2}))),
                         1,
                         region.horizons.least,
                         region.space.tuning,
                         Noise::gaussian,
                         region.space.engine};
  const Work of_pilot = 16 * work_of_run(region, plainest);
  const auto games = static_cast<double>(options.games);
  if (region.has_own_learner) return 100 * 1.5 * games * of_pilot;
  const Work of_all_games = 3 * games * (of_pilot + 1e-3);
  return std::max(std::min(of_all_games, budget_for(region, options.games)),
                  (std::min(3 * games, 33.0) + 12) * of_pilot);
}

}  // namespace saddle
