#include "saddle/reproductions/reproduce.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/reproductions/figures/figures.hpp"
#include "saddle/reproductions/report/report.hpp"
#include "saddle/reproductions/report/summary.hpp"

namespace saddle {
namespace {

struct Recipe {
  const char* name;
  Exhibit (*make)(const Context&);
  double effort;  // roughly its share of the time
};

constexpr std::array recipes{Recipe{"crossing", crossing_figure, 1},
                             Recipe{"horizons", horizons_table, 10},
                             Recipe{"fig1", figure1, 1},
                             Recipe{"fig2", figure2, 1},
                             Recipe{"fig3", figure3, 1},
                             Recipe{"fig4", figure4, 5},
                             Recipe{"fig5", figure5, 5},
                             Recipe{"fair", fair_figure, 10},
                             Recipe{"rivals", rivals_figure, 5},
                             Recipe{"hard-games", hard_games_figure, 3},
                             Recipe{"bounds", bounds_table, 10},
                             Recipe{"random-games", random_games_table, 30}};
constexpr double ledger_effort = 10;

}  // namespace

std::vector<std::string> reproduction_names() {
  std::vector<std::string> names;
  names.reserve(recipes.size() + 2);
  for (const Recipe& recipe : recipes) names.emplace_back(recipe.name);
  names.insert(names.end(), {"ledger", "report"});
  return names;
}

WrittenFiles reproduce(const ReproduceOptions& options, const Paper& paper) {
  if (options.runs && (*options.runs < 2 || *options.runs > max_reproduce_runs)) {
    throw InputError(fmt::format("reproduce takes from 2 to 1e6 runs, not {}", *options.runs));
  }
  const auto named = [&](const char* name) { return std::ranges::count(options.names, name) > 0; };
  const bool everything = options.names.empty() || named("report");
  const auto wanted = [&](const char* name) { return everything || named(name); };
  ExhibitWriter writer(options.folder);

  double total = wanted("ledger") ? ledger_effort : 0;
  for (const Recipe& recipe : recipes) total += wanted(recipe.name) ? recipe.effort : 0;
  double done = 0;
  const auto next_part = [&](double effort) -> Progress {
    return [&, effort, start = std::exchange(done, done + effort)](double share) {
      if (options.progress) options.progress((start + effort * share) / total);
    };
  };

  Experiments experiments(options.seed, options.runs.value_or(default_experiment_runs));
  std::vector<ReportSection> sections;
  for (const Recipe& recipe : recipes) {
    if (!wanted(recipe.name)) continue;
    const Context context{options.seed, options.runs, experiments, next_part(recipe.effort)};
    const Exhibit exhibit = recipe.make(context);
    writer.write_exhibit(recipe.name, exhibit);
    sections.push_back({recipe.name, exhibit});
  }
  if (!wanted("ledger")) return writer.result();

  const Ledger ledger = audit_all(paper, all_tests(experiments),
                                  {.seed = options.seed, .progress = next_part(ledger_effort)});
  writer.write("ledger.md", ledger_markdown(ledger));
  if (ledger.first_error) std::rethrow_exception(ledger.first_error);
  writer.write("theorems.md", to_markdown(theorems_table(ledger)));
  if (everything) {
    std::string command = fmt::format("saddle reproduce --seed {}", options.seed);
    if (options.runs) command += fmt::format(" --runs {}", *options.runs);
    Plots plots;
    for (const auto& [claim, finding] : ledger.entries)
      plots[claim.id] = plot_html(finding, {options.seed});
    writer.write("report.html", report_html(ledger, plots, sections, command));
  }
  return writer.result();
}

}  // namespace saddle
