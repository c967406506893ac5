#include "saddle/theory/claims/audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/learners/built_in.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/claims/section.hpp"
#include "saddle/theory/claims/shipped.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/search/describe.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

auto at_origin(const std::string& origin, const Claim& claim, const auto& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: in {}: {}", origin, claim.id, in_keys(error.what())));
  }
}

const CodedTest& test_named(const CodedTests& tests, const std::string& name) {
  std::vector<std::string> known(tests.size());
  std::ranges::transform(tests, known.begin(), &CodedTest::name);
  return tests[find_word("test", name, known)];
}

// As a search would find: some setting meets the assumptions, and gives the formula a value.
void require_searchable(const Bound& bound, const SearchSpace& space) {
  constexpr int most_draws = 100;
  const Region region(bound, space);
  Random random(default_seed);
  Count trials = 0;
  for (int draws = 1;; ++draws) {
    try {
      bound.formula(draw_setting(region, random, trials));
      return;
    } catch (const EvaluationError& error) {
      if (draws < most_draws) continue;
      throw InputError(fmt::format("{}; it has a value on none of {} games", error.what(), draws));
    }
  }
}

void require_checkable(const Case& each) {
  require_assumptions(each.bound, each.setting);
  each.bound.formula(each.setting);
  if (each.bound.form == Bound::Form::fact) return;
  Setting setting = each.setting;
  if (setting.tuning.opponent == players::any_opponent) setting.tuning.opponent.reset();
  const Simulator refuses_what_cannot_run(each.bound.learner, setting);
}

Witness witness_of(const std::string& title, const Bound& bound, const Counterexample& found) {
  Setting worst = found.setting;
  if (found.result.opponent) worst.tuning.opponent = found.result.opponent;
  CheckOptions shown = found.options;
  if (found.result.evidence == Evidence::exact && found.result.by_opponent.empty())
    shown.min_runs = CheckOptions().min_runs;
  const bool is_fact = bound.form == Bound::Form::fact;
  return {fmt::format("{}{}{}: {}", title, title.empty() ? "" : ", on ", case_text(bound, worst),
                      is_fact ? fmt::to_string(fmt::join(fact_texts(bound, worst), "; "))
                              : comparison_text(found.result)),
          command_for(bound, found.setting, shown),
          is_fact ? std::nullopt : std::optional(found.result),
          found.result.evidence,
          worst,
          bound,
          title};
}

std::string outcome_text(const Check& result) {
  if (result.least_constant) {
    return "shows a constant of at least " +
           rounded_text(*result.least_constant, 4, Rounding::down);
  }
  if (result.verdict == Verdict::inconclusive) return "is undecided";
  return result.is_vacuous ? "holds, but is vacuous" : "holds";
}

Finding finding_of(const Case& each, const AuditOptions& given) {
  CheckOptions options = each.options;
  options.seed = each.seed.value_or(given.seed);
  options.executor = given.executor;
  const Check result = check(each.bound, each.setting, options);
  Witness witness = witness_of(each.title, each.bound, {each.setting, options, result});
  witness.notes = each.notes;
  Finding finding;
  finding.add(result, [&] { return witness; });
  if (result.verdict != Verdict::refuted) {
    finding.record.push_back(fmt::format("A case {}: {}.{}{}", outcome_text(result),
                                         witness.description, each.notes.empty() ? "" : " ",
                                         each.notes));
  }
  return finding;
}

std::string constant_remark(const UnknownConstant& constant) {
  std::vector<std::string> ratios;
  for (const auto& [space, closest] : constant.rungs) {
    ratios.push_back(fmt::format("{} up to T = {}",
                                 closest.ratio ? rounded_text(*closest.ratio, 3) : "none",
                                 exact_text(space.horizon.most)));
  }
  return fmt::format("The constant is at least {}. The greatest regret/x found is {}. {}",
                     rounded_text(constant.at_least, 4, Rounding::down), fmt::join(ratios, ", "),
                     trend_text(constant));
}

// The games that were climbed through are not counted, unless one is the witness.
Finding finding_of(const Bound& bound, const Finding::Searched& searched) {
  const SearchResult& result = searched.result;
  Finding finding{
      .grounds = result.games_held, .undecided = result.undecided, .vacuous = result.games_vacuous};
  for (const auto& [kind, games] : result.games_held) {
    finding.held += games;
    finding.evidence = std::max(finding.evidence, kind);
  }
  finding.tried = finding.held + result.undecided.total();
  if (result.witness) {
    finding.add(result.witness->result,
                [&] { return witness_of("found by the search", bound, *result.witness); });
    return finding;
  }
  if (result.constant) finding.record.push_back(constant_remark(*result.constant));
  if (result.space) {
    finding.record.push_back(fmt::format(
        "The search drew {} games and climbed through {} more, without a counterexample. It tried "
        "{}",
        result.games_tried, result.climbing_steps,
        in_keys(coverage_text(bound, searched.options, *result.space))));
  }
  if (result.games_undefined > 0) {
    finding.record.push_back(fmt::format(
        "It skipped {} games, where the formula has no value or the learner fails. The first: {}",
        result.games_undefined, result.first_undefined));
  }
  return finding;
}

void add_search(Finding& finding, const Claim& claim, const AuditOptions& given) {
  const Bound& bound = *claim.bound;
  SearchOptions options = claim.search;
  options.games = given.games.value_or(options.games);
  options.check.seed = claim.seed.value_or(given.seed);
  options.check.executor = given.executor;
  options.check.progress = given.progress;
  finding.search = {options, search(bound, options)};
  const SearchResult& result = finding.search->result;
  finding.add(finding_of(bound, *finding.search));
  finding.lacks_trend = bound.form == Bound::Form::order && !result.constant;
  if (result.closest && finding.failed == 0)
    finding.closest = witness_of(ratio_text(bound, *result.closest), bound, *result.closest);
}

}  // namespace

void require_auditable(const Paper& paper, const CodedTests& tests) {
  for (const Claim& claim : paper.claims) {
    at_origin(claim.origin, claim, [&] {
      for (const std::string& name : claim.tests) {
        if (!test_named(tests, name).needs_bound) continue;
        if (!claim.bounds_regret() || !is_built_in(claim.bound->learner))
          throw InputError(fmt::format("the test {} needs a bound on a built-in learner", name));
      }
      if (claim.bound) require_searchable(*claim.bound, claim.search.space);
    });
    for (const Case& each : claim.cases)
      at_origin(each.origin, claim, [&] { require_checkable(each); });
  }
}

Finding audit(const Paper& paper, const Claim& claim, const CodedTests& tests,
              const AuditOptions& options) {
  Finding finding;
  for (const Case& each : claim.cases)
    finding.add(at_origin(each.origin, claim, [&] { return finding_of(each, options); }));
  at_origin(claim.origin, claim, [&] {
    if (claim.bound) add_search(finding, claim, options);
    for (const std::string& name : claim.tests)
      finding.add(test_named(tests, name).run(claim, claim.seed.value_or(options.seed)));
  });
  for (Witness& witness : finding.witnesses) {
    if (!witness.command.empty()) continue;
    witness.command = "saddle audit " + claim.id + paper.option;
    if (options.seed != default_seed) witness.command += fmt::format(" --seed {}", options.seed);
  }
  return finding;
}

}  // namespace saddle
