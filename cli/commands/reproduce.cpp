#include "saddle/reproductions/reproduce.hpp"

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

void run_reproduce(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  for (const std::string& name : arguments.operands) find_word("name", name, reproduction_names());
  const Reproduced result = with_progress(console, [&](const Progress& progress) {
    return reproduce({arguments.operands, arguments.text("out").value_or("results"),
                      seed_from(arguments), arguments.count("runs", max_reproduce_runs), progress});
  });
  if (result.lacked_gnuplot) {
    warn(console,
         "gnuplot is not installed (Debian: gnuplot-nox), so no SVG or PDF was drawn; the tables "
         "and the plot scripts are written");
  }
  const std::vector<std::string> files(result.files.begin(), result.files.end());
  if (json) return print_json(console, {{"files", files}});
  for (const std::string& file : files) console.out << printable(file) << '\n';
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
