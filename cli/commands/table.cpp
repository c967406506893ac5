#include <algorithm>

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/cli/sweep_input.hpp"
#include "saddle/cli/written.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/sweep_exhibit.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

enum class TableFormat { text, csv, markdown, latex, json };
constexpr auto table_formats = word_list("text", "csv", "markdown", "latex", "json");

Json row_json(const SweepRow& row) {
  const auto number = [](const std::optional<Rational>& value) {
    return value ? number_json(*value) : Json();
  };
  const auto& estimate = row.estimate;
  const auto& check = row.check;
  return {{"game", row.game},
          {"algorithm", row.algorithm},
          {"claim", row.claim ? Json(*row.claim) : Json()},
          {"regret", name_of(row.regret)},
          {"sigma", number_json(row.sigma)},
          {"horizon", row.horizon},
          {"k", row.k ? Json(*row.k) : Json()},
          {"mean", estimate ? number_json(estimate->mean) : Json()},
          {"standard_error", estimate ? number_json(estimate->standard_error) : Json()},
          {"bound", number(row.bound())},
          {"ratio", number(row.ratio())},
          {"verdict", check ? Json(name_of(check->verdict)) : Json()},
          {"evidence", check ? Json(name_of(check->evidence)) : Json()},
          {"runs", row.runs},
          {"verdict_runs", check ? Json(check->runs) : Json()},
          {"asymptote", number(row.asymptote)},
          {"note", row.notes.empty() ? Json() : Json(fmt::to_string(fmt::join(row.notes, "; ")))},
          {"mean_is_exact", row.mean_is_exact}};
}

Json sweep_json(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  Json output{{"rows", Json::array()},
              {"noise", name_of(sweep.noise)},
              {"seed", sweep.seed},
              {"alpha", number_json(sweep.alpha)},
              {"threshold", sweep.lambda() ? number_json(*sweep.lambda()) : Json()}};
  for (const SweepRow& row : rows) output["rows"].push_back(row_json(row));
  return output;
}

// What all rows share before T is said once, above them, to fit a terminal.
std::string exhibit_text(const Console& console, const Exhibit& exhibit) {
  const Table& table = exhibit.table;
  Grid shared;
  Grid grid(table.rows.size() + 1);
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    const std::string& name = table.header[column];
    const std::string& first = table.rows.front()[column];
    const auto agrees = [&](const Table::Row& row) { return row[column] == first; };
    if (column < table.setting_columns && std::ranges::all_of(table.rows, agrees)) {
      shared.push_back({name, printable(first)});
      continue;
    }
    grid[0].push_back(name);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const std::string& cell = table.rows[row][column];
      if (cell.empty()) {
        grid[row + 1].emplace_back("-");
      } else {
        grid[row + 1].push_back(name == "verdict" ? painted(console, cell) : printable(cell));
      }
    }
  }
  std::string text = shared.empty() ? "" : columns(shared, 0) + '\n';
  text += columns(grid) + '\n';
  for (const std::string& note : table.notes) text += wrapped(printable(note));
  return text + wrapped(exhibit.caption);
}

void run_table(const Arguments& arguments, const Console& console) {
  const auto format =
      arguments.choice<TableFormat>("format", table_formats).value_or(TableFormat{});
  Sweep sweep = sweep_from(arguments, console);
  std::optional<ExhibitWriter> writer;
  if (arguments.has("out")) {
    require_valid(sweep);  // before a folder is made
    writer.emplace(*arguments.text("out"));
  }
  const std::vector<SweepRow> rows = with_progress(console, [&](const Progress& progress) {
    sweep.progress = progress;
    return run_sweep(sweep);
  });
  const Exhibit exhibit = sweep_exhibit(sweep, rows);

  // Printed first, so that a full disk does not lose the work.
  answered_in_json(console, format == TableFormat::json, [&] { return sweep_json(sweep, rows); });
  switch (format) {
    case TableFormat::text:
      console.out << exhibit_text(console, exhibit);
      break;
    case TableFormat::csv:
      console.out << to_csv(*exhibit.data);
      break;
    case TableFormat::markdown:
      console.out << to_markdown(exhibit.table);
      break;
    case TableFormat::latex:
      console.out << to_latex(exhibit.table);
      break;
    case TableFormat::json:
      break;
  }
  if (!writer) return;
  writer->write_exhibit("table", exhibit);
  warn_without_gnuplot(console, writer->result());
  if (!exhibit.plot) {
    warn(console, fmt::format("no plot was drawn: one holds at most {} charts and {} series, of "
                              "means within the range of a double",
                              max_sweep_charts, max_sweep_series));
  }
  if (format != TableFormat::text) return;
  console.out << '\n';
  print_files(console, writer->result());
}

}  // namespace

Command table_command() {
  return {"table",
          "Tabulate and plot regret beside its bound",
          "saddle table '[[0,0.1],[-0.05,-10]]' --claim thm3 --sigma 1 --horizon 1e4..1e8",
          {"GAME", "GAME...", game_operand().help},
          {sweep_options(),
           {{"format", either(table_formats), "Default text"},
            {"out", "DIR", "Also write table.csv, .md, .tex, .svg, .pdf and .gp there"}},
           stream_options(),
           reading_options()},
          run_table};
}

}  // namespace saddle::cli
