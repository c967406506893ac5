#include <optional>

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/table.hpp"
#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {
namespace {

std::string entry_markdown(const Entry& entry) {
  const auto& [claim, finding] = entry;
  std::string text =
      fmt::format("\n### `{}`: {}{}\n\n{} ({})\n\n*Method.* {} Cases: {}.\n", claim.id,
                  audit_verdict(finding), entry.mark(), escape_markdown(claim.statement),
                  escape_markdown(claim.place), escape_markdown(claim.method), entry.cases_text());
  for (const std::string& note : entry.notes()) text += "\n" + escape_markdown(note) + "\n";
  for (const Proof& proof : entry.proofs()) text += "\n" + escape_markdown(proof.text()) + "\n";
  for (const Witness& witness : finding.witnesses) {
    text += fmt::format("\n- Witness ({}): {}\n\n      {}\n", name_of(witness.evidence),
                        escape_markdown(witness.description), witness.command);
  }
  return text;
}

std::string terms_markdown() {
  std::string text = "\n## Terms\n\n";
  for (const auto& [name, meaning] : ledger_terms()) {
    text += fmt::format("- *{}*: {}\n", name, escape_markdown(meaning));
  }
  return text;
}

std::string untestable_markdown() {
  std::string text = "\n## Not testable\n";
  for (const auto& [id, place, statement, reason] : untestable_statements()) {
    text +=
        fmt::format("\n### `{}`: not testable\n\n{} ({})\n\n{}\n", id, escape_markdown(statement),
                    escape_markdown(place), escape_markdown(reason));
  }
  return text;
}

}  // namespace

std::string ledger_markdown(const Ledger& ledger) {
  Table overview{{"claim", "verdict", "evidence", "cases", "proof"}};
  std::string details;
  std::optional<Group> group;
  for (const Entry& entry : ledger) {
    const auto& [claim, finding] = entry;
    overview.rows.push_back({claim.id, fmt::format("{}{}", audit_verdict(finding), entry.mark()),
                             finding.evidence_text(), entry.cases_text(),
                             entry.proofs().empty() ? "" : "machine-checked"});
    if (claim.group != group) details += fmt::format("\n## {}\n", name_of(claim.group));
    group = claim.group;
    details += entry_markdown(entry);
  }
  return fmt::format("# The ledger\n\nAudited: {}\n\n{} {}\n\n{}\n{}\n{}{}{}", audited_text,
                     fmt::join(ledger_summary(ledger), " "), support_caveat, to_markdown(overview),
                     reading_caveat, terms_markdown(), details, untestable_markdown());
}

}  // namespace saddle
