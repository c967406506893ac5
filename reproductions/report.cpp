#include "saddle/reproductions/report.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/reproductions/embedded.hpp"
#include "saddle/reproductions/output/escape.hpp"

namespace saddle {
namespace {

constexpr const char* report_page = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>An audit of Two-Player Zero-Sum Games with Bandit Feedback</title>
<style>{style}</style>
</head>
<body>
<h1>An audit of <cite>Two-Player Zero-Sum Games with Bandit Feedback</cite></h1>
<p class="aside">{audited}</p>
<nav><a href="#ledger">Ledger</a> <a href="#causes">Causes</a> <a href="#exhibits">Figures and
tables</a> <a href="#settings">Settings</a></nav>
<h2>Findings</h2>
{findings}
<h2 id="ledger">The ledger</h2>
<p>Open a claim for its statement, method, witnesses and the commands that replay them. {caveat}</p>
<p class="aside">A is the matrix of payoffs to the row player, v its value and N its size; T is the
horizon and σ the noise. A pair's gap Δ is its column's maximum less its row's minimum, and its
Nash gap Δ* is v less its payoff. etc, ae and nue are Algorithms 1, 2 and 3. C1 to C7 name the
choices that the paper leaves open: C1, whether a phase's plays are a total or new; C4, what to
play when no candidate is left, or several; C7, whether dropped pairs remain rivals.</p>
{ledger}
<h2 id="causes">The three causes</h2>
<ol>
<li><strong>Sign.</strong> The proofs multiply an upper bound on a pair's expected plays by Δ*. Where
Δ* is negative, that gives a lower bound instead. Bounding gap regret avoids it, as
<a href="#etc-repaired">etc-repaired</a> does.</li>
<li><strong>First phase.</strong> Elimination plays every pair at least ⌈ln T⌉ times before it drops
any, and the bounds allow fewer plays once Δ is well above 16σ
(<a href="#phase-bracket">phase-bracket</a>). An added term would mend this.</li>
<li><strong>Stale estimates.</strong> A dropped pair is played no more, yet the candidates are still
compared with its early estimate, under a tolerance that keeps shrinking
(<a href="#keep-probability">keep-probability</a>). A lucky estimate then evicts the saddle point,
and regret grows almost <a href="#horizons">linearly</a>. No constant mends this; it takes another
algorithm, such as <a href="#optimistic-bound">optimistic</a>.</li>
</ol>
<h2 id="exhibits">Figures and tables</h2>
{exhibits}
<h2 id="settings">Settings</h2>
<p>Made by saddle {version} with the command below. Unless a caption or command says otherwise,
noise is Gaussian, a phase's plays are a total, all pairs are rivals, and each statistical verdict
is wrong with probability at most 10⁻⁶.</p>
<pre><code>{command}</code></pre>
</body>
</html>
)";

std::string paragraph(std::string_view text) {
  return fmt::format("<p>{}</p>\n", escape_html(text));
}

std::string findings_html(const Ledger& ledger) {
  const auto all_are = [&](Group group, Verdict verdict) {
    return std::ranges::all_of(ledger, [&](const Entry& entry) {
      return entry.claim.group != group || entry.finding.verdict() == verdict;
    });
  };
  std::string html;
  if (all_are(Group::theorems, Verdict::refuted)) {
    html += paragraph(
        "Each of the five theorems fails as printed, on a small game that meets its assumptions. "
        "Two causes, a sign and the cost of the first phase, can be mended in the statements. The "
        "third lies in the elimination algorithms themselves: they go on trusting stale estimates, "
        "and their regret can then grow almost linearly.");
  }
  if (all_are(Group::ours, Verdict::holds)) {
    html += paragraph(
        "Two replacements held wherever they were decided: a corrected bound for Algorithm 1, and "
        "a logarithmic bound for an optimistic learner.");
  }
  html += "<ul>\n";
  for (const std::string& sentence : ledger_summary(ledger)) {
    html += fmt::format("<li>{}</li>\n", escape_html(sentence));
  }
  return html + "</ul>\n";
}

std::string entry_html(const Entry& entry) {
  const auto& [claim, finding] = entry;
  std::string html = fmt::format(
      "<details id=\"{0}\"{7}><summary><code>{0}</code> <b class=\"{1}\">{1}</b> "
      "<span class=\"aside\">{2}; {3}</span></summary>\n<p><strong>{4}.</strong> {5}</p>\n"
      "<p class=\"aside\">{6}</p>\n",
      escape_html(claim.id), audit_verdict(finding), name_of(finding.evidence), entry.cases_text(),
      escape_html(claim.place), escape_html(claim.statement), escape_html(claim.method),
      claim.group == Group::theorems ? " open" : "");
  for (const std::string& note : entry.notes()) html += paragraph(note);
  for (const Witness& witness : finding.witnesses) {
    html += fmt::format("<p><em>Witness:</em> {}</p>\n<pre><code>{}</code></pre>\n",
                        escape_html(witness.description), escape_html(witness.command));
  }
  return html + "</details>\n";
}

std::string ledger_html(const Ledger& ledger) {
  std::string html;
  std::optional<Group> group;
  for (const Entry& entry : ledger) {
    if (entry.claim.group != group)
      html += fmt::format("<h3>{}</h3>\n", name_of(entry.claim.group));
    group = entry.claim.group;
    html += entry_html(entry);
  }
  return html;
}

std::string section_html(const ReportSection& section) {
  const Exhibit& exhibit = section.exhibit;
  std::string html =
      fmt::format("<h3 id=\"{}\">{}</h3>\n", section.name, escape_html(exhibit.title));
  if (section.svg) {
    html += fmt::format(
        "<div class=\"wide\"><img class=\"across-{}\" alt=\"{}\" src=\"{}\"></div>\n",
        exhibit.plot->charts_across, escape_html(exhibit.title), svg_data_url(*section.svg));
  } else if (exhibit.plot) {
    html += paragraph("The plot needs gnuplot. Its data is in " + section.name + ".csv.");
  }
  html += paragraph(exhibit.caption);
  if (exhibit.is_for_reading) {
    html += R"(<div class="wide tall" tabindex="0">)" + to_html(exhibit.table) + "</div>\n";
  }
  return html;
}

}  // namespace

std::string report_html(const Ledger& ledger, const std::vector<ReportSection>& sections,
                        const std::string& command) {
  std::string exhibits;
  for (const ReportSection& section : sections) exhibits += section_html(section);
  return fmt::format(
      fmt::runtime(report_page), fmt::arg("style", embedded_file("report.css")),
      fmt::arg("audited", escape_html(audited_text)), fmt::arg("findings", findings_html(ledger)),
      fmt::arg("caveat", escape_html(support_caveat)), fmt::arg("ledger", ledger_html(ledger)),
      fmt::arg("exhibits", exhibits), fmt::arg("version", SADDLE_VERSION),
      fmt::arg("command", escape_html(command)));
}

}  // namespace saddle
