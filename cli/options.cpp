#include "saddle/cli/options.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

constexpr auto output_formats = word_list("text", "json");

template <class Choice>
Choice choice_or_default(const Arguments& arguments, const std::string& name) {
  return arguments.choice<Choice>(name, names(Choice{})).value_or(Choice{});
}

}  // namespace

Options format_option() { return {{"format", either(output_formats), "Default text"}}; }

bool wants_json(const Arguments& arguments) {
  return arguments.choice<std::size_t>("format", output_formats) == 1U;
}

Options stream_options() {
  return {{"seed", "N", fmt::format("Of the random streams; default {}", default_seed)},
          {"threads", "N", "Default: one for each core. Never changes a result"}};
}

Seed seed_from(const Arguments& arguments) {
  return arguments.whole("seed", 0, std::numeric_limits<Seed>::max())
      .value_or(default_seed)
      .convert_to<Seed>();
}

Options setting_options() {
  return {
      {"sigma", "S", "The noise's subgaussian constant"},
      {"horizon", "T", "The number of rounds, up to 1e15"},
      {"k", "K", "etc: plays of each pair before it commits"},
      {"noise", either(names(Noise{})), "Default gaussian"},
      {"sampling", either(names(Sampling{})), "ae, nue: are a phase's plays a total (default)?"},
      {"rivals", either(names(Rivals{})), "ae, nue: do dropped pairs stay rivals (default)?"},
      {"engine", either(names(Engine{})), "Draw sums (default), or every payoff"},
      {"arithmetic", either(names(Arithmetic{})), "Default double; exact is not for tsallis"}};
}

SearchSpace space_from(const Arguments& arguments, const Learner& learner) {
  const Traits& traits = learner.traits;
  arguments.allow_if(traits.uses_k, "k", learner.name);
  arguments.allow_if(traits.uses_scale, "scale", learner.name);
  arguments.allow_if(traits.has_phases, "trace", learner.name);
  arguments.allow_if(traits.may_fall_back, "discard-fallback", learner.name);
  for (const char* name : {"sampling", "rivals"}) {
    arguments.allow_if(traits.uses_completions, name, learner.name);
  }
  const auto engine = choice_or_default<Engine>(arguments, "engine");
  arguments.allow_if(traits.plays_in_batches || engine == Engine::rounds, "engine",
                     learner.name + " as batched: it plays one round at a time");
  return {.sigma = arguments.number("sigma"),
          .horizon = arguments.count("horizon", max_horizon),
          .tuning = {arguments.count("k", max_horizon),
                     choice_or_default<Sampling>(arguments, "sampling"),
                     choice_or_default<Rivals>(arguments, "rivals"),
                     arguments.number("scale").value_or(1)},
          .noise = choice_or_default<Noise>(arguments, "noise"),
          .engine = engine,
          .arithmetic = choice_or_default<Arithmetic>(arguments, "arithmetic")};
}

Setting setting_from(const Arguments& arguments, const Console& console, const Learner& learner) {
  arguments.require("sigma");
  arguments.require("horizon");
  const SearchSpace space = space_from(arguments, learner);
  require_valid(*space.sigma, *space.horizon, space.tuning);
  return {game_from(arguments, console),
          *space.sigma,
          *space.horizon,
          space.tuning,
          space.noise,
          space.engine,
          space.arithmetic};
}

std::vector<std::string> learner_names() {
  std::vector<std::string> names;
  for (const Learner& learner : learners()) names.push_back(learner.name);
  return names;
}

const Learner& learner_named(const Arguments& arguments, const std::string& name) {
  if (arguments.in_memory != nullptr) {
    const std::vector<Learner>& given = arguments.in_memory->learners;
    const auto found = std::ranges::find(given, name, &Learner::name);
    if (found != given.end()) return *found;
  }
  return learners()[find_word("algorithm", name, learner_names())];
}

Options verdict_options() {
  return {{"runs", "R", "The most runs for one verdict; default 1048576"},
          {"min-runs", "R", "Sample on to this many runs, even after a verdict; default 64"},
          {"alpha", "A", "The chance of a wrong statistical verdict; default 1e-6"}};
}

CheckOptions check_options_from(const Arguments& arguments) {
  const CheckOptions usual;
  const Count min_runs = arguments.count("min-runs", max_runs).value_or(usual.min_runs);
  const Count runs = arguments.count("runs", max_runs).value_or(std::max(usual.runs, min_runs));
  if (arguments.has("min-runs") && min_runs > runs) {
    throw InputError(fmt::format("--min-runs {} is more than --runs {}", min_runs, runs));
  }
  return {.runs = runs,
          .alpha = arguments.number("alpha").value_or(usual.alpha),
          .seed = seed_from(arguments),
          .discard_fallback = arguments.has("discard-fallback"),
          .min_runs = min_runs};
}

}  // namespace saddle::cli
