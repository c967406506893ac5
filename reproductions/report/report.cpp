#include "saddle/reproductions/report/report.hpp"

#include <fmt/format.h>

#include "saddle/reproductions/output/embedded.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/folder.hpp"
#include "saddle/reproductions/output/gnuplot.hpp"
#include "saddle/reproductions/output/scratch.hpp"
#include "saddle/reproductions/report/card.hpp"
#include "saddle/reproductions/report/html.hpp"
#include "saddle/reproductions/report/summary.hpp"

namespace saddle {
namespace {

std::string terms_html() {
  std::string html;
  for (const Term& term : ledger_terms()) {
    html += fmt::format("<div><dt>{}</dt> <dd>{}</dd></div>\n", escape_html(term.name),
                        prose_html(term.meaning));
  }
  return html;
}

std::string supported_html(const Ledger& ledger) {
  std::string html;
  for (const Entry& entry : ledger) {
    const Group group = entry.claim.group;
    const bool is_theirs =
        group == Group::theorems || group == Group::steps || group == Group::experiments;
    if (!is_theirs || entry.finding.verdict() != Verdict::holds) continue;
    html += fmt::format("<li>{}{} <a class=\"aside\" href=\"#{}\">{}</a></li>\n",
                        prose_html(entry.claim.statement), entry.mark(),
                        escape_html(entry.claim.id), escape_html(entry.claim.place));
  }
  return html;
}

std::string folded_html(std::string_view id, std::string_view verdict, std::string_view statement,
                        std::string_view aside, std::string_view html) {
  return fmt::format(
      "<details class=\"entry\" id=\"{0}\"><summary>{1} <span>{2} <span class=\"aside\">"
      "<code>{0}</code> · {3}</span></span></summary>\n<div>{4}</div></details>\n",
      escape_html(id), verdict, prose_html(statement), escape_html(aside), html);
}

std::string ledger_html(const Ledger& ledger) {
  std::string html;
  std::optional<Group> group;
  for (const Entry& entry : ledger) {
    const auto& [claim, finding] = entry;
    if (claim.group == Group::theorems) continue;
    if (claim.group != group) html += fmt::format("<h3>{}</h3>\n", name_of(claim.group));
    group = claim.group;
    html += folded_html(
        claim.id, verdict_html(entry), claim.statement,
        fmt::format("{} · {}{}", claim.place, finding.evidence_text(), proof_mark(entry)),
        particulars_html(entry));
  }
  html += "<h3>Not testable</h3>\n";
  for (const Untestable& each : untestable_statements()) {
    html += folded_html(each.id, "<b class=\"verdict\">no verdict</b>", each.statement, each.place,
                        paragraph_html(each.reason));
  }
  return html;
}

// The section's plot again, as a phone can show it whole.
std::string narrow_svg(const ReportSection& section) {
  const Exhibit& exhibit = section.exhibit;
  Plot plot = *exhibit.plot;
  plot.is_narrow = true;
  const Scratch scratch;
  const OutputFolder folder(scratch.path());
  folder.write("plot.csv", to_csv(exhibit.data.value_or(exhibit.table)));
  return run_gnuplot(folder.write("plot.gp", gnuplot_script(plot, "plot")), "svg")
      .value_or(*section.svg);
}

std::string picture_html(const ReportSection& section) {
  const Exhibit& exhibit = section.exhibit;
  if (!exhibit.plot) return "";
  if (!section.svg) {
    return paragraph_html("The plot needs gnuplot. Its data is in " + section.name + ".csv.");
  }
  std::string image = fmt::format("<img alt=\"{}\" src=\"{}\">\n", escape_html(exhibit.title),
                                  svg_data_url(*section.svg));
  if (exhibit.plot->is_compact) return image;
  const bool is_wide = exhibit.plot->charts.size() > 1;
  return fmt::format(
      "<picture{}><source media=\"screen and (max-width: {}rem)\" srcset=\"{}\">\n{}</picture>\n",
      is_wide ? " class=\"wide\"" : "", is_wide ? 48 : 36, svg_data_url(narrow_svg(section)),
      image);
}

std::string section_html(const ReportSection& section) {
  const Exhibit& exhibit = section.exhibit;
  std::string html = fmt::format(
      "<figure id=\"{}\"><h3>{}</h3>\n{}<figcaption>{}</figcaption></figure>\n", section.name,
      escape_html(exhibit.title), picture_html(section), prose_html(exhibit.caption));
  if (!exhibit.is_for_reading) return html;
  html += fmt::format(
      "<details class=\"data\"><summary>The table, {} rows</summary>\n"
      "<div class=\"scrolls\" tabindex=\"0\">{}</div>\n",
      exhibit.table.rows.size(), to_html(exhibit.table));
  for (const std::string& note : exhibit.table.notes) html += paragraph_html(note);
  return html + "</details>\n";
}

}  // namespace

std::string report_html(const Ledger& ledger, const std::vector<ReportSection>& sections,
                        const std::string& command) {
  std::string headline;
  std::string exhibits;
  for (const ReportSection& section : sections) {
    if (&section == sections.data()) {
      headline =
          fmt::format("<figure id=\"{}\">{}<figcaption>{}</figcaption></figure>\n", section.name,
                      picture_html(section), prose_html(section.exhibit.caption));
    } else {
      exhibits += section_html(section);
    }
  }
  std::string cards;
  for (const Entry& entry : ledger) {
    if (entry.claim.group == Group::theorems) cards += card_html(ledger, entry);
  }
  return fmt::format(
      fmt::runtime(embedded_file("report/page.html")),
      fmt::arg("style", embedded_file("report/style.css")),
      fmt::arg("audited", escape_html(audited_text)), fmt::arg("lead", lead_html(ledger)),
      fmt::arg("theorems", theorems_html(ledger)), fmt::arg("headline", headline),
      fmt::arg("terms", terms_html()), fmt::arg("cards", cards),
      fmt::arg("supported", supported_html(ledger)),
      fmt::arg("counts", escape_html(fmt::to_string(fmt::join(ledger_summary(ledger), " ")))),
      fmt::arg("caveat", escape_html(support_caveat)),
      fmt::arg("reading", escape_html(reading_caveat)), fmt::arg("ledger", ledger_html(ledger)),
      fmt::arg("exhibits", exhibits), fmt::arg("version", SADDLE_VERSION),
      fmt::arg("command", command_html(command)));
}

}  // namespace saddle
