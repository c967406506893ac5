#include "saddle/reproductions/sweep/series.hpp"

#include <fmt/format.h>

#include "saddle/compatibility/k.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/theory/statements/settle.hpp"

namespace saddle {
namespace {

// A parameter may be used by just one of another's values.
std::set<std::string> used_by(const Statement& statement, const Sweep& sweep, const Tuning& first) {
  std::set<std::string> used = parameters_used(statement, first, false);
  for (const formula::Assignment& swept : sweep.swept) {
    for (const Expression& value : swept.values) {
      if (value.number()) continue;
      Tuning tuning = first;
      set_parameter(tuning, swept.parameter, value);
      used.merge(parameters_used(statement, tuning, false));
    }
  }
  return used;
}

// Each bound or learner against each opponent, with the first value of each parameter.
std::vector<SweepSeries> subjects_of(const Sweep& sweep) {
  std::vector<Statement> statements = sweep.bounds;
  for (const Learner& learner : sweep.learners) {
    Statement& measured = statements.emplace_back(Quantity{learner, sweep.regret});
    if (sweep.family) measured.set_family(*sweep.family);
  }
  Tuning tuning = sweep.conditions.tuning;
  for (const formula::Assignment& swept : sweep.swept)
    set_parameter(tuning, swept.parameter, swept.values.front());
  std::vector<SweepSeries> subjects;
  for (const Statement& statement : statements) {
    std::vector opponents{sweep.conditions.tuning.opponent};
    if (statement.left.learner.player != nullptr && !sweep.opponents.empty())
      opponents.assign(sweep.opponents.begin(), sweep.opponents.end());
    for (const std::optional<std::string>& opponent : opponents) {
      const auto paired = std::make_shared<Statement>(statement);
      Quantity left = statement.left;
      left.learner = players::against(left.learner, opponent, sweep.own_opponents);
      if (opponent) players::require_opponent(left.learner, *opponent);
      paired->set_left(std::move(left));
      tuning.opponent = opponent;
      tuning.defaults = paired->defaults;
      subjects.push_back({paired, subjects.size(), tuning, used_by(*paired, sweep, tuning)});
    }
  }
  return subjects;
}

void require_size(const Sweep& sweep, const std::vector<SweepSeries>& subjects) {
  Integer size = 0;
  for (const SweepSeries& subject : subjects) {
    Integer rows = Integer(sweep.games.size()) * sweep.sigmas.size() * sweep.horizons.size();
    for (const formula::Assignment& swept : sweep.swept)
      rows *= subject.used.contains(swept.parameter) ? swept.values.size() : 1;
    size += rows;
  }
  if (size == 0)
    throw InputError("a table needs a game, a bound or learner, a sigma and a horizon");
  if (size > max_sweep_rows) {
    throw InputError(fmt::format("a table has at most {} rows, and this one has {}", max_sweep_rows,
                                 size.str()));
  }
}

}  // namespace

std::vector<SweepSeries> series_of(const Sweep& sweep) {
  std::vector<SweepSeries> all = subjects_of(sweep);
  require_size(sweep, all);
  for (const auto& [name, place, values] : sweep.swept) {
    for (const SweepSeries& series : std::exchange(all, {})) {
      if (!series.used.contains(name)) {
        all.push_back(series);
        continue;
      }
      for (const Expression& value : values) {
        set_parameter(all.emplace_back(series).tuning, name, value);
        all.back().labels.emplace_back(name, value.text());
      }
    }
  }
  return all;
}

}  // namespace saddle
