// Theorems that are known to be true. A fair checker supports them, and refutes them once they are
// made false.
#include <array>

#include <fmt/format.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/mean_regret.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/evidence/describe.hpp"

namespace saddle {
namespace {

// The mean is measured on other streams than those of the check.
std::string scaled_down_remark(const Bound& bound, const Setting& setting, Seed seed) {
  const Summary pilot = simulate(bound.learner, setting, {256, derive_seed(seed, "pilot")});
  const Rational mean = estimate_of(pilot, bound.regret).mean;
  const Rational factor = mean * 3 / 4 / bound.formula(setting).middle();
  Bound scaled = bound;
  scaled.formula = [&](const Setting& at) { return factor * bound.formula(at); };
  const Check result = check(scaled, setting, {.runs = 1 << 14, .seed = seed});
  return fmt::format(
      "Scaled by {}, to three quarters of the mean regret on {}, its verdict is {}: {}.",
      rounded_text(factor, 2), setting_text(setting), name_of(result.verdict),
      comparison_text(result));
}

// These learners step through every round, and at short horizons the bounds exceed any regret.
Setting draw_control_setting(Shape shape, Noise noise, Random& random) {
  const auto entry = [&](Pair) { return Rational(random.index(11)) / 10; };
  return {Game(tabulate(shape, entry)), Rational(1) / 2, Count{2000} << random.index(3), {}, noise};
}

Setting draw_for_ucb(Count index, Random& random) {
  const Noise noise = std::array{Noise::gaussian, Noise::rademacher, Noise::bernoulli}[index % 3];
  return draw_control_setting({2 + random.index(3), 1}, noise, random);
}

Setting draw_for_worst_case(Count /*index*/, Random& random) {
  return draw_control_setting({2 + random.index(2), 1 + random.index(3)}, Noise::bernoulli, random);
}

Setting draw_for_gaps(Count /*index*/, Random& random) {
  for (;;) {
    Setting setting = draw_control_setting({2 + random.index(3), 1}, Noise::bernoulli, random);
    if (setting.game.saddle_points().size() == 1) return setting;
  }
}

Claim control_claim(const Bound& bound, const char* source, const char* statement, Count cases,
                    Setting (*draw)(Count, Random&), const char* game, Noise noise) {
  const auto test = [=](Seed seed) {
    Finding finding = check_settings(bound, cases, seed, draw);
    Setting setting = setting_of(game, "0.5", "1000");
    setting.noise = Noise::bernoulli;
    finding.remarks.push_back(scaled_down_remark(bound, setting, seed));
    return finding;
  };
  return {bound.id,
          Group::controls,
          source,
          statement,
          "Checked on random games with entries in [0, 1], at horizons from 2000 to 8000.",
          "",
          test,
          bound,
          "",
          std::nullopt,
          {.shape = Shape{2, parse_game(game).pairs().columns}, .noise = noise}};
}

}  // namespace

std::vector<Claim> control_claims() {
  const char* const tsallis_source = "Zimmert and Seldin, Tsallis-INF, Theorem 1";
  const char* const column = "[[0.7], [0.5], [0.2]]";
  return {
      control_claim(ucb_textbook(), "Lattimore and Szepesvári, Theorem 7.1",
                    "On one column, the gap regret of ucb is at most Σ (3Δ + 16σ² ln T/Δ).", 18,
                    draw_for_ucb, column, Noise::gaussian),
      control_claim(tsallis_worst_case(), tsallis_source,
                    "On any game with payoffs of 0 or 1, the regret of tsallis against the best "
                    "fixed actions is at most 8√(mT) + 8√(lT) + 4.",
                    60, draw_for_worst_case, "[[0.5, 0.8], [0.2, 0.4]]", Noise::bernoulli),
      control_claim(tsallis_gaps(), tsallis_source,
                    "On one column with one best row and payoffs of 0 or 1, the gap regret of "
                    "tsallis is at most Σ (16 ln T + 48)/Δ + 8 ln T + 4/min Δ + 3√m + 16.",
                    60, draw_for_gaps, column, Noise::bernoulli),
  };
}

}  // namespace saddle
