#include "saddle/theory/evidence/replay.hpp"

#include <limits>
#include <set>

#include <fmt/format.h>

#include "saddle/simulation/conditions.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {

Options<BoundChoice> bound_choice_options() {
  std::vector<std::string> regrets;
  for (const Regret regret : every_regret()) regrets.emplace_back(name_of(regret));
  const std::string any_learner = learners_that([](const Learner&) { return true; });
  return {
      {text_option("claim", "ID", "A bound that `saddle bounds` lists, such as thm3"),
       &BoundChoice::claim},
      {text_option("algorithm", "A", "The learner: " + any_learner), &BoundChoice::algorithm},
      {text_option("bound", "FORMULA",
                   "A bound of your own, such as 'sum(gap + 16*sigma^2*ln(T)/gap)'"),
       &BoundChoice::formula},
      {text_option("bound-file", "FILE", "The same, from a file"), &BoundChoice::formula_file},
      {number_option(
           "lambda", "L",
           "thm2 to thm5: the threshold between small and large gaps; default the least allowed"),
       &BoundChoice::lambda},
      {choice_option(
           "regret", regrets,
           "Which regret is bounded; default the claim's, or gap. docs/algorithms.md defines them"),
       &BoundChoice::regret},
      {number_option("delta", "D",
                     "Claim instead that a run exceeds the bound with probability at most D"),
       &BoundChoice::delta},
      {text_option("fact", "FORMULA",
                   "In place of a bound, a condition on games, such as 'v >= maximin'"),
       &BoundChoice::fact}};
}

Options<CheckOptions> check_options() {
  const std::string falling_back =
      learners_that([](const Learner& each) { return each.traits.may_fall_back; });
  return {{flag_option("discard-fallback",
                       falling_back + ": their paper leaves open what they play if no single pair "
                                      "is left; give only a verdict that holds for every choice"),
           &CheckOptions::discard_fallback},
          {whole_option("runs", "R", "The most runs for one verdict; default 1048576", max_runs),
           &CheckOptions::runs},
          {whole_option("min-runs", "R", "The fewest runs for one verdict; default 64", max_runs),
           &CheckOptions::min_runs},
          {number_option("alpha", "A",
                         "The greatest chance that a verdict from sampling is wrong; default 1e-6"),
           &CheckOptions::alpha},
          {whole_option("seed", "N", fmt::format("The random seed; default {}", default_seed),
                        std::numeric_limits<Seed>::max(), 0),
           &CheckOptions::seed}};
}

std::string program_for(const std::vector<Learner>& learners) {
  std::set<std::string> sources;
  for (const Learner& each : learners) sources.insert(each.sources.begin(), each.sources.end());
  std::string program = sources.empty() ? "saddle" : "python -m saddle";
  for (const std::string& source : sources)
    program += text_option("learner", "", "").shell_words(source);
  return program;
}

std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options, std::string_view claimed_learner) {
  const Written* const form = written_form(bound);
  const bool typed = is_typed(bound);
  if (bound.form == Bound::Form::fact) {
    Conditions named;
    if (names(bound, "sigma")) named.sigma = setting.sigma;
    if (names(bound, "T")) named.horizon = setting.horizon;
    return fmt::format("saddle check '{}'{}{}", inline_text(setting.game),
                       shell_words(bound_choice_options(), {.fact = formula::one_line(form->text)}),
                       shell_words(condition_options(), named));
  }
  BoundChoice choice{.lambda = form == nullptr ? std::nullopt : form->lambda, .delta = bound.delta};
  (typed ? choice.formula : choice.claim) = typed ? formula::one_line(form->text) : bound.id;
  if (typed || (!claimed_learner.empty() && claimed_learner != bound.learner.name))
    choice.algorithm = bound.learner.name;
  const BoundChoice regret{.regret = bound.regret == (typed ? Regret::gap : claimed)
                                         ? std::nullopt
                                         : std::optional(bound.regret)};
  return fmt::format("{} check '{}'{}{}{}{}", program_for({bound.learner}),
                     inline_text(setting.game), shell_words(bound_choice_options(), choice),
                     shell_words(condition_options(), conditions_of(setting)),
                     shell_words(bound_choice_options(), regret),
                     shell_words(check_options(), options));
}

}  // namespace saddle
