#include "saddle/theory/claims/inquiry.hpp"

#include <algorithm>
#include <array>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/formats/file.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/theory/bounds/threshold.hpp"
#include "saddle/theory/bounds/written.hpp"
#include "saddle/theory/claims/shipped.hpp"
#include "saddle/theory/search/region.hpp"

namespace saddle {
namespace {

std::string formula_in_file(const std::string& path) {
  try {
    std::string text = formats::read_file(path, 4 * formula::max_characters);
    if (text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff"))
      throw InputError("save it as UTF-8, not UTF-16");
    return text;
  } catch (const InputError& error) {
    throw InputError(fmt::format("--bound-file {}: {}", printable(path), error.what()));
  }
}

bool is_about_one_column(const Claim& claim) {
  const auto has_one = [](const Case& each) { return each.setting.game.pairs().columns == 1; };
  return !claim.cases.empty() && std::ranges::all_of(claim.cases, has_one);
}

}  // namespace

void Inquiry::require(const std::string& name) const {
  if (!has(name)) throw InputError(fmt::format("--{} is required", name));
}

void Inquiry::allow_if(bool applies, const std::string& name, const std::string& subject) const {
  if (has(name) && !applies)
    throw InputError(fmt::format("--{} does not apply to {}", name, subject));
}

void Inquiry::allow_for(const std::vector<Learner>& learners) const {
  if (has("opponent")) std::ranges::for_each(learners, players::require_one_sided);
  std::set<std::string> names;
  for (const Learner& learner : learners) names.insert(learner.name);
  const std::string subject = fmt::to_string(fmt::join(names, " or "));
  for (const OptionSpec& option : tuning_options()) {
    const auto takes_it = [&](const Learner& learner) {
      return takes_option(learner, option.name);
    };
    allow_if(std::ranges::any_of(learners, takes_it), option.name, subject);
  }
  const auto any_has = [&](bool Traits::*trait) {
    return std::ranges::any_of(learners, trait, &Learner::traits);
  };
  allow_if(any_has(&Traits::has_phases), "trace", subject);
  allow_if(any_has(&Traits::may_fall_back), "discard-fallback", subject);
  allow_if(any_has(&Traits::plays_in_batches) || conditions.engine == Engine::rounds, "engine",
           subject + " as batched: it plays one round at a time");
}

Learner Inquiry::learner_named(const std::string& name) const {
  std::vector<Learner> all = own_learners;
  all.insert(all.end(), learners().begin(), learners().end());
  std::vector<std::string> known(all.size());
  std::ranges::transform(all, known.begin(), &Learner::name);
  return players::against(all[find_word("algorithm", name, known)], conditions.tuning.opponent,
                          own_learners);
}

BoundChoice Inquiry::bound_choice() const {
  const auto is_given = [&](const char* name) { return has(name); };
  if (std::ranges::count_if(std::array{"claim", "bound", "bound-file"}, is_given) > 1) {
    throw InputError("give only one of --claim, --bound and --bound-file");
  }
  BoundChoice choice = bound;
  if (choice.formula_file) choice.formula = formula_in_file(*choice.formula_file);
  return choice;
}

Bound Inquiry::bound_for(const BoundChoice& choice) const {
  if (!choice.formula && !choice.claim)
    throw InputError("--claim is required, or --bound with --algorithm");
  if (choice.formula && !choice.algorithm)
    throw InputError("--algorithm is required: whose regret is bounded?");
  const auto typed = [&](const Learner& learner) {
    return choice.delta ? high_probability_bound(*choice.formula, *choice.delta, learner)
                        : typed_bound(*choice.formula, learner);
  };
  Bound chosen = choice.formula ? typed(learner_named(*choice.algorithm))
                                : *claim_with_bound(*choice.claim).bound;
  if (choice.delta) require_valid_delta(*choice.delta);
  chosen.delta = choice.delta;
  if (choice.algorithm) {
    Learner learner = learner_named(*choice.algorithm);
    // A claim about etc has k in its bound, whichever learner it is tried on.
    if (chosen.learner.traits.uses_k && !learner.traits.uses_k) {
      learner.traits.uses_k = true;
      learner.options.push_back(etc().options.front());
    }
    chosen.learner = std::move(learner);
  }
  chosen.regret = choice.regret.value_or(chosen.regret);
  return choice.lambda && has_threshold(chosen) ? at_lambda(chosen, *choice.lambda) : chosen;
}

void Inquiry::allow_lambda_for(const std::vector<Bound>& bounds) const {
  allow_if(std::ranges::any_of(bounds, has_threshold), "lambda", "any bound but thm2 to thm5");
}

Bound Inquiry::only_bound() const {
  if (bound.fact) {
    const Options<Inquiry> about_runs =
        all_but(bound_options() + setting_options() + saddle::verdict_options(),
                {"fact", "sigma", "horizon"});
    for (const OptionSpec& option : about_runs)
      allow_if(false, option.name, "a fact, which has no learner and no runs");
    return typed_fact(*bound.fact);
  }
  Bound chosen = bound_for(bound_choice());
  allow_lambda_for({chosen});
  allow_for({chosen.learner});
  return chosen;
}

Conditions Inquiry::conditions_for(const Bound& claimed) const {
  const bool is_fact = claimed.form == Bound::Form::fact;
  if (!is_fact || names(claimed, "sigma")) require("sigma");
  if (!is_fact || names(claimed, "T")) require("horizon");
  Conditions whole = conditions;
  whole.sigma = whole.sigma.value_or(1);
  whole.horizon = whole.horizon.value_or(1);
  return whole;
}

CheckOptions Inquiry::verdict_options() const {
  CheckOptions options = check;
  if (!has("runs")) options.runs = std::max(options.runs, options.min_runs);
  if (has("min-runs") && options.min_runs > options.runs) {
    throw InputError(
        fmt::format("--min-runs {} is more than --runs {}", options.min_runs, options.runs));
  }
  return options;
}

// A built-in bound lends its noise, and the side of the games that is not given.
SearchOptions Inquiry::search_options(const Bound& claimed) const {
  const Claim none;
  const Claim& built_in = is_typed(claimed) ? none : claim_with_bound(claimed.id);
  const Shape usual = claimed.shape.value_or(Shape{2, is_about_one_column(built_in) ? 1U : 2U});
  std::optional<Shape> shape;
  if (rows || columns) shape = Shape{rows.value_or(usual.rows), columns.value_or(usual.columns)};
  return {games,
          {.shape = shape,
           .sigma = conditions.sigma,
           .horizon = conditions.horizon,
           .max_gap = max_gap,
           .tuning = conditions.tuning,
           .noise = has("noise") ? conditions.noise : built_in.search.space.noise,
           .engine = conditions.engine,
           .arithmetic = conditions.arithmetic,
           .shortest_horizon = shortest_horizon,
           .kind = kind,
           .any_size = true},
          verdict_options()};
}

Options<Inquiry> reading_options() {
  return options_at(
      &Inquiry::reading,
      Options<ReadOptions>{
          {choice_option("separator", {"comma", "semicolon", "tab", "space"},
                         "What separates a table's cells, if that is ambiguous"),
           &ReadOptions::separator},
          {choice_option("decimal", {"point", "comma"},
                         "A table's decimal mark, if that is ambiguous"),
           &ReadOptions::decimal},
          {choice_option("labels", {"none", "rows", "columns", "both"},
                         "Which labels a table has, if that is ambiguous"),
           &ReadOptions::labels},
          {choice_option("layout", {"matrix", "pairs", "sized", "bimatrix", "odds", "arms"},
                         "How the payoffs are laid out, if not as a plain matrix"),
           &ReadOptions::layout},
          {number_option("diagonal", "X", "The payoff of a chart's blank or dashed diagonal"),
           &ReadOptions::diagonal},
          {choice_option("summaries", {"none", "row", "column", "both"},
                         "A last row or column of totals or the like, to leave out"),
           &ReadOptions::summaries},
          {choice_option("hash", {"comment", "label"},
                         "What # starts in a table, if that is ambiguous"),
           &ReadOptions::hash}});
}

Options<Inquiry> bound_options() { return options_at(&Inquiry::bound, bound_choice_options()); }
Options<Inquiry> setting_options() { return options_at(&Inquiry::conditions, condition_options()); }
Options<Inquiry> verdict_options() {
  return options_at(&Inquiry::check, all_but(check_options(), {"seed"}));
}

Options<Inquiry> seed_option() {
  return options_at(&Inquiry::check, only(check_options(), {"seed"}));
}

Options<Inquiry> space_options() {
  const auto side = [](const char* own, const char* other) {
    return fmt::format("Try only games with so many {}; default: up to 40, or 2 if --{} is given",
                       own, other);
  };
  return {
      {whole_option("rows", "M", side("rows", "columns"), max_entries), &Inquiry::rows},
      {whole_option("columns", "L", side("columns", "rows"), max_entries), &Inquiry::columns},
      {whole_option("games", "G",
                    fmt::format("The most random games to try; default {}", SearchOptions().games),
                    max_runs),
       &Inquiry::games},
      {number_option("max-gap", "D",
                     "Try only games whose payoffs differ by at most D times sigma; default 1e6"),
       &Inquiry::max_gap},
      {whole_option("min-horizon", "T", "Try only horizons of T rounds or more", max_horizon),
       &Inquiry::shortest_horizon},
      {choice_option("kind", kind_names,
                     "Try only games with one saddle point (default for a bound), with none, or "
                     "any (default for a fact)"),
       &Inquiry::kind}};
}

std::vector<std::string> learner_names() {
  std::vector<std::string> names;
  for (const Learner& learner : learners()) names.push_back(learner.name);
  return names;
}

std::string in_keys(std::string_view message) {
  return boost::replace_all_copy(" " + std::string(message), " --", " ").substr(1);
}

}  // namespace saddle
