#include "saddle/reproductions/reproduce.hpp"

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/cli/written.hpp"

namespace saddle::cli {
namespace {

void run_reproduce(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  for (const std::string& name : arguments.operands) find_word("name", name, reproduction_names());
  const WrittenFiles result = with_progress(console, [&](const Progress& progress) {
    return reproduce({arguments.operands, arguments.text("out").value_or("results"),
                      seed_from(arguments), arguments.count("runs", max_reproduce_runs), progress});
  });
  warn_without_gnuplot(console, result);
  if (!json) return print_files(console, result);
  print_json(console,
             {{"files", std::vector<std::string>(result.files.begin(), result.files.end())}});
}

}  // namespace

Command reproduce_command() {
  return {
      "reproduce",
      "Rebuild the figures, the tables and the report",
      "saddle reproduce fig2 horizons --out results",
      {"NAME", "NAME...", fmt::format("{}; default: all", fmt::join(reproduction_names(), ", "))},
      {{{"out", "DIR", "Default results"},
        {"runs", "R", "Runs for each curve, and the most for each verdict of a table"}},
       stream_options(),
       format_option()},
      run_reproduce};
}

}  // namespace saddle::cli
