#include "saddle/theory/claims/cases.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {

std::string GapCase::text() const {
  return fmt::format("Δ = {}, σ = {}, T = {}", exact_text(gap), exact_text(sigma),
                     exact_text(horizon));
}

std::vector<GapCase> random_gap_cases(Seed seed) {
  Random random(derive_seed(seed, "gaps"));
  std::vector<GapCase> cases;
  while (cases.size() < 500) {
    const Rational sigma = draw_magnitude(-2, 2, random);
    cases.push_back({sigma * draw_magnitude(-3, 3, random), sigma,
                     round_up(draw_magnitude(2, 12, random)).convert_to<Count>()});
  }
  return cases;
}

Finding check_random_settings(const Bound& bound, const std::vector<SearchSpace>& spaces,
                              Count cases, Seed seed) {
  Finding finding;
  for (Count index = 0; index < cases; ++index) {
    Random random(derive_seed(seed, bound.id), index);
    const Setting setting = draw_setting(bound, spaces[index % spaces.size()], random);
    const CheckOptions options{.runs = 1 << 14, .seed = random()};
    const Check result = check(bound, setting, options);
    finding.add(result.verdict, result.evidence, [&] {
      return Witness{setting_text(setting) + ": " + comparison_text(result),
                     replay_command(bound, bound.regret, setting, options), result};
    });
  }
  return finding;
}

std::vector<SearchSpace> under_every_noise(const std::vector<Shape>& shapes) {
  std::vector<SearchSpace> spaces;
  for (const Shape shape : shapes) {
    for (const Noise noise : {Noise::gaussian, Noise::rademacher, Noise::bernoulli, Noise::none}) {
      spaces.push_back({.shape = shape, .longest_horizon = 1'000'000, .noise = noise});
    }
  }
  return spaces;
}

}  // namespace saddle
