#include "saddle/reproductions/report/html.hpp"

#include <algorithm>
#include <array>
#include <regex>
#include <utility>

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"

namespace saddle {

const Entry* find_entry(const Ledger& ledger, std::string_view id) {
  const auto found =
      std::ranges::find_if(ledger, [&](const Entry& entry) { return entry.claim.id == id; });
  return found == ledger.end() ? nullptr : &*found;
}

std::string theorem_name(const Entry& entry) {
  return entry.claim.place.substr(0, entry.claim.place.find(','));
}

Diagnosis diagnosis_of(const Entry& entry) {
  if (entry.finding.verdict() != Verdict::refuted) return {};
  return entry.claim.diagnosis.value_or(Diagnosis{});
}

std::string prose_html(std::string_view text) {
  static const std::array<std::pair<std::regex, const char*>, 4> rules{
      {{std::regex(R"((^|[^\w.])1e(-?\d+)\b)"), "$0110<sup>$2</sup>"},
       {std::regex(R"((\d)e(-?\d+)\b)"), "$1×10<sup>$2</sup>"},
       {std::regex(R"((^|[ ,(\[>])-(\d))"), "$1−$2"},
       {std::regex(R"(_([a-zA-Z])\b)"), "<sub>$1</sub>"}}};
  std::string html = escape_html(text);
  for (const auto& [pattern, form] : rules) html = std::regex_replace(html, pattern, form);
  return html;
}

std::string paragraph_html(std::string_view text) {
  return fmt::format("<p>{}</p>\n", prose_html(text));
}

// A line may break between words, but not after the dashes of an option.
std::string command_html(std::string_view command) {
  std::string html = "<pre><code><span>";
  for (const char letter : escape_html(command)) {
    html += letter == ' ' ? "</span> <span>" : std::string(1, letter);
  }
  return html + "</span></code></pre>\n";
}

std::string verdict_html(const Entry& entry) {
  return fmt::format("<b class=\"verdict {0}\">{0}{1}</b>", audit_verdict(entry.finding),
                     entry.mark());
}

std::string_view proof_mark(const Entry& entry) {
  return entry.proofs().empty() ? "" : " · checked in Coq";
}

std::string citation_html(const Entry& entry) {
  return fmt::format(
      R"({0} <span>{1} <span class="aside"><a href="#{2}">{2}</a> · {3}{4}</span></span>)",
      verdict_html(entry), prose_html(entry.claim.statement), escape_html(entry.claim.id),
      escape_html(entry.claim.place), proof_mark(entry));
}

std::string particulars_html(const Entry& entry) {
  const auto& [claim, finding] = entry;
  std::string html;
  for (const std::string& note : entry.notes()) html += paragraph_html(note);
  html += fmt::format("<p><em>Method.</em> {} Cases: {}. Evidence: {}.</p>\n",
                      prose_html(claim.method), entry.cases_text(), finding.evidence_text());
  for (const Proof& proof : entry.proofs()) html += paragraph_html(proof.text());
  for (const Witness& witness : finding.witnesses) {
    html += fmt::format("<p><em>Witness ({}).</em> {}</p>\n{}", name_of(witness.evidence),
                        prose_html(witness.description), command_html(witness.command));
  }
  return html;
}

}  // namespace saddle
