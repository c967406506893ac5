#include "saddle/cli/command.hpp"
#include "saddle/cli/commands/search_output.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/theory/search/hunt.hpp"

namespace saddle::cli {
namespace {

void run_search(const Request& request, const Console& console) {
  const Statement statement = request.only_bound(true);
  SearchOptions options = request.search_options(statement);
  warn_if_slow(console, foreseen_work(statement, options), "this search");
  const SearchResult result = with_progress(console, [&](const Progress& progress) {
    options.check.progress = progress;
    return search(statement, options);
  });
  const auto members = [&] { return search_json(statement, options, result); };
  if (answered_in_json(console, request.wants_json(), members)) return;
  console.out << search_text(console, statement, options, result);
}

}  // namespace

Command search_command() {
  return with_options(
      {"search", "Look for a simple game on which a regret bound, or a fact, is false",
       "saddle search --claim thm3 --max-gap 16"},
      space_options() + bound_options() + setting_options() + verdict_options() + stream_options() +
          format_option(),
      run_search);
}

}  // namespace saddle::cli
