#include "saddle/theory/search/search.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/theory/search/draw.hpp"
#include "saddle/theory/search/shrink.hpp"

namespace saddle {
namespace {

constexpr Count undefined_before_giving_up = 100;

// Goes on to more runs only while the mean is above the bound. Most games stop at the first step,
// so that is short where each run is dear.
Check pilot_check(const Bound& bound, const Setting& setting, const CheckOptions& full) {
  CheckOptions pilot = full;
  pilot.seed = derive_seed(full.seed, "pilot");
  pilot.min_runs = is_cheap(bound.learner, setting.engine) ? 256 : 16;
  pilot.wants_digits = false;
  Check result;
  for (Count runs = pilot.min_runs; runs <= 4096; runs *= 16) {
    pilot.runs = std::min(runs, full.runs);
    result = check(bound, setting, pilot);
    if (result.verdict != Verdict::inconclusive || !result.sample ||
        result.sample->mean <= result.bound.upper() || runs >= full.runs) {
      break;
    }
  }
  return result;
}

// Whether a full check would probably refute the bound, with runs to spare.
bool looks_refutable(const Check& pilot, const CheckOptions& full) {
  if (pilot.verdict != Verdict::inconclusive) return pilot.verdict == Verdict::refuted;
  return pilot.sample &&
         pilot.sample->mean - 3 * pilot.sample->standard_error > pilot.bound.upper() &&
         pilot.runs_to_decide && *pilot.runs_to_decide <= full.runs / 4;
}

// Checks a suspect on fresh streams, at this attempt's share of α.
Counterexample confirm(const Bound& bound, Setting suspect, const CheckOptions& full,
                       Count attempt) {
  Counterexample witness{std::move(suspect), full};
  witness.options.alpha /= attempt * (attempt + 1);
  witness.options.seed = derive_seed(full.seed, "confirm", attempt) >> 34;  // short to type
  witness.result = check(bound, witness.setting, witness.options);
  if (witness.result.evidence == Evidence::exact) witness.options = full;
  return witness;
}

// Shrinking follows the pilots' luck, and so can end where the bound holds. Then the suspect is
// checked as it was drawn.
Counterexample shrink_and_confirm(const Bound& bound, const SearchSpace& space,
                                  const Setting& suspect, const CheckOptions& full,
                                  Count& attempts) {
  bool has_shrunk = false;
  const auto still_fails = [&](const Setting& setting) {
    try {
      if (!looks_refutable(pilot_check(bound, setting, full), full)) return false;
    } catch (const EvaluationError&) {
      return false;
    }
    return has_shrunk = true;
  };
  Counterexample witness =
      confirm(bound, shrink(bound, space, suspect, still_fails), full, ++attempts);
  if (witness.result.verdict == Verdict::refuted || !has_shrunk) return witness;
  witness = confirm(bound, suspect, full, ++attempts);
  witness.is_shrunk = false;
  return witness;
}

void count_undefined(SearchResult& result, const EvaluationError& error, Count games) {
  if (result.games_undefined++ == 0) result.first_undefined = error.what();
  if (result.games_undefined == result.games_tried &&
      result.games_tried == std::min(games, undefined_before_giving_up)) {
    throw EvaluationError(fmt::format("{}; it has a value on none of the {} games tried",
                                      result.first_undefined, result.games_tried));
  }
}

}  // namespace

SearchResult search(const Bound& bound, const SearchOptions& options) {
  require_valid(options.check);
  if (options.games < 1) throw InputError("the number of games must be at least 1");
  CheckOptions quiet = options.check;
  quiet.progress = {};

  SearchResult result;
  Count attempts = 0;
  while (result.games_tried < options.games && !result.witness) {
    report(options.check.progress, result.games_tried, options.games);
    Random random(derive_seed(quiet.seed, "games"), ++result.games_tried);
    const Setting drawn = draw_setting(bound, options.space, random);
    Check outcome;
    try {
      outcome = pilot_check(bound, drawn, quiet);
    } catch (const EvaluationError& error) {
      count_undefined(result, error, options.games);
      continue;
    }
    if (looks_refutable(outcome, quiet)) {
      Counterexample witness = shrink_and_confirm(bound, options.space, drawn, quiet, attempts);
      outcome = witness.result;
      if (outcome.verdict == Verdict::refuted) result.witness = std::move(witness);
    }
    if (outcome.verdict == Verdict::inconclusive) {
      result.undecided.add(outcome);
    } else {
      ++result.games_decided;
    }
  }
  return result;
}

}  // namespace saddle
