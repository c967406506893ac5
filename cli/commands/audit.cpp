#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/reproductions/report/ledger.hpp"
#include "saddle/reproductions/report/summary.hpp"

namespace saddle::cli {
namespace {

// What is left stays in the order of the ledger, each once.
void keep_chosen(std::vector<Claim>& claims, std::vector<Untestable>& untestable,
                 const std::vector<std::string>& chosen) {
  if (chosen.empty()) return;
  std::vector<std::string> ids;
  const auto unwanted = [&](const auto& each) {
    ids.push_back(each.id);
    return std::ranges::count(chosen, each.id) == 0;
  };
  std::erase_if(claims, unwanted);
  std::erase_if(untestable, unwanted);
  for (const std::string& id : chosen) find_word("claim", id, ids);
}

Json entry_json(const Entry& entry) {
  const auto& [claim, finding] = entry;
  constexpr std::array groups{"theorems", "steps", "limits", "experiments", "ours", "controls"};
  Json witnesses = Json::array();
  for (const Witness& witness : finding.witnesses) {
    witnesses.push_back({{"description", witness.description},
                         {"command", witness.command},
                         {"check", witness.check ? check_json(*witness.check) : Json()},
                         {"evidence", name_of(witness.evidence)}});
  }
  Json grounds = Json::object();
  for (const auto& [kind, cases] : finding.grounds) grounds[std::string(name_of(kind))] = cases;
  Json proofs = Json::array();
  for (const Proof& proof : entry.proofs()) {
    proofs.push_back({{"theorem", proof.theorem}, {"scope", proof.scope}});
  }
  return {{"id", claim.id},
          {"verdict", audit_verdict(finding)},
          {"evidence", name_of(finding.evidence)},
          {"group", groups.at(static_cast<std::size_t>(claim.group))},
          {"place", claim.place},
          {"statement", claim.statement},
          {"method", claim.method},
          {"cases_tried", finding.tried},
          {"cases_decided", finding.decided()},
          {"cases_against", finding.failed},
          {"cases_by_evidence", grounds},
          {"reading", claim.reading.empty() ? Json() : Json(claim.reading)},
          {"machine_checked", !proofs.empty()},
          {"proofs", proofs},
          {"notes", entry.notes()},
          {"witnesses", witnesses}};
}

Json ledger_json(const Ledger& ledger, const std::vector<Untestable>& untestable, Seed seed) {
  Json json{{"audited", audited_text},
            {"seed", seed},
            {"claims", Json::array()},
            {"not_testable", Json::array()}};
  for (const Entry& entry : ledger) json["claims"].push_back(entry_json(entry));
  for (const auto& [id, place, statement, reason] : untestable) {
    json["not_testable"].push_back(
        {{"id", id}, {"place", place}, {"statement", statement}, {"reason", reason}});
  }
  return json;
}

std::string verdict_text(const Console& console, const Entry& entry) {
  return painted(console, audit_verdict(entry.finding)).append(entry.mark());
}

std::string overview_text(const Console& console, const Ledger& ledger) {
  Grid grid{{"  claim", "verdict", "evidence", "for", "against", "of"}};
  std::optional<Group> group;
  std::vector<std::string> proved;
  for (const Entry& entry : ledger) {
    const auto& [claim, finding] = entry;
    if (claim.group != group) grid.push_back({std::string(name_of(claim.group))});
    group = claim.group;
    grid.push_back({"  " + claim.id, verdict_text(console, entry), finding.evidence_text(),
                    std::to_string(finding.held), std::to_string(finding.failed),
                    std::to_string(finding.tried)});
    if (!entry.proofs().empty()) proved.push_back(claim.id);
  }
  std::string text = "\n" + columns(grid, 0);
  if (std::ranges::any_of(ledger, [](const Entry& each) { return !each.mark().empty(); })) {
    text += "\n" + wrapped(reading_caveat);
  }
  if (proved.empty()) return text;
  return text + "\n" +
         wrapped(fmt::format(
             "These verdicts are machine-checked in Coq, as far as each entry says: {}.",
             fmt::join(proved, ", ")));
}

// In brief, a claim shows one witness for each kind of evidence.
std::string entry_text(const Console& console, const Entry& entry, bool in_full) {
  const auto& [claim, finding] = entry;
  std::string text =
      "\n" + fmt::format("{}: {} ({})\n", claim.id, verdict_text(console, entry), claim.place);
  text += wrapped(claim.statement, "  Claim: ");
  if (in_full) {
    text += wrapped(claim.method, "  Method: ");
    text += wrapped(fmt::format("{}; evidence: {}.", entry.cases_text(), finding.evidence_text()),
                    "  Cases: ");
  }
  for (const std::string& note : entry.notes()) text += wrapped(note, "  - ");
  for (const Proof& proof : entry.proofs()) text += wrapped(proof.text(), "  - ");
  std::set<Evidence> shown;
  for (const Witness& witness : finding.witnesses) {
    if (!shown.insert(witness.evidence).second && !in_full) continue;
    text += wrapped(fmt::format("({}) {}", name_of(witness.evidence), witness.description),
                    "  Witness: ");
    if (in_full || !witness.command.starts_with("saddle audit")) {
      text += fmt::format("    {}\n", witness.command);
    }
  }
  return text;
}

std::string entries_text(const Console& console, const Ledger& ledger,
                         const std::vector<Untestable>& untestable, bool in_full) {
  std::string text;
  for (const Entry& entry : ledger) {
    if (in_full || !entry.notes().empty() || !entry.proofs().empty()) {
      text += entry_text(console, entry, in_full);
    }
  }
  for (const auto& [id, place, statement, reason] : untestable) {
    text += fmt::format("\n{}: not testable ({})\n{}{}", id, place, wrapped(statement, "  Claim: "),
                        wrapped(reason, "  - "));
  }
  return text;
}

// One screen.
std::string brief_text(const Console& console, const Ledger& ledger, std::size_t untestable) {
  std::string text = "\n";
  for (const Table::Row& row : theorems_table(ledger).rows) {
    text += wrapped(row[2], fmt::format("{}  {}  ", row[0], painted(console, row[1])));
  }
  text += "\n";
  for (const std::string& sentence : ledger_summary(ledger)) text += wrapped(sentence, "  ");
  return text + fmt::format("  Not testable: {}.\n\n{}\n", untestable, wrapped(support_caveat)) +
         columns({{"saddle audit thm3", "explains one claim, with commands that replay it"},
                  {"saddle audit --details", "lists every claim, with its findings"},
                  {"saddle reproduce", "writes results/report.html, with the repairs"}},
                 0);
}

struct AuditRequest : Request {
  bool details = false;
};

void run_audit(const AuditRequest& request, const Console& console) {
  const Seed seed = request.check.seed;
  Experiments experiments(seed, default_experiment_runs);
  std::vector<Claim> claims = all_claims(experiments);
  std::vector<Untestable> untestable = untestable_statements();
  keep_chosen(claims, untestable, request.operands);
  const Ledger ledger = with_progress(
      console, [&](const Progress& progress) { return audit_all(claims, seed, progress); });
  const auto members = [&] { return ledger_json(ledger, untestable, seed); };
  if (answered_in_json(console, request.wants_json(), members)) return;

  const bool in_full = !request.operands.empty();
  console.out << wrapped(audited_text, "Audited: ");
  if (!in_full && !request.details) {
    console.out << brief_text(console, ledger, untestable.size());
    return;
  }
  if (ledger.size() > 1) console.out << overview_text(console, ledger);
  if (!ledger.empty()) console.out << "\nTerms:\n";
  for (const auto& [name, meaning] : terms_used(ledger)) {
    console.out << wrapped(fmt::format("{}: {}", name, meaning), "  - ");
  }
  console.out << entries_text(console, ledger, untestable, in_full);
  if (!in_full) {
    console.out << '\n'
                << wrapped(fmt::format(
                       "{} `saddle audit ID` explains one claim in full, with every witness.",
                       fmt::join(ledger_summary(ledger), " ")));
  }
  if (std::ranges::any_of(
          ledger, [](const Entry& each) { return each.finding.verdict() == Verdict::holds; })) {
    console.out << '\n' << wrapped(support_caveat);
  }
}

}  // namespace

Command audit_command() {
  return with_options(
      {"audit", "Compute a verdict on each of the paper's claims",
       "saddle audit thm3 keep-probability",
       text_option("ID", "ID...", "Claims to explain in full; default: a summary of all")},
      Options<AuditRequest>{
          {flag_option("details", "List every claim with its findings, in place of the summary"),
           &AuditRequest::details}} +
          stream_options() + format_option(),
      run_audit);
}

}  // namespace saddle::cli
