#include "saddle/cli/options.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/reproductions/ledger.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

constexpr auto separators = word_list("comma", "semicolon", "tab", "space");
constexpr auto decimal_marks = word_list("point", "comma");
constexpr auto labellings = word_list("none", "rows", "columns", "both");
constexpr auto output_formats = word_list("text", "json");

std::string either(const auto& words) { return fmt::to_string(fmt::join(words, "|")); }

template <class Choice>
Choice choice_or_default(const Arguments& arguments, const std::string& name) {
  return arguments.choice<Choice>(name, names(Choice{})).value_or(Choice{});
}

std::vector<std::string> bound_ids() {
  std::vector<std::string> ids;
  for (const Claim& claim : theory_claims()) {
    if (claim.bound) ids.push_back(claim.id);
  }
  return ids;
}

}  // namespace

Option game_operand() {
  return {"GAME", "GAME", "A file, - for standard input, or a matrix like '[[0,1],[-1,2]]'"};
}

Options reading_options() {
  return {{"separator", either(separators), "What parts a table's cells, if that is ambiguous"},
          {"decimal", either(decimal_marks), "A table's decimal mark, if that is ambiguous"},
          {"labels", either(labellings), "Which labels a table has, if that is ambiguous"}};
}

Game game_from(const Arguments& arguments) {
  if (arguments.operands.empty()) throw InputError("GAME is required: a file, -, or a matrix");
  return read_game(arguments.operands[0], {arguments.choice<Separator>("separator", separators),
                                           arguments.choice<DecimalMark>("decimal", decimal_marks),
                                           arguments.choice<Labelled>("labels", labellings)});
}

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
      {"arithmetic", either(names(Arithmetic{})), "Default double; exact is for etc, ae, nue"}};
}

SearchSpace space_from(const Arguments& arguments, const Learner& learner) {
  const Traits& traits = learner.traits;
  arguments.allow_if(traits.uses_k, "k", learner.name);
  arguments.allow_if(traits.uses_scale, "scale", learner.name);
  arguments.allow_if(traits.has_phases, "trace", learner.name);
  for (const char* name : {"sampling", "rivals", "discard-fallback"}) {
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

Setting setting_from(const Arguments& arguments, const Learner& learner) {
  arguments.require("sigma");
  arguments.require("horizon");
  const SearchSpace space = space_from(arguments, learner);
  require_valid(*space.sigma, *space.horizon, space.tuning);
  return {game_from(arguments), *space.sigma, *space.horizon,  space.tuning,
          space.noise,          space.engine, space.arithmetic};
}

Options verdict_options() {
  return {{"claim", "ID", fmt::to_string(fmt::join(bound_ids(), ", "))},
          {"runs", "R", "The most runs for one verdict; default 1048576"},
          {"alpha", "A", "The chance of a wrong statistical verdict; default 1e-6"}};
}

Bound bound_from(const Arguments& arguments) {
  arguments.require("claim");
  const std::string id = *arguments.text("claim");
  Experiments unused(default_seed, 0);
  const std::vector<Claim> claims = all_claims(unused);
  const auto named = [&](const std::string& name) {
    return std::ranges::find(claims, name, &Claim::id);
  };
  if (named(id) != claims.end() && !named(id)->bound) {
    throw InputError(fmt::format("{0} is not a regret bound; `saddle audit {0}` tests it", id));
  }
  const std::vector<std::string> ids = bound_ids();
  return *named(ids[find_word("claim", id, ids)])->bound;
}

CheckOptions check_options_from(const Arguments& arguments) {
  const CheckOptions usual;
  return {.runs = arguments.count("runs", max_runs).value_or(usual.runs),
          .alpha = arguments.number("alpha").value_or(usual.alpha),
          .seed = seed_from(arguments),
          .discard_fallback = arguments.has("discard-fallback")};
}

}  // namespace saddle::cli
