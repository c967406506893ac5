// The steps of Appendices C and D that concern the schedule alone.
#include "saddle/theory/papers/yilmaz-2025/phases.hpp"

#include <fmt/format.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/papers/yilmaz-2025/formulas.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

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
    const Rational smaller = gap.gap * (finding.cases.total() % 5) / 8;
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

CodedTests phase_tests() {
  return {{"tolerance", test_tolerance},
          {"phase-exists", test_phase_exists},
          {"phase-bracket", in_deciding_phase("100", 10'000, bracket_fault)},
          {"margin-sign", test_margin_sign},
          {"case2-count", in_deciding_phase("0.3", 3000, count_fault)},
          {"case3-constant", in_deciding_phase("8", 10'000, constant_fault)},
          {"nue-ceiling", test_nue_ceiling}};
}

}  // namespace saddle
