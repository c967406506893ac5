#include "saddle/theory/search/pilot.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/simulation/mean_regret.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/evidence/exceedance.hpp"
#include "saddle/theory/search/numbers.hpp"

namespace saddle {
namespace {

constexpr Count most_pilot_runs = 4096;

// A bound's exact value can have thousands of digits, which would slow every ranking.
Rational as_score(const Rational& exact) {
  const double near = to_double(exact);
  return std::isnormal(near) ? Rational(near) : shortened(exact, 17);
}

// The expected regret, or with δ the regret that a run exceeds with that probability.
Rational estimated_regret(const Region& region, Pilot& result, const CheckOptions& options) {
  const Statement& statement = region.statement;
  const Check& known = result.check;
  if (known.regret.is_exact()) return known.regret.lower();
  if (!statement.left.tail && known.sample) return known.sample->mean;
  const Rational width = known.regret.upper() - known.regret.lower();
  if (!statement.left.tail && 100 * width <= abs(known.regret.middle()))
    return known.regret.middle();
  result.work += work_of_run(region, result.setting) * static_cast<double>(options.min_runs);
  if (statement.left.tail) {
    const ExpectedRegret regret(statement.left.learner, statement.left.regret, result.setting,
                                options);
    return upper_quantile(regret, *statement.left.tail, options.min_runs, options.alpha).estimate;
  }
  const SimulateOptions runs{options.min_runs, options.seed, {}, options.executor};
  // A sample can miss a rare run that an exact law has counted.
  return std::clamp(
      mean_regret(statement.left.learner, statement.left.regret, result.setting, runs).mean,
      known.regret.lower(), known.regret.upper());
}

void run_pilot(const Region& region, Pilot& result, CheckOptions options, Count effort) {
  const Setting& setting = result.setting;
  const Statement statement = without_slow_law(region.statement, setting);
  const Count most = options.runs;
  const Count first =
      runs_for(3e-3, region, setting, {16, region.is_cheap || !region.has_own_learner ? 256 : 16});
  const Count last = region.has_own_learner ? most_pilot_runs
                                            : runs_for(1, region, setting, {64, most_pilot_runs});
  options.wants_digits = false;
  for (Count runs = effort * first;; runs = std::min(16 * runs, last)) {
    options.runs = options.min_runs = std::min(runs, most);
    result.check = check(statement, setting, options);
    const Check& found = result.check;
    result.work += 4e-4 + 4e-5 * static_cast<double>(setting.game.size()) +
                   work_of_run(region, setting) * static_cast<double>(found.runs);
    if (found.verdict != Verdict::inconclusive || found.least_constant || !found.sample ||
        found.sample->mean <= limit_in(found).upper() || runs >= std::min(last, most)) {
      break;
    }
  }
  if (result.check.is_vacuous) {
    const Rational& value = result.check.bound.upper();
    result.score = value > 0 ? as_score(worst_regret(setting, statement.left.regret) / value) : 0;
  } else {
    measure_ratio(region, result, options);
  }
}

// As happens where doubles cannot hold the estimates, or cannot show which of them tie.
bool runs_in_rationals(const Region& region, const Setting& setting) {
  if (region.has_own_learner || !region.statement.left.needs_runs()) return false;
  const auto horizon = static_cast<double>(setting.horizon);
  if (setting.noise == Noise::gaussian) {
    const auto [least, greatest] = std::ranges::minmax(setting.game.payoffs());
    return setting.arithmetic == Arithmetic::exact ||
           to_double((greatest - least) / setting.sigma) * std::sqrt(horizon) > 0x1p40;
  }
  const Simulator simulator(region.statement.left.learner, setting);
  const std::optional<RoundedWorld>& world = simulator.rounded();
  if (!world) return true;
  // A learner that plays round by round meets a doubtful tie much sooner; see lattice.cpp.
  return has_exact_form(simulator.policy()) && world->lattice &&
         world->lattice->reach * horizon * (region.is_cheap ? 1 : horizon) >= 0x1p53;
}

}  // namespace

Work work_of_run(const Region& region, const Setting& setting) {
  const auto [rows, columns] = setting.game.pairs();
  const auto sides = static_cast<double>(rows + columns);
  const auto horizon = static_cast<double>(setting.horizon);
  const Learner& learner = region.statement.left.learner;
  const bool has_lanes = learner.player == tsallis().player && setting.engine == Engine::batched &&
                         players::opponent_name(learner, setting.tuning) == learner.name;
  if (learner.player && !has_lanes)
    return 1e-9 * horizon * (20 + 25 * sides + 3 * static_cast<double>(rows * columns));
  const double by_rounds = horizon * (12 + 4 * sides);
  const double by_batches = learner.traits.relative_cost * static_cast<double>(rows * columns) *
                            std::log(horizon + 1) * (60 + 8 * sides);
  const double discrete = setting.noise == Noise::gaussian ? 1 : region.is_cheap ? 2.5 : 1.5;
  return 1e-9 * (region.is_cheap ? by_batches : by_rounds) *
         (runs_in_rationals(region, setting) ? 30 : discrete);
}

Statement without_slow_law(Statement statement, const Setting& setting) {
  if (setting.game.size() <= 6 || !statement.left.learner.prepare) return statement;
  statement.left.learner.prepare = [prepare = statement.left.learner.prepare](const Task& task) {
    Policy policy = prepare(task);
    policy.shortcuts.commits_after.reset();
    return policy;
  };
  return statement;
}

Count runs_for(Work work, const Region& region, const Setting& setting, Span<Count> span) {
  const double runs = std::min(work / work_of_run(region, setting), static_cast<double>(span.most));
  return std::min(std::max(static_cast<Count>(runs), span.least), span.most);
}

Pilot pilot(const Region& region, Setting setting, const CheckOptions& options, Count effort) {
  Pilot result{std::move(setting)};
  try {
    run_pilot(region, result, options, effort);
  } catch (const EvaluationError& error) {
    result.skipped = error.what();
  } catch (const Interrupted&) {
    throw;
  } catch (const std::exception& error) {
    const auto [rows, columns] = result.setting.game.pairs();
    if (!region.has_own_learner || region.space.shape || (rows == 2 && columns == 2)) throw;
    result.skipped =
        fmt::format("{} failed on a {}×{} game: {}", region.statement.left.learner.name, rows,
                    columns, printable(error.what()));
  }
  return result;
}

void measure_ratio(const Region& region, Pilot& result, const CheckOptions& options) {
  const Rational value = result.check.bound.middle();
  if (!region.statement.left.needs_runs()) {
    result.score = as_score(1 - value);
    return;
  }
  const Rational regret = estimated_regret(region, result, options);
  if (result.check.bound.lower() > 0) {
    result.ratio = regret / value;
    result.score = as_score(*result.ratio);
    return;
  }
  const auto [least, greatest] = std::ranges::minmax(result.setting.game.payoffs());
  const Rational range = result.setting.horizon * (greatest - least);
  result.score = range == 0 ? 1 : as_score(1 + (regret - value) / range);
}

bool looks_refutable(const Check& pilot, Count runs) {
  if (pilot.verdict != Verdict::inconclusive) return pilot.verdict == Verdict::refuted;
  return pilot.sample &&
         pilot.sample->mean - 3 * pilot.sample->standard_error > limit_in(pilot).upper() &&
         pilot.runs_to_decide && *pilot.runs_to_decide <= runs / 4;
}

}  // namespace saddle
