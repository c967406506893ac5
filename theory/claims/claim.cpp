#include "saddle/theory/claims/claim.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/simulation/names.hpp"
#include "saddle/theory/claims/lists.hpp"

namespace saddle {

Verdict Finding::verdict() const {
  if (failed > 0) return Verdict::refuted;
  return held > 0 ? Verdict::holds : Verdict::inconclusive;
}

void Finding::add(Verdict verdict, Evidence basis, const std::function<Witness()>& witness) {
  ++tried;
  if (verdict == Verdict::refuted) {
    evidence = failed == 0 ? basis : std::min(evidence, basis);
    if (++failed == 1) {
      grounds.clear();
      witnesses.emplace_back(witness()).evidence = basis;
    }
    ++grounds[basis];
    return;
  }
  if (verdict == Verdict::holds) ++held;
  if (failed > 0) return;
  evidence = std::max(evidence, basis);
  if (verdict == Verdict::holds) ++grounds[basis];
}

std::string Finding::evidence_text() const {
  if (grounds.size() < 2) {
    return std::string(name_of(grounds.empty() ? evidence : grounds.begin()->first));
  }
  std::vector<std::string> parts;
  parts.reserve(grounds.size());
  for (const auto& [kind, cases] : grounds) {
    parts.push_back(fmt::format("{} {}", cases, name_of(kind)));
  }
  return fmt::to_string(fmt::join(parts, ", "));
}

void Finding::add(const Check& result, const std::function<Witness()>& witness) {
  if (result.verdict == Verdict::inconclusive) undecided.add(result);
  if (result.is_vacuous) ++vacuous;
  add(result.verdict, result.evidence, witness);
}

void Finding::add(bool holds, const std::function<std::string()>& describe) {
  add(holds ? Verdict::holds : Verdict::refuted, Evidence::exact,
      [&] { return Witness{describe()}; });
}

std::vector<Claim> theory_claims() {
  std::vector<Claim> all;
  for (const auto& list : {theorem_claims, definition_claims, lemma_claims, probability_claims,
                           tail_claims, etc_claims, phase_claims, stale_claims, rate_claims,
                           limit_claims, our_claims, control_claims}) {
    for (Claim& claim : list()) all.push_back(std::move(claim));
  }
  std::ranges::stable_sort(all, {}, &Claim::group);
  return all;
}

Finding audit(const Claim& claim, Seed seed) {
  Finding finding = claim.test(seed);
  for (Witness& witness : finding.witnesses) {
    if (!witness.command.empty()) continue;
    witness.command = "saddle audit " + claim.id;
    if (seed != default_seed) witness.command += fmt::format(" --seed {}", seed);
  }
  return finding;
}

std::string_view name_of(Group group) {
  return word_list("Theorems", "Lemmas and proof steps", "What no learner can do", "Experiments",
                   "Our bounds", "Controls")
      .at(static_cast<std::size_t>(group));
}

std::string_view audit_verdict(const Finding& finding) {
  return finding.verdict() == Verdict::holds ? "supported" : name_of(finding.verdict());
}

}  // namespace saddle
