#include "saddle/reproductions/report/ledger.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>

#include "saddle/reproductions/output/embedded.hpp"

namespace saddle {
namespace {

std::string group_sentence(const Ledger& ledger, Group group) {
  std::vector<std::string> parts;
  for (const Verdict verdict : {Verdict::refuted, Verdict::holds, Verdict::inconclusive}) {
    const auto matches = [&](const Entry& entry) {
      return entry.claim.group == group && entry.finding.verdict() == verdict;
    };
    const auto first = std::ranges::find_if(ledger, matches);
    if (first == ledger.end()) continue;
    parts.push_back(fmt::format("{} {}", std::ranges::count_if(ledger, matches),
                                audit_verdict(first->finding)));
  }
  return parts.empty() ? "" : fmt::format("{}: {}.", name_of(group), fmt::join(parts, ", "));
}

}  // namespace

std::string Entry::cases_text() const {
  std::string text = fmt::format("{} tried, {} decided", finding.tried, finding.decided());
  return finding.failed == 0 ? text : fmt::format("{}, {} against", text, finding.failed);
}

std::vector<std::string> Entry::notes() const {
  std::vector<std::string> notes = finding.remarks;
  if (finding.verdict() == Verdict::refuted && !claim.if_refuted.empty()) {
    notes.insert(notes.begin(), claim.if_refuted);
  }
  if (!claim.reading.empty()) {
    notes.insert(notes.begin(), fmt::format("{} {}", reading_mark, claim.reading));
  }
  if (finding.vacuous > 0) {
    notes.push_back(fmt::format(
        "In {} of the {} cases that held, the bound is vacuous: no learner could exceed it there.",
        finding.vacuous, finding.held));
  }
  if (finding.undecided.total() > 0) {
    notes.push_back(fmt::format("Of the undecided cases, {}.", finding.undecided.text()));
  }
  return notes;
}

std::vector<Proof> Entry::proofs() const {
  std::vector<Proof> listed;
  std::istringstream lines{std::string(embedded_file("checked.tsv"))};
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with(claim.id + '\t')) continue;
    std::istringstream fields(line.substr(claim.id.size() + 1));
    Proof& proof = listed.emplace_back();
    std::getline(fields, proof.theorem, '\t');
    std::getline(fields, proof.scope);
  }
  return listed;
}

std::string Proof::text() const {
  return fmt::format("Machine-checked in Coq, as {}: {}", theorem, scope);
}

Ledger audit_all(const std::vector<Claim>& claims, Seed seed, const Progress& progress) {
  // A rough guess at each claim's time, for the progress shown.
  const auto effort = [](const Claim& claim) -> Count {
    return claim.group == Group::experiments ? 8 : 1;
  };
  Count total = 0;
  for (const Claim& claim : claims) total += effort(claim);
  Count done = 0;
  Ledger ledger;
  for (const Claim& claim : claims) {
    ledger.push_back({claim, audit(claim, seed)});
    report(progress, done += effort(claim), total);
  }
  return ledger;
}

std::vector<std::string> ledger_summary(const Ledger& ledger) {
  std::vector<std::string> sentences;
  for (const Group group : {Group::theorems, Group::steps, Group::limits, Group::experiments,
                            Group::ours, Group::controls}) {
    std::string sentence = group_sentence(ledger, group);
    if (!sentence.empty()) sentences.push_back(std::move(sentence));
  }
  return sentences;
}

}  // namespace saddle
