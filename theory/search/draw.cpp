#include "saddle/theory/search/draw.hpp"

#include <algorithm>
#include <cmath>

namespace saddle {
namespace {

constexpr int draws_before_giving_up = 200;

// In units of σ, with the value 0. The saddle point is strict, and so the only one.
Matrix<Rational> draw_payoffs(Shape shape, const std::optional<Rational>& max_gap, Random& random) {
  // Gaps from 10⁻³σ to 10³σ; under a lower limit, at least three orders of magnitude below it.
  const Rational unit = max_gap ? std::min(*max_gap, Rational(1)) : 1;
  const double top =
      max_gap ? std::log10(to_double(std::min(*max_gap / unit, power_of_ten(6)))) : 3;
  const auto magnitude = [&] { return unit * draw_magnitude(-3, top, random); };

  const Pair point{random.index(shape.rows), random.index(shape.columns)};
  Matrix<Rational> payoffs(shape);
  for (const Pair pair : shape) {
    if (pair == point) continue;
    payoffs[pair] = magnitude();
    if (pair.row == point.row) continue;
    if (pair.column == point.column || random.index(2) == 0) payoffs[pair] *= -1;
    if (pair.column != point.column && random.index(4) == 0) {
      payoffs[pair] += payoffs[{random.index(pair.row + 1), random.index(pair.column + 1)}];
    }
  }
  return payoffs;
}

Game draw_game(Shape shape, const SearchSpace& space, const Rational& sigma, Random& random) {
  const Matrix<Rational> payoffs = draw_payoffs(shape, space.max_gap, random);
  const bool coins = space.noise == Noise::bernoulli;
  const Rational value = coins ? Rational(1) / 2 : 0;
  for (Rational unit = sigma;; unit /= 2) {
    Game game(tabulate(shape, [&](Pair pair) { return value + unit * payoffs[pair]; }));
    const auto [least, greatest] = std::ranges::minmax(game.payoffs());
    if (gaps_are_within(space, game, sigma) && (!coins || (least >= 0 && greatest <= 1)))
      return game;
  }
}

Count draw_count(Count low, Count high, Random& random) {
  const auto exponent = [](Count count) { return std::log10(static_cast<double>(count)); };
  const Rational count = draw_magnitude(exponent(low), exponent(high), random);
  return std::min(round_up(count).convert_to<Count>(), high);
}

Setting draw_any_setting(const Bound& bound, const SearchSpace& space, Random& random) {
  const Shape shape = space.shape.value_or(bound.shape.value_or(Shape{2, 2}));
  require_valid(shape);
  const bool cheap = bound.learner.traits.plays_in_batches && space.engine == Engine::batched;
  const Count longest = space.longest_horizon.value_or(cheap ? 10'000'000'000 : 10'000);
  const Rational sigma = space.sigma.value_or(
      space.noise == Noise::bernoulli ? Rational(1) / 2 : draw_magnitude(-3, 3, random));
  require_valid(sigma, space.horizon.value_or(longest), space.tuning);
  const Count horizon =
      space.horizon.value_or(draw_count(std::min<Count>(10, longest), longest, random));

  // One time in four, k is left to be tuned.
  Tuning tuning = space.tuning;
  if (bound.learner.traits.uses_k && !tuning.k && random.index(4) != 0) {
    tuning.k =
        draw_count(1, std::max<Count>(1, horizon / static_cast<Count>(shape.size())), random);
  }
  return {draw_game(shape, space, sigma, random),
          sigma,
          horizon,
          tuning,
          space.noise,
          space.engine,
          space.arithmetic};
}

}  // namespace

Rational draw_magnitude(double low, double high, Random& random) {
  const double exponent = low + (high - low) * random.uniform();
  const double whole = std::floor(exponent);
  return std::lround(std::pow(10, exponent - whole + 1)) *
         power_of_ten(static_cast<int>(whole) - 1);
}

bool gaps_are_within(const SearchSpace& space, const Game& game, const Rational& sigma) {
  // The greatest entry tops its column and the least ends its row, so one gap spans them.
  const auto [least, greatest] = std::ranges::minmax(game.payoffs());
  return !space.max_gap || greatest - least <= *space.max_gap * sigma;
}

Setting draw_setting(const Bound& bound, const SearchSpace& space, Random& random) {
  if (space.max_gap && *space.max_gap <= 0) throw InputError("the largest gap must be positive");
  for (int draw = 1;; ++draw) {
    Setting setting = draw_any_setting(bound, space, random);
    try {
      require_assumptions(bound, setting);
      return setting;
    } catch (const InputError&) {
      // Fewer draws of a large game, so that the refusal is still quick.
      if (draw >= draws_before_giving_up || (space.horizon && draw * setting.game.size() > 10'000))
        throw;
    }
  }
}

}  // namespace saddle
