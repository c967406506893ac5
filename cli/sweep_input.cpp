#include "saddle/cli/sweep_input.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

// In order, without repeats. None if the option is absent.
std::vector<std::string> list_items(const Arguments& arguments, const std::string& name) {
  std::vector<std::string> items;
  if (!arguments.has(name)) return items;
  const std::string text = *arguments.text(name);
  std::set<std::string> seen;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    std::string item = text.substr(start, end - start);
    item.erase(item.find_last_not_of(' ') + 1).erase(0, item.find_first_not_of(' '));
    if (item.empty())
      throw InputError(fmt::format("--{} has an empty item: {}", name, quote(text)));
    if (seen.insert(item).second) items.push_back(item);
    start = end + 1;
  }
  return items;
}

bool is_power_of_ten(const Rational& number) {
  const std::string digits = (number < 1 ? denominator(number) : numerator(number)).str();
  const auto exponent = static_cast<int>(digits.size()) - 1;
  return number == power_of_ten(number < 1 ? -exponent : exponent);
}

// Each number is read as if it were the option's only one. `1e3..1e5` stands for 1e3,1e4,1e5.
std::vector<Rational> list_numbers(const Arguments& arguments, const std::string& name,
                                   bool are_counts) {
  const auto read = [&](const std::string& text) -> Rational {
    Arguments alone;
    alone.options[name] = text;
    return are_counts ? Rational(*alone.count(name, max_horizon)) : *alone.number(name);
  };
  std::vector<Rational> numbers;
  std::set<Rational> seen;
  const auto add = [&](const Rational& number) {
    if (seen.insert(number).second) numbers.push_back(number);
  };
  for (const std::string& item : list_items(arguments, name)) {
    const std::size_t dots = item.find("..");
    if (dots == std::string::npos) {
      add(read(item));
      continue;
    }
    const Rational first = read(item.substr(0, dots));
    const Rational last = read(item.substr(dots + 2));
    if (!is_power_of_ten(first) || !is_power_of_ten(last) || first > last) {
      throw InputError(fmt::format(
          "--{}: a range goes up from one power of ten to another, like 1e3..1e8, not {}", name,
          quote(item)));
    }
    for (Rational number = first; number <= last; number *= 10) add(number);
  }
  return numbers;
}

std::vector<Count> list_counts(const Arguments& arguments, const std::string& name) {
  std::vector<Count> counts;
  for (const Rational& number : list_numbers(arguments, name, true)) {
    counts.push_back(numerator(number).convert_to<Count>());
  }
  return counts;
}

// Each claim or formula, on each algorithm; or else the algorithms alone.
void add_subjects(const Arguments& arguments, Sweep& sweep) {
  const std::vector<std::string> algorithms = list_items(arguments, "algorithm");
  const std::optional<std::string> formula = formula_from(arguments);  // a pipe is read only once
  const auto bound_for = [&](const std::string& claim, const std::string& algorithm) {
    Arguments one = arguments;
    one.options.erase("bound-file");
    one.options.erase("lambda");
    if (formula) one.options["bound"] = *formula;
    if (!claim.empty()) one.options["claim"] = claim;
    if (!algorithm.empty()) one.options["algorithm"] = algorithm;
    const Bound bound = bound_from(one);
    const std::optional<Rational> lambda = arguments.number("lambda");
    return lambda && bound.with_lambda ? bound.with_lambda(*lambda) : bound;
  };
  const auto or_blank = [](const std::vector<std::string>& items) {
    return items.empty() ? std::vector<std::string>(1) : items;
  };
  if (formula || arguments.has("claim")) {
    for (const std::string& claim : or_blank(list_items(arguments, "claim"))) {
      for (const std::string& algorithm : or_blank(algorithms)) {
        sweep.bounds.push_back(bound_for(claim, algorithm));
      }
    }
    return;
  }
  if (algorithms.empty()) throw InputError("--claim or --algorithm is required");
  for (const std::string& name : algorithms)
    sweep.learners.push_back(learner_named(arguments, name));
  sweep.regret = arguments.choice<Regret>("regret", names(Regret{})).value_or(sweep.regret);
}

// An option of a learner is taken if it applies to any of them.
Learner any_of_learners(const std::vector<Learner>& learners) {
  Learner any;
  std::set<std::string> names;
  for (const Learner& learner : learners) {
    names.insert(learner.name);
    any.traits.uses_k |= learner.traits.uses_k;
    any.traits.uses_completions |= learner.traits.uses_completions;
    any.traits.uses_scale |= learner.traits.uses_scale;
    any.traits.plays_in_batches |= learner.traits.plays_in_batches;
  }
  any.name = fmt::to_string(fmt::join(names, " or "));
  return any;
}

}  // namespace

Options sweep_options() {
  Options options{
      {"claim", "ID,...", "Bounds of the ledger, such as thm3; see `saddle check --help`"},
      {"algorithm", "A,...", fmt::to_string(fmt::join(learner_names(), ", "))},
      {"bound", "FORMULA", "A bound of your own, on each algorithm"},
      {"bound-file", "FILE", "The same, from a file"},
      {"regret", either(names(Regret{})), "Default: the claim's, or else gap"},
      {"lambda", "L", "thm2 to thm5: the threshold; default its least value in each row"}};
  for (Option& option : setting_options()) {
    if (option.name == "horizon") option.help += "; 1e3..1e8 lists powers of ten";
    if (option.name == "sigma" || option.name == "horizon" || option.name == "k") {
      option.value += ",...";
    }
    options.push_back(option);
  }
  options.insert(
      options.end(),
      {{"scale", "S", "tsallis: the size of payoff it expects; default 1"},
       {"runs", "R", "Runs for each mean (10000), and the most for each verdict (1048576)"},
       {"alpha", "A", "The chance that a row's statistical verdict is wrong; default 1e-6"},
       {"asymptote", "", "Add c* ln T, the limit for gap regret; not a bound at that T"}});
  return options;
}

Sweep sweep_from(const Arguments& arguments, const Console& console) {
  Sweep sweep;
  add_subjects(arguments, sweep);
  std::vector<Learner> learners = sweep.learners;
  for (const Bound& bound : sweep.bounds) learners.push_back(bound.learner);
  const Learner any = any_of_learners(learners);

  arguments.require("sigma");
  arguments.require("horizon");
  arguments.allow_if(any.traits.uses_k, "k", any.name);
  arguments.allow_if(!sweep.bounds.empty(), "alpha", "a table without a bound");
  arguments.allow_if(sweep.lambda().has_value(), "lambda", "a table without thm2 to thm5");
  sweep.sigmas = list_numbers(arguments, "sigma", false);
  sweep.horizons = list_counts(arguments, "horizon");
  sweep.ks = list_counts(arguments, "k");
  Arguments rest = arguments;
  for (const char* name : {"sigma", "horizon", "k"}) rest.options.erase(name);
  const SearchSpace space = space_from(rest, any);
  sweep.tuning = space.tuning;
  sweep.noise = space.noise;
  sweep.engine = space.engine;
  sweep.arithmetic = space.arithmetic;
  sweep.runs = arguments.count("runs", max_runs);
  sweep.alpha = arguments.number("alpha").value_or(sweep.alpha);
  sweep.seed = seed_from(arguments);
  sweep.with_asymptote = arguments.has("asymptote");

  // With no operand, game_from says that one is required.
  for (std::size_t index = 0; index < std::max<std::size_t>(arguments.operands.size(), 1);
       ++index) {
    Game game = game_from(arguments, console, index);
    sweep.games.push_back({arguments.operands[index], std::move(game)});
  }
  Setting longest{sweep.games.front().game, 1, std::ranges::max(sweep.horizons)};
  longest.engine = sweep.engine;
  const auto slowest = std::ranges::min_element(
      learners, {}, [](const Learner& learner) { return learner.traits.plays_in_batches; });
  warn_if_slow(console, *slowest, longest, sweep.runs.value_or(default_sweep_runs));
  return sweep;
}

}  // namespace saddle::cli
