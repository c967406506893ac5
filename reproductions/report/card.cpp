#include "saddle/reproductions/report/card.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/report/html.hpp"
#include "saddle/reproductions/report/statements.hpp"
#include "saddle/theory/evidence/describe.hpp"

namespace saddle {
namespace {

// How a witness works, by its title.
std::string_view mechanism_of(const Witness& witness) {
  static const std::map<std::string, std::string_view> mechanisms{
      {"sign",
       "Only the column player can err here, and each error makes Nash regret more negative. The "
       "bound counts on more errors than the algorithm makes."},
      {"first phase",
       "Every pair is played at least ⌈ln T⌉ times before any is dropped. With so little noise the "
       "bound allows fewer plays. An added term would mend this fault."},
      {"stale estimate",
       "The outlying entry gets a close rival of the saddle point dropped after one phase. That "
       "rival's rough estimate is never refreshed. If it errs the wrong way, it evicts the saddle "
       "point once the tolerance is small, and every later round adds regret."}};
  const auto found = mechanisms.find(witness.title);
  return found == mechanisms.end() ? "" : found->second;
}

std::string matrix_html(const Game& game) {
  const std::vector<Pair> points = game.saddle_points();
  std::string html = "<table class=\"matrix\">";
  for (const Pair pair : game.pairs()) {
    if (pair.column == 0) html += "<tr>";
    std::string entry = exact_text(game.payoffs()[pair]);
    if (entry.starts_with('-')) entry.replace(0, 1, "−");
    const bool is_saddle = std::ranges::count(points, pair) > 0;
    html += is_saddle ? "<td><mark>" + entry + "</mark></td>" : "<td>" + entry + "</td>";
    if (pair.column + 1 == game.pairs().columns) html += "</tr>";
  }
  return html + "</table>";
}

std::string witness_html(const Witness& witness) {
  const Setting& setting = *witness.setting;
  std::string values = fmt::format("σ = {}, <i>T</i> = {}", exact_text(setting.sigma),
                                   prose_html(exact_text(setting.horizon)));
  if (setting.tuning.k) values += ", <i>k</i> = " + exact_text(*setting.tuning.k);
  return fmt::format(
      "<div class=\"witness\"><div class=\"game\">{}<p class=\"aside\">{}</p></div>\n"
      "<div><p><strong>Expected {}.</strong> <span class=\"aside\">Evidence: {}.</span></p>\n{}"
      "</div></div>\n{}",
      matrix_html(setting.game), values, prose_html(comparison_text(*witness.check)),
      name_of(witness.evidence), paragraph_html(mechanism_of(witness)),
      command_html(witness.command));
}

std::string card_part(std::string_view heading, const std::string& html) {
  if (html.empty()) return "";
  return fmt::format("<section><h4>{}</h4>\n<div>{}</div></section>\n", heading, html);
}

// The smallest, and the one that shows a fault of the algorithm itself.
std::string witness_parts(const Finding& finding) {
  std::vector<const Witness*> games;
  for (const Witness& witness : finding.witnesses) {
    if (witness.setting && witness.check) games.push_back(&witness);
  }
  if (games.empty()) return "";
  const Witness* const smallest = std::ranges::min(
      games, {}, [](const Witness* witness) { return witness->setting->game.size(); });
  std::string html = card_part("Smallest witness", witness_html(*smallest));
  const auto gravest = std::ranges::find(games, "stale estimate", &Witness::title);
  if (gravest != games.end() && *gravest != smallest) {
    html += card_part("Graver witness", witness_html(**gravest));
  }
  return html;
}

// The first has its comment too: why a step fails, or what a repair costs.
std::string citations_html(const Ledger& ledger, const std::vector<std::string>& ids) {
  std::string html;
  for (const std::string& id : ids) {
    const Entry* const entry = find_entry(ledger, id);
    if (entry == nullptr) continue;
    html += "<p class=\"cited\">" + citation_html(*entry) + "</p>\n";
    if (id != ids.front()) continue;
    const auto& [claim, finding] = *entry;
    const std::string comment = finding.verdict() == Verdict::refuted
                                    ? claim.if_refuted
                                    : fmt::to_string(fmt::join(finding.remarks, " "));
    if (!comment.empty()) html += "<p class=\"why\">" + prose_html(comment) + "</p>\n";
  }
  return html;
}

std::string subject_text(const Claim& claim) {
  static const std::map<std::string, std::string> algorithms{
      {"etc", "Algorithm 1"}, {"ae", "Algorithm 2"}, {"nue", "Algorithm 3"}};
  std::string section = claim.place.substr(claim.place.rfind(',') + 1);
  if (!claim.bound || !algorithms.contains(claim.bound->learner.name)) return section;
  return fmt::format("{} regret of {};{}", claim.bound->regret == Regret::nash ? "Nash" : "Gap",
                     algorithms.at(claim.bound->learner.name), section);
}

}  // namespace

std::string card_html(const Ledger& ledger, const Entry& theorem) {
  const auto& [claim, finding] = theorem;
  const Diagnosis diagnosis = diagnosis_of(theorem);
  std::string html = fmt::format(
      "<article id=\"{}\">\n<header><h3>{}</h3> {} <span class=\"aside\">{}</span></header>\n",
      escape_html(claim.id), escape_html(theorem_name(theorem)), verdict_html(theorem),
      escape_html(subject_text(claim)));
  html += card_part("As printed", statement_html(claim.id));
  html += witness_parts(finding);
  html += card_part("Where the proof fails", citations_html(ledger, diagnosis.steps));
  if (!diagnosis.repair.empty()) {
    html += card_part("Repair",
                      paragraph_html(diagnosis.repair) + citations_html(ledger, diagnosis.repairs));
  }
  return html + fmt::format(
                    "<details><summary>Every witness ({}), other readings, and where the bound "
                    "held</summary>\n{}</details>\n</article>\n",
                    finding.witnesses.empty() ? "none" : finding.evidence_text(),
                    particulars_html(theorem));
}

}  // namespace saddle
