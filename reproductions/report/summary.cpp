#include "saddle/reproductions/report/summary.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/report/html.hpp"

namespace saddle {
namespace {

std::string tally_text(const Ledger& ledger, Group group, Verdict verdict) {
  const auto is_in = [&](const Entry& entry) { return entry.claim.group == group; };
  const auto has_it = [&](const Entry& entry) {
    return is_in(entry) && entry.finding.verdict() == verdict;
  };
  const auto some = std::ranges::count_if(ledger, has_it);
  const auto all = std::ranges::count_if(ledger, is_in);
  return some == all ? fmt::format("all {}", all) : fmt::format("{} of the {}", some, all);
}

}  // namespace

Table theorems_table(const Ledger& ledger) {
  Table table{{"theorem", "verdict", "cause", "repair"}};
  const auto once = [&](std::size_t column, const std::string& text) {
    for (const Table::Row& row : table.rows) {
      if (row[column].empty() || !text.starts_with(row[column])) continue;
      return fmt::format("As for {}.{}", row[0], text.substr(row[column].size()));
    }
    return text;
  };
  for (const Entry& entry : ledger) {
    if (entry.claim.group != Group::theorems) continue;
    const Diagnosis diagnosis = diagnosis_of(entry);
    table.rows.push_back({theorem_name(entry),
                          fmt::format("{}{}", audit_verdict(entry.finding), entry.mark()),
                          once(2, diagnosis.cause), once(3, diagnosis.repair)});
  }
  return table;
}

std::string theorems_html(const Ledger& ledger) {
  const Table table = theorems_table(ledger);
  std::string html = fmt::format("<table id=\"theorems\">\n<thead><tr><th>{}</th></tr></thead>\n",
                                 fmt::join(table.header, "</th><th>"));
  auto row = table.rows.begin();
  for (const Entry& entry : ledger) {
    if (entry.claim.group != Group::theorems) continue;
    html += fmt::format(
        "<tr><th scope=\"row\"><a href=\"#{}\">{}</a></th><td>{}</td>"
        "<td data-label=\"Cause\">{}</td><td data-label=\"Repair\">{}</td></tr>\n",
        escape_html(entry.claim.id), escape_html(row->at(0)), verdict_html(entry),
        escape_html(row->at(2)), escape_html(row->at(3)));
    ++row;
  }
  return html + "</table>\n";
}

std::string lead_html(const Ledger& ledger) {
  return fmt::format(
      "<strong>As printed, {} theorems fail, each on a small game that meets its "
      "assumptions.</strong> "
      "<a href=\"#stands\">Other parts stand</a>: our tests support {} lemmas and proof steps, and "
      "{} claims about experiments.",
      tally_text(ledger, Group::theorems, Verdict::refuted),
      tally_text(ledger, Group::steps, Verdict::holds),
      tally_text(ledger, Group::experiments, Verdict::holds));
}

}  // namespace saddle
