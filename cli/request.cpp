#include "saddle/cli/request.hpp"

#include <fmt/format.h>

#include "saddle/cli/layout.hpp"
#include "saddle/players/opponents.hpp"

namespace saddle::cli {

void Request::require(const std::string& name) const {
  if (!has(name)) throw InputError(fmt::format("--{} is required", name));
}

void Request::allow_if(bool applies, const std::string& name, const std::string& subject) const {
  if (has(name) && !applies)
    throw InputError(fmt::format("--{} does not apply to {}", name, subject));
}

void Request::allow_for(const std::vector<Learner>& learners) const {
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

Game Request::game(const Console& console, std::size_t operand) const {
  if (operands.empty()) throw InputError("GAME is required: a file, -, or a matrix");
  if (in_memory.games.contains(operand)) return in_memory.games.at(operand);
  ParsedGame parsed = read_game_with_warnings(operands[operand], reading);
  for (const std::string& warning : parsed.warnings) warn(console, warning);
  return std::move(parsed.game);
}

Setting Request::setting(const Console& console) const {
  require("sigma");
  require("horizon");
  return conditions.on(game(console));
}

Learner Request::learner_named(const std::string& name) const {
  const std::vector<Learner>& own = in_memory.learners;
  const auto found = std::ranges::find(own, name, &Learner::name);
  const Learner& learner =
      found != own.end() ? *found : learners()[find_word("algorithm", name, learner_names())];
  return players::against(learner, conditions.tuning.opponent, own);
}

CheckOptions Request::verdict_options() const {
  CheckOptions options = check;
  if (!has("runs")) options.runs = std::max(options.runs, options.min_runs);
  if (has("min-runs") && options.min_runs > options.runs) {
    throw InputError(
        fmt::format("--min-runs {} is more than --runs {}", options.min_runs, options.runs));
  }
  return options;
}

OptionSpec game_operand() {
  return text_option("GAME", "GAME",
                     "A file, - for standard input, or a matrix like '[[0,1],[-1,2]]'");
}

Options<Request> reading_options() {
  return options_at(
      &Request::reading,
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

Options<Request> bound_options() { return options_at(&Request::bound, bound_choice_options()); }
Options<Request> setting_options() { return options_at(&Request::conditions, condition_options()); }
Options<Request> verdict_options() {
  return options_at(&Request::check, all_but(check_options(), {"seed"}));
}

Options<Request> stream_options() {
  return options_at(&Request::check, only(check_options(), {"seed"})) +
         Options<Request>{{whole_option("threads", "N",
                                        "Default: one for each core. Never changes a result", 256),
                           &Request::threads}};
}

Options<Request> format_option(std::vector<std::string> formats) {
  return {{choice_option("format", std::move(formats), "Default text"), &Request::format}};
}

std::vector<std::string> learner_names() {
  std::vector<std::string> names;
  for (const Learner& learner : learners()) names.push_back(learner.name);
  return names;
}

}  // namespace saddle::cli
