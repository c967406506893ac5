// What the paper derives for Algorithm 1 from its tail bound.
#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle {
namespace {

// Each pair is played once, and allowed twice.
Finding test_signed_sum(Seed seed) {
  std::vector<Game> games = games_with_one_saddle_point(seed, 500);
  games.insert(games.begin(), Game(Matrix<Rational>{{0, 1}}));
  Finding finding;
  Count mended = 0;
  for (const Game& game : games) {
    const auto total = [&](Regret regret, int plays) {
      return weighted_sum(regret_weights(game, regret, saddle_value(game)),
                          Matrix<Rational>(game.pairs(), plays));
    };
    finding.add(total(Regret::nash, 1) <= total(Regret::nash, 2), [&] {
      return fmt::format("{}, each pair played once and allowed twice: {} against {}",
                         inline_text(game), total(Regret::nash, 1).str(),
                         total(Regret::nash, 2).str());
    });
    mended += total(Regret::gap, 1) <= total(Regret::gap, 2) ? 1 : 0;
  }
  finding.remarks.push_back(fmt::format("With Δ for Δ*, it held in {} of them.", mended));
  return finding;
}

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

// The least regret of any k on [[0], [−η], [−1]], where η = 1/root and T = root³. With k ≥ K the
// last row alone costs K. With k < K the second row beats the first with a chance that is least at
// K, and then every round costs η or more.
Interval least_regret_of_any_k(const Rational& root) {
  const Rational plays = round_down(root * root / 3);  // K
  const Interval mistake = normal_cdf(-sqrt(Interval(plays / 2)) / root);
  return min(plays, (root * root * root - 3 * plays) / root * mistake);
}

Finding test_etc_rate(Seed /*seed*/) {
  Finding finding;
  for (int digits = 1; digits <= 12; ++digits) {
    const Rational constant = power_of_ten(digits);
    const Rational root = power_of_ten(2 * digits + 2);
    const Rational horizon = root * root * root;
    const Interval least = least_regret_of_any_k(root);
    const Interval allowed = constant * (1 + sqrt(Interval(horizon)));
    // A floor on the regret can refute, but never confirm.
    const bool exceeds = verdict_of(least, allowed) == Verdict::refuted;
    finding.add(exceeds ? Verdict::refuted : Verdict::inconclusive, Evidence::exact, [&] {
      return Witness{fmt::format(
          "[[0],[{}],[-1]], σ = 1, T = {}: regret ≥ {} for every k, against {}·(1 + √T) = {}",
          exact_text(-1 / root), exact_text(horizon),
          rounded_text(least.lower(), 6, Rounding::down), exact_text(constant),
          interval_text(allowed))};
    });
  }
  return finding;
}

Finding test_figure1(Seed /*seed*/) {
  Finding finding;
  Rational before = 0;  // the regret at the last gap
  Count k_before = 1;
  for (Rational gap = Rational(1) / 100; gap <= 1; gap += Rational(1) / 100) {
    const Setting setting{Game(Matrix<Rational>{{0}, {-gap}}), Rational(1) / 2, 1000};
    const Check result = check(etc_two_rows(), setting);
    finding.add(result, [&] { return Witness{"Δ = " + exact_text(gap), "", result}; });
    const Count k = exploration_length(setting);
    if (k_before == 1 && k > 1) {
      finding.remarks.push_back(fmt::format(
          "The kink has the cause that the paper gives. The tuned k is 1 until Δ passes 4σ/√T, "
          "and at Δ = {} it is already {}. There the regret goes from {} to {}.",
          exact_text(gap), k, rounded_text(before, 3), rounded_text(result.regret.middle(), 3)));
    }
    before = result.regret.middle();
    k_before = k;
  }
  return finding;
}

}  // namespace

std::vector<Claim> etc_claims() {
  return {
      {"signed-sum", Group::steps, "End of Appendix B; Appendix C, Case 1 to Case 4",
       "Putting an upper bound in place of each pair's plays bounds the Nash regret from above.",
       on_small_games,
       "Δ* is negative wherever the column player errs, and then more plays mean less Nash regret. "
       "This is the fatal step of Theorem 1, and a fault of Theorems 2 and 4.",
       test_signed_sum},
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
      {"etc-rate", Group::steps, "Abstract and Section 1",
       "Algorithm 1 has regret O(Δ + √T), beyond 2×1 games too.",
       "Each case is a constant from 10 to 10¹², and an exact floor on the regret, for every k, on "
       "[[0], [−η], [−1]] with η = T^(−1/3) and Gaussian noise. Δ is taken as the largest gap.",
       "One k serves all pairs. A large k pays too much for the last row, and a small one cannot "
       "part the first two, so the regret is at least about T^(2/3)/3.",
       test_etc_rate, std::nullopt,
       "The constant in O(·) is taken to be the same for all games, as Section 4 has it, since the "
       "witness varies with T. The abstract does not restrict the rate to 2×1 games, where it is "
       "derived and where etc-root supports it."},
      {"figure1", Group::experiments, "Figure 1, Section 7",
       "On 2×1 games with σ = 0.5 and T = 1000, the regret of Algorithm 1 stays under its bound.",
       "The exact expected regret with the tuned k, for Δ from 0.01 to 1.", "", test_figure1},
  };
}

}  // namespace saddle
