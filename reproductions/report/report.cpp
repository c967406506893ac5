#include "saddle/reproductions/report/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/reproductions/output/embedded.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/report/card.hpp"
#include "saddle/reproductions/report/html.hpp"
#include "saddle/reproductions/report/picture.hpp"
#include "saddle/reproductions/report/summary.hpp"

namespace saddle {
namespace {

std::string terms_html(const Ledger& ledger) {
  std::string html;
  for (const Term& term : ledger.terms()) {
    html += fmt::format("<div><dt>{}</dt> <dd>{}</dd></div>\n", prose_html(term.name),
                        prose_html(term.meaning));
  }
  return html;
}

// Without those that the auditors added.
std::string supported_html(const Ledger& ledger) {
  std::string html;
  for (const Entry& entry : ledger.entries) {
    const Claim& claim = entry.claim;
    const bool is_added = claim.group == "ours" || claim.group == "controls";
    if (is_added || claim.statement.empty() || !entry.is(Standing::supported)) continue;
    html += fmt::format("<li>{}{} <a class=\"aside\" href=\"#{}\">{}</a></li>\n",
                        prose_html(claim.statement), entry.mark(), anchor_of(claim.id),
                        prose_html(claim.place.empty() ? claim.id : claim.place));
  }
  if (html.empty()) return "";
  return fmt::format("<p>These statements were supported. {}</p>\n<ul class=\"stands\">\n{}</ul>\n",
                     escape_html(support_caveat()), html);
}

std::string folded_html(const std::string& id, std::string_view verdict, std::string_view statement,
                        std::string_view aside, std::string_view html) {
  return fmt::format(
      "<details class=\"entry\" id=\"{}\"><summary>{} <span>{} <span class=\"aside\">"
      "<code>{}</code>{}</span></span></summary>\n<div>{}</div></details>\n",
      anchor_of(id), verdict, prose_html(statement), escape_html(id), aside, html);
}

std::string others_html(const Ledger& ledger, const Plots& plots) {
  std::string html;
  const std::vector<std::string> groups = ledger.groups();
  for (std::size_t index = 1; index < groups.size(); ++index) {
    html += fmt::format("<h3>{}</h3>\n", escape_html(group_title(groups[index])));
    for (const Entry* entry : ledger.entries_of(groups[index])) {
      const auto& [claim, finding] = *entry;
      html += folded_html(
          claim.id, verdict_html(*entry), claim.statement,
          aside_html(claim.place) + aside_html(finding.cases.text()) + proof_html(*entry),
          folded_card_html(*entry, plots));
    }
  }
  if (!ledger.paper.untestable.empty()) html += "<h3>Not testable</h3>\n";
  for (const auto& [id, place, statement, reason] : ledger.paper.untestable) {
    html += folded_html(id, "<b class=\"verdict\">no verdict</b>", statement, aside_html(place),
                        paragraph_html(reason));
  }
  if (html.empty()) return "";
  return paragraph_html(fmt::format("{} A refuted step need not be a grave one: open an entry for "
                                    "how much it matters, its "
                                    "method and its witnesses.",
                                    fmt::join(ledger.summary(), " "))) +
         html;
}

std::string section_html(const ReportSection& section) {
  const Exhibit& exhibit = section.exhibit;
  std::string html = fmt::format("<figure id=\"{}\"><h3>{}</h3>\n{}</figure>\n", section.name,
                                 escape_html(exhibit.title), picture_html(exhibit));
  if (!exhibit.is_for_reading) return html;
  html += fmt::format(
      "<details class=\"data\"><summary>The table, {} rows</summary>\n"
      "<div class=\"scrolls\" tabindex=\"0\">{}</div>\n",
      exhibit.table.rows.size(), to_html(exhibit.table));
  for (const std::string& note : exhibit.table.notes) html += paragraph_html(note);
  return html + "</details>\n";
}

}  // namespace

std::string report_html(const Ledger& ledger, const Plots& plots,
                        const std::vector<ReportSection>& sections, const std::string& command) {
  std::string headline;
  std::string exhibits;
  for (const ReportSection& section : sections) {
    if (&section == sections.data()) {
      headline = fmt::format("<figure id=\"{}\">{}</figure>\n", section.name,
                             picture_html(section.exhibit));
    } else {
      exhibits += section_html(section);
    }
  }
  std::string cards;
  for (const Entry* entry : main_entries(ledger)) cards += card_html(ledger, *entry, plots);
  std::string notes;
  for (const std::string& note : ledger.paper.notes) notes += paragraph_html(note);

  // A part that would be empty is left out, and so is its link.
  std::string links;
  std::string parts;
  const auto add = [&](const char* anchor, const std::string& title, const std::string& html) {
    if (html.empty()) return;
    links += fmt::format("<a href=\"#{}\">{}</a>\n", anchor, escape_html(title));
    parts += fmt::format("<h2 id=\"{}\">{}</h2>\n{}\n", anchor, escape_html(title), html);
  };
  if (!cards.empty()) add("cards", group_title(ledger.groups().front()), cards);
  add("stands", "What the paper gets right", supported_html(ledger));
  add("ledger", "Every other claim", others_html(ledger, plots));
  add("exhibits", "Figures and tables", exhibits);
  return fmt::format(fmt::runtime(embedded_file("report/page.html")),
                     fmt::arg("style", embedded_file("report/style.css")),
                     fmt::arg("title", escape_html(ledger.paper.title)),
                     fmt::arg("audited", escape_html(ledger.audited())), fmt::arg("notes", notes),
                     fmt::arg("lead", lead_html(ledger)),
                     fmt::arg("theorems", theorems_html(ledger)), fmt::arg("headline", headline),
                     fmt::arg("links", links), fmt::arg("terms", terms_html(ledger)),
                     fmt::arg("caveat", escape_html(support_caveat())),
                     fmt::arg("reading", escape_html(ledger.has_readings() ? reading_caveat : "")),
                     fmt::arg("parts", parts), fmt::arg("version", SADDLE_VERSION),
                     fmt::arg("command", command_html(command)));
}

}  // namespace saddle
