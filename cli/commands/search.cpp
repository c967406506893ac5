#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/command.hpp"
#include "saddle/cli/explanation.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/bounds/written.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle::cli {
namespace {

struct SearchRequest : Request {
  Count games = SearchOptions().games;
  std::optional<std::size_t> rows;
  std::optional<std::size_t> columns;
  std::optional<Rational> max_gap;
  std::optional<Count> shortest_horizon;
};

SearchOptions search_options_from(const SearchRequest& request, const Bound& bound) {
  const SearchSpace claimed = is_typed(bound) ? SearchSpace() : claim_with_bound(bound.id).space;
  const Shape usual = bound.shape.value_or(claimed.shape.value_or(Shape{2, 2}));
  const Conditions& fixed = request.conditions;
  return {
      request.games,
      {.shape = Shape{request.rows.value_or(usual.rows), request.columns.value_or(usual.columns)},
       .sigma = fixed.sigma,
       .horizon = fixed.horizon,
       .max_gap = request.max_gap,
       .tuning = fixed.tuning,
       .noise = request.has("noise") ? fixed.noise : claimed.noise,
       .engine = fixed.engine,
       .arithmetic = fixed.arithmetic,
       .shortest_horizon = request.shortest_horizon},
      request.verdict_options()};
}

Json search_json(const Bound& bound, const SearchOptions& options, const SearchResult& result,
                 const std::string& command) {
  Json found;
  if (const auto& witness = result.witness) {
    found = {{"payoffs", payoffs_json(witness->setting.game)},
             {"command", command},
             {"check", check_json(witness->result)}};
    found.update(setting_json(bound.learner, witness->setting, witness->options.seed));
    found.update(options_json(witness->options));
    found["is_shrunk"] = witness->is_shrunk;
  }
  const SearchSpace& space = options.space;
  Json json = bound_json(bound);
  json.update({{"sigma", space.sigma ? number_json(*space.sigma) : Json()},
               {"horizon", space.horizon ? Json(*space.horizon) : Json()},
               {"min_horizon", space.shortest_horizon ? Json(*space.shortest_horizon) : Json()},
               {"noise", name_of(space.noise)},
               {"seed", options.check.seed},
               {"games_tried", result.games_tried},
               {"games_decided", result.games_decided},
               {"games_undecided", result.undecided.total()},
               {"games_undefined", result.games_undefined},
               {"why_undecided",
                {{"short_of_runs", result.undecided.short_of_runs},
                 {"out_of_reach", result.undecided.out_of_reach},
                 {"too_close", result.undecided.too_close}}},
               {"witness", found}});
  json.update(options_json(options.check));
  return json;
}

std::string tally_text(const SearchResult& result) {
  std::string text = wrapped(std::to_string(result.games_decided), "  Decided:    ");
  if (const Count total = result.undecided.total(); total > 0) {
    text += wrapped(fmt::format("{} after a short check; {}", total, result.undecided.text()),
                    "  Undecided:  ");
  }
  if (result.games_undefined > 0) {
    text += wrapped(fmt::format("{}, where the formula has no value. The first: {}",
                                result.games_undefined, result.first_undefined),
                    "  Skipped:    ");
  }
  return text;
}

std::string search_text(const Console& console, const Bound& bound, const SearchResult& result,
                        const std::string& command) {
  const Count games_tried = result.games_tried;
  const std::optional<Counterexample>& witness = result.witness;
  if (!witness) {
    return fmt::format("{}: no counterexample in {} games. This is not a proof.\n{}", bound.id,
                       games_tried, tally_text(result));
  }
  std::string text = fmt::format(
      "{}: {} at game {} of the search. {}, it is a {}:\n", bound.id, painted(console, "refuted"),
      games_tried, witness->is_shrunk ? "Shrunk" : "As drawn", size_text(witness->setting.game));
  text += wrapped(setting_text(witness->setting), "  ");
  text += wrapped(
      fmt::format("{}: {}", name_of(witness->result.evidence), comparison_text(witness->result)),
      "  ");
  text += letters_text(bound, witness->setting);
  if (result.games_decided < games_tried) text += "\nGames tried:\n" + tally_text(result);
  return fmt::format("{}\nReplay:\n  {}\n", text, command);
}

void run_search(const SearchRequest& request, const Console& console) {
  const Bound bound = only_bound_of(request);
  SearchOptions options = search_options_from(request, bound);
  const SearchResult result = with_progress(console, [&](const Progress& progress) {
    options.check.progress = progress;
    return search(bound, options);
  });
  std::string command;
  if (const auto& witness = result.witness) {
    const Bound claimed = is_typed(bound) ? bound : *claim_with_bound(bound.id).bound;
    command = replay_command(bound, claimed.regret, witness->setting, witness->options,
                             claimed.learner.name);
  }
  const auto members = [&] { return search_json(bound, options, result, command); };
  if (answered_in_json(console, request.wants_json(), members)) return;
  console.out << search_text(console, bound, result, command);
}

}  // namespace

Command search_command() {
  const std::string side = "Of the games drawn; default 2, or what the claim is about";
  const Options<SearchRequest> own{
      {whole_option("rows", "M", side, max_entries), &SearchRequest::rows},
      {whole_option("columns", "L", side, max_entries), &SearchRequest::columns},
      {whole_option("games", "G",
                    fmt::format("The most games to try; default {}", SearchOptions().games),
                    max_runs),
       &SearchRequest::games},
      {number_option("max-gap", "D", "The largest gap allowed, in units of sigma"),
       &SearchRequest::max_gap},
      {whole_option("min-horizon", "T", "The shortest horizon to try, or to shrink to",
                    max_horizon),
       &SearchRequest::shortest_horizon}};
  return with_options({"search", "Hunt for a counterexample to a regret bound, and shrink it",
                       "saddle search --claim thm3 --max-gap 16"},
                      own + bound_options() + setting_options() + verdict_options() +
                          stream_options() + format_option(),
                      run_search);
}

}  // namespace saddle::cli
