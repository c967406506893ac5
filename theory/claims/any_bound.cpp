// Tests that suit the bound of any claim.
#include <array>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/simulation/mean_regret.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/coded.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

// A search keeps to one noise law. One case in five is a game of small whole entries, for its ties.
Finding test_under_every_noise(const Claim& claim, Seed seed) {
  const Bound& bound = *claim.bound;
  if (bound.shape)
    return check_random_settings(bound, under_every_noise({*bound.shape}), 400, seed);
  const auto spaces = under_every_noise({{1, 2}, {3, 1}, {2, 2}, {2, 3}, {4, 4}});
  const std::vector<Game> tied = games_with_one_saddle_point(seed, 80);
  return check_settings(bound, 400, seed, [&](Count index, Random& random) -> Setting {
    const Count drawn = index - std::ssize(tied);
    if (drawn >= 0) return draw_setting(bound, spaces[drawn % spaces.size()], random);
    Setting setting{tied[index], Rational(1 + random.index(8)) / 2, Count{1000} << random.index(6)};
    if (bound.learner.traits.uses_k) setting.tuning.k = 1 + random.index(50);
    return setting;
  });
}

// A search finds few games on which a learner that plays round by round has a bound that is not
// vacuous. These have gaps of a tenth or more, and horizons from 2000 to 8000.
Finding test_on_unit_games(const Claim& claim, Seed seed) {
  const SearchSpace& space = claim.search.space;
  const Region region(*claim.bound, space);
  const std::array laws{Noise::gaussian, Noise::rademacher, Noise::bernoulli};
  return check_settings(*claim.bound, 60, seed, [&](Count index, Random& random) {
    const Noise noise = space.noise == Noise::gaussian ? laws.at(index % 3) : space.noise;
    for (int draws = 0; draws < 1000; ++draws) {
      const Shape shape{2 + random.index(3), 1 + random.index(3)};
      Setting setting{Game(tabulate(shape, [&](Pair) { return Rational(random.index(11)) / 10; })),
                      Rational(1) / 2, Count{2000} << random.index(3), space.tuning, noise};
      if (region.meets_assumptions(setting)) return setting;
    }
    throw InputError("unit-games draws no game that meets the assumptions");
  });
}

// A check that supports a true bound must refute it once it is made false. The mean is measured on
// other streams than those of the check.
Finding remark_on_scaling_down(const Claim& claim, Seed seed) {
  if (claim.cases.empty() || claim.cases[0].setting.tuning.opponent == players::any_opponent ||
      claim.bound->form == Bound::Form::order) {
    throw InputError(
        "scaled-down needs a bound with constants, and a first case with one opponent");
  }
  const Bound& bound = claim.cases[0].bound;
  const Setting& setting = claim.cases[0].setting;
  const Rational mean =
      mean_regret(bound.learner, bound.regret, setting, {256, derive_seed(seed, "pilot")}).mean;
  const Rational value = bound.formula(setting).middle();
  if (mean <= 0 || value <= 0) {
    return {.remarks = {"It cannot be scaled down: in the first case, the mean regret or the bound "
                        "is not positive."}};
  }
  const Rational factor = mean * 3 / 4 / value;
  Bound scaled = bound;
  scaled.formula = [&](const Setting& at) { return factor * bound.formula(at); };
  const Check result = check(scaled, setting, {.runs = 1 << 14, .seed = seed});
  return {.remarks = {fmt::format(
              "Scaled by {}, to three quarters of the mean regret on {}, its verdict is {}: {}.",
              rounded_text(factor, 2), setting_text(setting), name_of(result.verdict),
              comparison_text(result))}};
}

}  // namespace

CodedTests bound_tests() {
  return {{"every-noise", test_under_every_noise},
          {"unit-games", test_on_unit_games},
          {"scaled-down", remark_on_scaling_down}};
}

}  // namespace saddle
