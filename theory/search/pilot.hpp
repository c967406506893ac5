// A short check of one setting, and a model of what it costs. Effort is counted and never timed,
// so that a seed gives the same search on every machine.
#pragma once

#include "saddle/theory/search/region.hpp"

namespace saddle {

// In seconds of one core, roughly, for the slowest built-in learners.
using Work = double;
Work work_of_run(const Region& region, const Setting& setting);
// As many runs as this much work buys, within the span.
Count runs_for(Work work, const Region& region, const Setting& setting, Span<Count> span);

// Beyond a few entries, sampling is quicker than the integrals of an exact law.
Statement without_slow_law(Statement statement, const Setting& setting);

struct Pilot {
  Setting setting;
  Check check = {};
  std::optional<Rational> ratio = {};  // regret/bound, if the bound is positive
  // Greater is nearer to a refutation, which lies beyond 1. Where the bound is vacuous, it says
  // only how nearly some learner could reach it.
  Rational score = 0;  // not a double, since the x of O(x) may have any scale
  Work work = 0;
  std::optional<std::string> skipped = {};  // why, if there is no check
  bool was_drawn = false;
  CaseCounts counted = {};  // what it added to the search's counts

  bool is_better_than(const Pilot& other) const {
    return check.is_vacuous == other.check.is_vacuous ? score > other.score : !check.is_vacuous;
  }
};

// Goes on to more runs only while the regret looks greater than the bound. `effort` multiplies the
// runs that it starts with.
Pilot pilot(const Region& region, Setting setting, const CheckOptions& options, Count effort = 1);

// Sets the ratio and the score, from the check if it shows the regret, and else from
// `options.min_runs` runs.
void measure_ratio(const Region& region, Pilot& result, const CheckOptions& options);

// Whether a check of so many runs would probably refute the bound, with runs to spare.
bool looks_refutable(const Check& pilot, Count runs);

}  // namespace saddle
