#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/reproductions/ledger.hpp"

namespace saddle::cli {
namespace {

// In the order of the ledger, each once.
std::vector<Claim> chosen_claims(std::vector<Claim> claims,
                                 const std::vector<std::string>& chosen) {
  if (chosen.empty()) return claims;
  std::vector<std::string> ids(claims.size());
  std::ranges::transform(claims, ids.begin(), &Claim::id);
  for (const std::string& id : chosen) find_word("claim", id, ids);
  std::erase_if(claims,
                [&](const Claim& claim) { return std::ranges::count(chosen, claim.id) == 0; });
  return claims;
}

Json entry_json(const Entry& entry) {
  const auto& [claim, finding] = entry;
  constexpr std::array groups{"theorems", "steps", "limits", "experiments", "ours", "controls"};
  Json witnesses = Json::array();
  for (const Witness& witness : finding.witnesses) {
    witnesses.push_back({{"description", witness.description},
                         {"command", witness.command},
                         {"check", witness.check ? check_json(*witness.check) : Json()}});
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
          {"notes", entry.notes()},
          {"witnesses", witnesses}};
}

std::string overview_text(const Console& console, const Ledger& ledger) {
  Grid grid{{"  claim", "verdict", "evidence", "tried", "decided", "against"}};
  std::optional<Group> group;
  for (const auto& [claim, finding] : ledger) {
    if (claim.group != group) grid.push_back({std::string(name_of(claim.group))});
    group = claim.group;
    grid.push_back({"  " + claim.id, painted(console, audit_verdict(finding)),
                    std::string(name_of(finding.evidence)), std::to_string(finding.tried),
                    std::to_string(finding.decided()), std::to_string(finding.failed)});
  }
  return columns(grid, 0);
}

// In brief, a claim shows one witness for each kind of evidence.
std::string entry_text(const Console& console, const Entry& entry, bool in_full) {
  const auto& [claim, finding] = entry;
  std::string text = fmt::format("\n{}: {} ({})\n", claim.id,
                                 painted(console, audit_verdict(finding)), claim.place);
  text += wrapped(claim.statement, "  Claim: ");
  if (in_full) {
    text += wrapped(claim.method, "  Method: ");
    text +=
        fmt::format("  Cases: {}; evidence: {}.\n", entry.cases_text(), name_of(finding.evidence));
  }
  for (const std::string& note : entry.notes()) text += wrapped(note, "  - ");
  const Witness* last = nullptr;
  for (const Witness& witness : finding.witnesses) {
    const bool repeats = last != nullptr && last->check && witness.check &&
                         last->check->evidence == witness.check->evidence;
    if (repeats && !in_full) continue;
    last = &witness;
    text += wrapped(witness.description, "  Witness: ");
    if (in_full || witness.check) text += fmt::format("    {}\n", witness.command);
  }
  return text;
}

void run_audit(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  const Seed seed = seed_from(arguments);
  Experiments experiments(seed, default_experiment_runs);
  const std::vector<Claim> claims = chosen_claims(all_claims(experiments), arguments.operands);
  const Ledger ledger = with_progress(
      console, [&](const Progress& progress) { return audit_all(claims, seed, progress); });

  if (json) {
    Json entries = Json::array();
    for (const Entry& entry : ledger) entries.push_back(entry_json(entry));
    return print_json(console, {{"audited", audited_text}, {"seed", seed}, {"claims", entries}});
  }
  const bool in_full = !arguments.operands.empty();
  console.out << wrapped(audited_text, "Audited: ");
  if (ledger.size() > 1) console.out << '\n' << overview_text(console, ledger);
  for (const Entry& entry : ledger) {
    if (in_full || !entry.notes().empty()) console.out << entry_text(console, entry, in_full);
  }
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
  return {"audit",
          "Compute a verdict on each of the paper's claims",
          "saddle audit thm3 keep-probability",
          {"ID", "ID...", "Claims to explain in full; default: all, in brief"},
          {stream_options(), format_option()},
          run_audit};
}

}  // namespace saddle::cli
