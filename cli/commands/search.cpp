#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/command.hpp"
#include "saddle/cli/commands/search_output.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/theory/bounds/written.hpp"
#include "saddle/theory/search/region.hpp"

namespace saddle::cli {
namespace {

struct SearchRequest : Request {
  Count games = SearchOptions().games;
  std::optional<std::size_t> rows;
  std::optional<std::size_t> columns;
  std::optional<Rational> max_gap;
  std::optional<Count> shortest_horizon;
  std::optional<GameKind> kind;
};

SearchOptions search_options_from(const SearchRequest& request, const Bound& bound) {
  const SearchSpace claimed = is_typed(bound) ? SearchSpace() : claim_with_bound(bound.id).space;
  const Shape usual = bound.shape.value_or(claimed.shape.value_or(Shape{2, 2}));
  std::optional<Shape> shape;
  if (request.rows || request.columns)
    shape = Shape{request.rows.value_or(usual.rows), request.columns.value_or(usual.columns)};
  const Conditions& fixed = request.conditions;
  return {request.games,
          {.shape = shape,
           .sigma = fixed.sigma,
           .horizon = fixed.horizon,
           .max_gap = request.max_gap,
           .tuning = fixed.tuning,
           .noise = request.has("noise") ? fixed.noise : claimed.noise,
           .engine = fixed.engine,
           .arithmetic = fixed.arithmetic,
           .shortest_horizon = request.shortest_horizon,
           .kind = request.kind,
           .any_size = true},
          request.verdict_options()};
}

void run_search(const SearchRequest& request, const Console& console) {
  const Bound bound = only_bound_of(request);
  SearchOptions options = search_options_from(request, bound);
  const SearchResult result = with_progress(console, [&](const Progress& progress) {
    options.check.progress = progress;
    return search(bound, options);
  });
  const auto members = [&] { return search_json(bound, options, result); };
  if (answered_in_json(console, request.wants_json(), members)) return;
  console.out << search_text(console, bound, options, result);
}

}  // namespace

Command search_command() {
  const std::string side = "Of the games drawn. Default many; but 2 if only the other is given";
  const Options<SearchRequest> own{
      {whole_option("rows", "M", side, max_entries), &SearchRequest::rows},
      {whole_option("columns", "L", side, max_entries), &SearchRequest::columns},
      {whole_option("games", "G",
                    fmt::format("The most games to draw; default {}", SearchOptions().games),
                    max_runs),
       &SearchRequest::games},
      {number_option("max-gap", "D", "The largest gap allowed, in units of sigma"),
       &SearchRequest::max_gap},
      {whole_option("min-horizon", "T", "The shortest horizon to try, or to shrink to",
                    max_horizon),
       &SearchRequest::shortest_horizon},
      {choice_option("kind", kind_names,
                     "One saddle point (default), none, or any (default for a fact)"),
       &SearchRequest::kind}};
  return with_options({"search", "Hunt for a counterexample to a regret bound, and shrink it",
                       "saddle search --claim thm3 --max-gap 16"},
                      own + bound_options() + setting_options() + verdict_options() +
                          stream_options() + format_option(),
                      run_search);
}

}  // namespace saddle::cli
