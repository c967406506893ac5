#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle::cli {
namespace {

SearchOptions search_options_from(const Arguments& arguments, const Bound& bound) {
  SearchOptions options{arguments.count("games", max_runs).value_or(SearchOptions().games),
                        space_from(arguments, bound.learner), check_options_from(arguments)};
  const Shape usual = bound.shape.value_or(Shape{2, 2});
  const auto side = [&](const char* name, std::size_t otherwise) {
    return static_cast<std::size_t>(arguments.count(name, max_entries).value_or(otherwise));
  };
  options.space.shape = Shape{side("rows", usual.rows), side("columns", usual.columns)};
  options.space.max_gap = arguments.number("max-gap");
  return options;
}

void run_search(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  const Bound bound = bound_from(arguments);
  SearchOptions options = search_options_from(arguments, bound);
  const auto [games_tried, witness] = with_progress(console, [&](const Progress& progress) {
    options.check.progress = progress;
    return search(bound, options);
  });
  const std::string command =
      witness ? replay_command(bound, bound.regret, witness->setting, witness->options) : "";

  if (json) {
    Json found;
    if (witness) {
      found = {{"payoffs", payoffs_json(witness->setting.game)},
               {"command", command},
               {"check", check_json(witness->result)}};
    }
    print_json(console, {{"claim", bound.id}, {"games_tried", games_tried}, {"witness", found}});
  } else if (witness) {
    console.out << fmt::format("{}: {} at game {} of the search. Shrunk, it is a {}:\n", bound.id,
                               painted(console, "refuted"), games_tried,
                               size_text(witness->setting.game))
                << wrapped(setting_text(witness->setting), "  ")
                << wrapped(fmt::format("{}: {}", name_of(witness->result.evidence),
                                       comparison_text(witness->result)),
                           "  ")
                << "\nReplay:\n  " << command << '\n';
  } else {
    console.out << fmt::format("{}: no counterexample in {} games. This is not a proof.\n",
                               bound.id, games_tried);
  }
}

}  // namespace

Command search_command() {
  return {"search",
          "Hunt for a counterexample to a regret bound, and shrink it",
          "saddle search --claim thm3 --max-gap 16",
          {},
          {bound_options(),
           verdict_options(),
           {{"rows", "M", "Of the games drawn; default 2"},
            {"columns", "L", "Of the games drawn; default 2"},
            {"games", "G", fmt::format("The most games to try; default {}", SearchOptions().games)},
            {"max-gap", "D", "The largest gap allowed, in units of sigma"}},
           setting_options(),
           stream_options(),
           format_option()},
          run_search};
}

}  // namespace saddle::cli
