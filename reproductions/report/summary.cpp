#include "saddle/reproductions/report/summary.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/report/html.hpp"

namespace saddle {

std::vector<const Entry*> main_entries(const Ledger& ledger) {
  return ledger.entries.empty() ? std::vector<const Entry*>()
                                : ledger.entries_of(ledger.groups()[0]);
}

Table theorems_table(const Ledger& ledger) {
  Table table{{"theorem", "verdict", "cause", "repair"}};
  const auto once = [&](std::size_t column, const std::string& text) {
    for (const Table::Row& row : table.rows) {
      if (row[column].empty() || !text.starts_with(row[column])) continue;
      return fmt::format("As for {}.{}", row[0], text.substr(row[column].size()));
    }
    return text;
  };
  for (const Entry* entry : main_entries(ledger)) {
    const Diagnosis diagnosis = entry->diagnosis();
    table.rows.push_back({entry->name(), entry->verdict_text(), once(2, diagnosis.cause),
                          once(3, diagnosis.repair)});
  }
  return table;
}

// Without a cause, a claim shows the cases that its verdict rests on.
std::string theorems_html(const Ledger& ledger) {
  const Table table = theorems_table(ledger);
  const bool has_diagnoses = std::ranges::any_of(
      table.rows, [](const Table::Row& row) { return !row[2].empty() || !row[3].empty(); });
  std::string html = fmt::format(
      "<table "
      "id=\"theorems\">\n<thead><tr><th>claim</th><th>verdict</th><th>{}</th></tr></thead>\n",
      has_diagnoses ? "cause</th><th>repair" : "cases");
  auto row = table.rows.begin();
  for (const Entry* entry : main_entries(ledger)) {
    const std::string cases = entry->finding.cases.text();
    html += fmt::format(R"(<tr><th scope="row"><a href="#{}">{}</a></th><td>{}</td>)",
                        anchor_of(entry->claim.id), prose_html(row->at(0)), verdict_html(*entry));
    html += has_diagnoses
                ? fmt::format(R"(<td data-label="Cause">{}</td><td data-label="Repair">{}</td>)",
                              prose_html(row->at(2).empty() ? "Cases: " + cases + "." : row->at(2)),
                              prose_html(row->at(3)))
                : fmt::format(R"(<td data-label="Cases">{}</td>)", cases);
    html += "</tr>\n";
    ++row;
  }
  return html + "</table>\n";
}

std::string lead_html(const Ledger& ledger) {
  std::vector<std::string> sentences = ledger.summary();
  if (ledger.is_partial()) sentences.insert(sentences.begin(), ledger.partial_text());
  if (sentences.empty()) return "";
  const std::string first = escape_html(std::exchange(sentences[0], ""));
  return fmt::format("<strong>{}</strong>{}", first,
                     escape_html(fmt::to_string(fmt::join(sentences, " "))));
}

}  // namespace saddle
