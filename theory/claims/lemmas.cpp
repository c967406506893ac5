// Lemmas 1 to 3, in exact arithmetic.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

Finding test_lemma1(Seed seed) {
  Finding finding;
  Count stronger = 0;
  for (const Game& game : games_with_one_saddle_point(seed)) {
    const auto within_gap = [&](Regret regret) {
      return std::ranges::equal(regret_weights(game, regret, saddle_value(game)),
                                regret_weights(game, Regret::gap, 0), std::less_equal());
    };
    finding.add(within_gap(Regret::nash), [&] { return inline_text(game); });
    stronger += within_gap(Regret::absolute) ? 1 : 0;
  }
  finding.remarks.push_back(fmt::format("The stronger |Δ*| ≤ Δ held in {} of them.", stronger));
  return finding;
}

auto on_positive_numbers(bool (*holds)(const Rational&, const Rational&)) {
  return [holds](Seed seed) {
    Random random(derive_seed(seed, "squares"));
    Finding finding;
    while (finding.tried < 2000) {
      const Rational a = draw_magnitude(-6, 6, random);
      const Rational b = finding.tried % 10 == 0 ? a : draw_magnitude(-6, 6, random);
      finding.add(holds(a, b),
                  [&] { return fmt::format("a = {}, b = {}", exact_text(a), exact_text(b)); });
    }
    return finding;
  };
}

}  // namespace

std::vector<Claim> lemma_claims() {
  const std::string on_numbers = "Exact, on numbers from 10⁻⁶ to 10⁶, some of them equal.";
  return {
      {"lemma1", Group::steps, "Lemma 1, Section 3.3",
       "Δ* ≤ Δ for every pair, so Nash regret is at most gap regret.", on_small_games, "",
       test_lemma1},
      {"lemma2", Group::steps, "Lemma 2, Appendix A", "max{a², b²} ≥ (a² + b²)/2.", on_numbers, "",
       on_positive_numbers([](const Rational& a, const Rational& b) {
         return std::max(a * a, b * b) >= (a * a + b * b) / 2;
       })},
      {"lemma3", Group::steps, "Lemma 3, Appendix A", "a² + b² ≥ (a + b)²/2.", on_numbers, "",
       on_positive_numbers([](const Rational& a, const Rational& b) {
         return a * a + b * b >= (a + b) * (a + b) / 2;
       })},
  };
}

}  // namespace saddle
