// The steps of Appendices C and D that concern the schedule alone.
#include "saddle/theory/claims/phases.hpp"

#include <fmt/format.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/claims/lists.hpp"

namespace saddle {
namespace {

// What is wrong with one case, or nothing.
using Fault = std::optional<std::string>;

// For Δ > 0, whether or not the algorithm has such a phase.
int deciding_index(const GapCase& gap) {
  int index = 0;
  for (Rational guess = 4 * gap.sigma; guess >= gap.gap / 2; guess /= 2) ++index;
  return index;
}

void add_case(Finding& finding, const GapCase& gap, const Fault& fault) {
  finding.add(!fault, [&] { return gap.text() + ": " + *fault; });
}

// A plain case first, which makes the more readable witness; then random ones.
std::vector<GapCase> cases_after(const char* gap, Count horizon, Seed seed) {
  std::vector<GapCase> cases = random_gap_cases(seed);
  cases.insert(cases.begin(), {parse_number(gap), 1, horizon});
  return cases;
}

// `fault` gets Δ/σ. Gaps whose deciding phase never comes are skipped.
auto in_deciding_phase(const char* first_gap, Count first_horizon,
                       Fault (*fault)(const Rational&, Count, const Phase&)) {
  return [=](Seed seed) {
    Finding finding;
    for (const GapCase& gap : cases_after(first_gap, first_horizon, seed)) {
      const std::optional<Phase> phase = deciding_phase(gap);
      if (phase) add_case(finding, gap, fault(gap.gap / gap.sigma, gap.horizon, *phase));
    }
    return finding;
  };
}

Finding test_tolerance(Seed seed) {
  Finding finding;
  for (const GapCase& gap : random_gap_cases(seed)) {
    for (const Phase& phase : ae_schedule(gap.horizon)) {
      finding.add(!is_negative([&] { return phase.gap_guess() / 2 - phase.tolerance(); }),
                  [&] { return fmt::format("T = {}, phase {}", gap.horizon, phase.index()); });
    }
  }
  return finding;
}

Finding test_phase_exists(Seed seed) {
  Finding finding;
  for (const GapCase& gap : cases_after("0.14", 10'000, seed)) {
    if (!is_negative([&] { return least_ae_lambda(gap.sigma, gap.horizon) - gap.gap; })) continue;
    finding.add(deciding_phase(gap).has_value(), [&] {
      return fmt::format("{}: it needs phase {}, and the last is {}", gap.text(),
                         deciding_index(gap), ae_schedule(gap.horizon).size() - 1);
    });
  }
  return finding;
}

Fault exceeds(const Rational& left, const Rational& right) {
  if (left <= right) return std::nullopt;
  return rounded_text(left) + " against " + rounded_text(right);
}

Fault bracket_fault(const Rational& gap, Count /*horizon*/, const Phase& phase) {
  return exceeds(1 / phase.gap_guess(), 4 / gap);
}

Fault count_fault(const Rational& gap, Count horizon, const Phase& phase) {
  const Rational hardness = 256 / (gap * gap);
  return exceeds(phase.plays(),
                 ceiling([&] { return hardness * ln(Interval(horizon / hardness)); }));
}

Fault constant_fault(const Rational& gap, Count /*horizon*/, const Phase& phase) {
  return exceeds(64 / (phase.gap_guess() * phase.gap_guess()), 512 / (gap * gap));
}

// A 2×2 game can split a gap between Δmax and Δmin in any proportion.
Finding test_margin_sign(Seed seed) {
  Finding finding;
  Count larger_suffices = 0;
  for (const GapCase& gap : cases_after("1", 10'000, seed)) {
    const std::optional<Phase> phase = deciding_phase(gap);
    if (!phase) continue;
    const Rational smaller = gap.gap * (finding.tried % 5) / 8;
    const auto reaches = [&](const Rational& margin) {
      return !is_negative([&] { return margin - gap.sigma * phase->tolerance(); });
    };
    finding.add(reaches(smaller), [&] {
      return fmt::format("{}, phase {}: a pair with Δmin = {} falls short of ε = {}", gap.text(),
                         phase->index(), exact_text(smaller),
                         interval_text(gap.sigma * phase->tolerance()));
    });
    larger_suffices += reaches(gap.gap - smaller) ? 1 : 0;
  }
  finding.remarks.push_back(
      fmt::format("The larger of the two reached ε in {} of them.", larger_suffices));
  return finding;
}

Finding test_nue_ceiling(Seed /*seed*/) {
  Finding finding;
  Count mended = 0;
  for (Rational x = Rational(1) / 4; x <= 25; x += Rational(1) / 4) {
    const Fault fault = exceeds(2 * round_up(x), 1 + 2 * x);
    finding.add(!fault, [&] { return fmt::format("x = {}: {}", exact_text(x), *fault); });
    mended += exceeds(2 * round_up(x), 2 + 2 * x) ? 0 : 1;
  }
  finding.remarks.push_back(fmt::format("2⌈x⌉ ≤ 2 + 2x held in {} of them.", mended));
  return finding;
}

}  // namespace

std::optional<Phase> deciding_phase(const GapCase& gap) {
  if (gap.gap == 0) return std::nullopt;
  const Schedule schedule = ae_schedule(gap.horizon);
  const auto index = static_cast<std::size_t>(deciding_index(gap));
  if (index >= schedule.size()) return std::nullopt;
  return schedule[index];
}

std::vector<Claim> phase_claims() {
  const std::string method =
      "Exact, on gaps, σ and horizons drawn across many orders of magnitude. A pair's deciding "
      "phase is the first with Δ̂ < Δ/2.";
  return {
      {"tolerance", Group::steps, "Section 5", "In every phase, ε ≤ Δ̂/2.",
       "Exact, in every phase of horizons from 10² to 10¹².", "", test_tolerance},
      {"phase-exists", Group::steps, "Appendix C",
       "Algorithm 2 reaches the deciding phase of every pair with Δ > λ.", method,
       "The phases end while Δ̂ is still λ or more, so gaps up to 4λ may never be decided. A larger "
       "least λ would mend this step.",
       test_phase_exists},
      {"phase-bracket", Group::steps, "Appendix C", "In a pair's deciding phase, 1/Δ̂ ≤ 4/Δ.",
       method,
       "Δ̂ starts at 4σ, so this fails for Δ > 16σ. It is why the bounds miss the cost of the first "
       "phase; an added term would mend it.",
       in_deciding_phase("100", 10'000, bracket_fault)},
      {"margin-sign", Group::steps, "Appendix C, Case 1",
       "From a pair's deciding phase on, both Δmax and Δmin are at least ε.", method,
       "Either can be 0, as for any pair in the saddle point's row or column. Harmless: the proof "
       "needs only the larger.",
       test_margin_sign},
      {"case2-count", Group::steps, "Appendix C, Case 2",
       "In a pair's deciding phase, k_t ≤ ⌈(256σ²/Δ²) ln(Δ²T/256σ²)⌉.", method,
       "Δ̂ ≥ Δ/4 bounds the factor from above but the logarithm from below. Other constants would "
       "mend it for Δ ≤ 16σ.",
       in_deciding_phase("0.3", 3000, count_fault)},
      {"case3-constant", Group::steps, "Appendix C, Case 3",
       "In a pair's deciding phase, 64σ²/Δ̂² ≤ 512σ²/Δ².", method,
       "A constant only: where phase-bracket holds, it gives 1024.",
       in_deciding_phase("8", 10'000, constant_fault)},
      {"nue-ceiling", Group::steps, "Appendix D", "2⌈x⌉ ≤ 1 + 2x.",
       "Exact, for x in quarters up to 25.", "Harmless: it costs one more play of each pair.",
       test_nue_ceiling},
  };
}

}  // namespace saddle
