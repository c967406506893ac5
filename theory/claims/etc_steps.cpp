// What the paper derives for Algorithm 1 on games with two rows and one column.
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle {
namespace {

Finding test_etc_root(Seed seed) {
  Finding finding;
  for (const GapCase& gap : random_gap_cases(seed)) {
    const Check result = compare_formulas(
        [&] { return two_rows_formula(gap.gap, gap.sigma, gap.horizon); },
        [&] { return gap.gap + 8 * gap.sigma * sqrt(gap.horizon / exp(Interval(1))); });
    finding.add(result.verdict, result.evidence, [&] { return Witness{gap.text()}; });
  }
  finding.remarks.emplace_back(
      "The paper shows this rate for 2×1 games only, and with a k that is tuned to a known Δ.");
  return finding;
}

}  // namespace

std::vector<Claim> etc_claims() {
  return {
      {"etc-two-rows", Group::steps, "Section 4",
       "On a 2×1 game, with the tuned k, the regret of Algorithm 1 is at most min{TΔ, Δ + "
       "(16σ²/Δ)(1 + max{0, ln(Δ²T/16σ²)})}.",
       "Checked on random gaps, σ and horizons up to 10⁶, under every noise law.", "",
       [](Seed seed) {
         return check_random_settings(etc_two_rows(), under_every_noise({{2, 1}}), 400, seed);
       },
       etc_two_rows()},
      {"etc-root", Group::steps, "Section 4",
       "The bound of etc-two-rows is at most Δ + c√T for some constant c.",
       "Exact, with c = 8σ/√e, on gaps, σ and horizons across many orders of magnitude.", "",
       test_etc_root},
  };
}

}  // namespace saddle
