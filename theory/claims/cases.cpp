#include "saddle/theory/claims/cases.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/theory/claims/shipped.hpp"
#include "saddle/theory/evidence/describe.hpp"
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

Game small_game(Random& random) {
  const Shape shape{1 + random.index(4), 1 + random.index(4)};
  return Game(tabulate(shape, [&](Pair) { return Rational(random.index(9)) - 4; }));
}

std::vector<Game> games_with_one_saddle_point(Seed seed, std::size_t count) {
  Random random(derive_seed(seed, "small games"));
  std::vector<Game> games;
  while (games.size() < count) {
    Game game = small_game(random);
    if (game.saddle_points().size() == 1) games.push_back(std::move(game));
  }
  return games;
}

std::function<Finding(Seed)> remark_on_fact(const char* change, const char* fact) {
  return [=](Seed seed) -> Finding {
    const Bound variant = typed_fact(fact);
    const std::vector<Game> games = games_with_one_saddle_point(seed);
    const auto holds = [&](const Game& game) {
      return check(variant, {game, 1, 1}).verdict == Verdict::holds;
    };
    return {.remarks = {fmt::format("{}, it held in {} of {} small games.", change,
                                    std::ranges::count_if(games, holds), games.size())}};
  };
}

Finding check_settings(const Bound& bound, Count cases, Seed seed,
                       const std::function<Setting(Count, Random&)>& draw) {
  Finding finding;
  for_each_block(0, cases, 1, [&](Count index, Count /*last*/) -> Merge {
    Random random(derive_seed(seed, bound.id), index);
    const Setting setting = draw(index, random);
    const CheckOptions options{.runs = 1 << 14, .seed = random(), .wants_digits = false};
    return [&, setting, options, result = check(bound, setting, options)] {
      finding.add(result, [&] {
        const CheckOptions typed{.runs = options.runs, .seed = options.seed};
        const Check shown = check(bound, setting, typed);
        return Witness{setting_text(setting) + ": " + comparison_text(shown),
                       command_for(bound, setting, typed),
                       shown,
                       shown.evidence,
                       setting,
                       bound};
      });
    };
  });
  return finding;
}

Finding check_random_settings(const Bound& bound, const std::vector<SearchSpace>& spaces,
                              Count cases, Seed seed) {
  return check_settings(bound, cases, seed, [&](Count index, Random& random) {
    return draw_setting(bound, spaces[index % spaces.size()], random);
  });
}

std::vector<SearchSpace> under_every_noise(const std::vector<Shape>& shapes) {
  std::vector<SearchSpace> spaces;
  for (const Shape shape : shapes) {
    for (const Noise noise :
         {Noise::gaussian, Noise::rademacher, Noise::bernoulli, Noise::none, Noise::signs}) {
      spaces.push_back({.shape = shape, .longest_horizon = 1'000'000, .noise = noise});
    }
  }
  return spaces;
}

}  // namespace saddle
