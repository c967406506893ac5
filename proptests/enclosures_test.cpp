// Enclosures against values that were computed another way.
#include <gtest/gtest.h>

#include "generators.hpp"
#include "precise.hpp"

namespace saddle::properties {
namespace {

// The slack of 10⁻¹⁵⁰ is for the reference's own rounding.
void require_enclosed(const Precise& value, const Interval& enclosure, const Precise& size) {
  const Precise slack = size * Precise("1e-150");
  RC_ASSERT(bool{precise(enclosure.lower()) <= value + slack});
  RC_ASSERT(bool{precise(enclosure.upper()) >= value - slack});
  RC_ASSERT(bool{precise(enclosure.upper() - enclosure.lower()) <= size * Precise("1e-25")});
}

// Φ(x) = 1/2 + φ(x) · (x + x³/3 + x⁵/15 + …), for |x| < 10.
Precise normal_cdf_by_series(const Precise& x) {
  Precise sum = 0;
  Precise term = x;
  for (int odd = 3; odd < 2000; odd += 2) {
    sum += term;
    term *= x * x / odd;
  }
  return Precise("0.5") + exp(-x * x / 2) * sum / sqrt(8 * atan(Precise(1)));
}

TEST(Enclosures, ContainEachFunctionsValue) {
  for_all(200, [] {
    const Rational wide = *magnitudes(300) / *from(1, 9);
    const Rational small = (*from(0, 1) == 0 ? 1 : -1) * *magnitudes(1) / *from(1, 9);
    for (const auto& [value, enclosure] : std::vector<std::pair<Precise, Interval>>{
             {sqrt(precise(wide)), sqrt(Interval(wide))},
             {log(precise(wide)), ln(Interval(wide))},
             {exp(precise(100 * small)), exp(Interval(100 * small))},
             {normal_cdf_by_series(precise(small)), normal_cdf(small)},
             {precise(small) / sqrt(precise(wide)), small / sqrt(Interval(wide))},
             {precise(wide) * exp(precise(small)), wide * exp(Interval(small))}}) {
      require_enclosed(value, enclosure, abs(value));
    }
  });
}

// Theorems 2 to 5, typed in again from the paper. The second number is the sum of the terms' sizes.
std::pair<Precise, Precise> printed_bound(int theorem, const Setting& setting) {
  const Game& game = setting.game;
  const Precise variance = precise(setting.sigma * setting.sigma);
  const Precise horizon = setting.horizon;
  const Precise root = sqrt(exp(Precise(1)) / horizon);
  const Precise lambda = 4 * precise(setting.sigma) * (theorem <= 3 ? root : sqrt(root));
  std::vector<Precise> terms;
  std::vector<Precise> narrow;
  for (const Pair pair : game.pairs()) {
    const Precise gap = precise(game.gap(pair));
    const Precise nash = precise(game.payoffs()[game.saddle_points()[0]] - game.payoffs()[pair]);
    if (gap > lambda) {
      const Precise logarithm = log(gap * gap * horizon / (256 * variance));
      terms.push_back(
          (theorem % 2 == 0 ? nash : gap) *
          (1 + (768 + (theorem <= 3 ? 256 : 512) * logarithm) * variance / (gap * gap)));
    } else if (gap > 0) {
      narrow.push_back(nash);
      terms.push_back(512 * variance / lambda * (theorem % 2 == 0 ? nash / lambda : 1));
      if (theorem == 5) terms.push_back(lambda * horizon);
    }
  }
  if (theorem == 3) terms.push_back(lambda * horizon);
  if (theorem % 2 == 0 && !narrow.empty()) terms.push_back(horizon * std::ranges::max(narrow));
  std::pair<Precise, Precise> sums;
  for (const Precise& term : terms) sums = {sums.first + term, sums.second + abs(term)};
  return sums;
}

TEST(Enclosures, ContainThePrintedBounds) {
  for_all(200, [] {
    const int theorem = *from(2, 5);
    const Bound bound = std::array{theorem2, theorem3, theorem4, theorem5}.at(theorem - 2)();
    const Setting setting = *settings_for(bound, {.largest = {3, 3}, .horizon_digits = 15});
    const auto [value, size] = printed_bound(theorem, setting);
    require_enclosed(value, bound.formula(setting), size);
  });
}

}  // namespace
}  // namespace saddle::properties
