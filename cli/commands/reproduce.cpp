#include "saddle/reproductions/reproduce.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/cli/written.hpp"

namespace saddle::cli {
namespace {

struct ReproduceRequest : Request {
  std::string folder = "results";
  std::optional<Count> runs;
};

void run_reproduce(const ReproduceRequest& request, const Console& console) {
  for (const std::string& name : request.operands) find_word("name", name, reproduction_names());
  const WrittenFiles result = with_progress(console, [&](const Progress& progress) {
    return reproduce(
        {request.operands, request.folder, request.check.seed, request.runs, progress});
  });
  warn_without_gnuplot(console, result);
  if (!request.wants_json()) return print_files(console, result);
  print_json(console,
             {{"files", std::vector<std::string>(result.files.begin(), result.files.end())}});
}

}  // namespace

Command reproduce_command() {
  const Options<ReproduceRequest> own{
      {text_option("out", "DIR", "The folder to write to; default results"),
       &ReproduceRequest::folder},
      {whole_option("runs", "R", "Runs for each curve, and the most for each verdict of a table",
                    max_reproduce_runs),
       &ReproduceRequest::runs}};
  return with_options(
      {"reproduce", "Rebuild the figures, the tables and the report",
       "saddle reproduce fig2 horizons --out results",
       text_option("NAME", "NAME...",
                   fmt::format("{}; default: all", fmt::join(reproduction_names(), ", ")))},
      own + stream_options() + format_option(), run_reproduce);
}

}  // namespace saddle::cli
