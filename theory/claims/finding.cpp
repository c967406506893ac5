#include "saddle/theory/claims/finding.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace saddle {

std::string_view name_of(Standing standing) {
  return standing_names.at(static_cast<std::size_t>(standing));
}

// A claim speaks of all cases, so one failure refutes it, and the others can only support it.
Standing Finding::standing() const {
  if (failed > 0) return Standing::refuted;
  if (search && search->result.constant && search->result.constant->grows)
    return Standing::doubtful;
  return held > vacuous && !lacks_trend ? Standing::supported : Standing::inconclusive;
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
  undecided.add(result);
  if (result.is_vacuous && result.verdict == Verdict::holds) ++vacuous;
  add(result.least_constant ? Verdict::holds : result.verdict, result.evidence, witness);
}

void Finding::add(bool holds, const std::function<std::string()>& describe) {
  add(holds ? Verdict::holds : Verdict::refuted, Evidence::exact,
      [&] { return Witness{describe()}; });
}

void Finding::add(const Finding& other) {
  if (failed == 0 && other.failed > 0) {
    grounds.clear();
    evidence = other.evidence;
  }
  if (failed == 0 || other.failed > 0) {
    evidence =
        other.failed > 0 ? std::min(evidence, other.evidence) : std::max(evidence, other.evidence);
    for (const auto& [kind, cases] : other.grounds) grounds[kind] += cases;
  }
  tried += other.tried;
  held += other.held;
  failed += other.failed;
  vacuous += other.vacuous;
  undecided.short_of_runs += other.undecided.short_of_runs;
  undecided.out_of_reach += other.undecided.out_of_reach;
  undecided.too_close += other.undecided.too_close;
  witnesses.insert(witnesses.end(), other.witnesses.begin(), other.witnesses.end());
  record.insert(record.end(), other.record.begin(), other.record.end());
  remarks.insert(remarks.end(), other.remarks.begin(), other.remarks.end());
}

}  // namespace saddle
