#include "saddle/theory/search/draw.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"

namespace saddle {
namespace {

constexpr int draws_before_giving_up = 200;

// A game of value 0, in units of σ. Its saddle point is strict, and therefore unique.
Matrix<Rational> draw_payoffs(Shape shape, const std::optional<Rational>& max_gap, Random& random) {
  // Magnitudes run from 10⁻³σ to 10³σ, or to `max_gap` (at most 10⁶σ) if it is given. The range
  // always spans at least three orders of magnitude.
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
  return std::clamp(round_up(count).convert_to<Count>(), low, high);
}

// The horizons to draw from.
std::pair<Count, Count> horizon_range(const Bound& bound, const SearchSpace& space) {
  const Count shortest = space.shortest_horizon.value_or(1);
  require_valid(1, shortest, {});
  const Count usual = is_cheap(bound.learner, space.engine)
                          ? std::clamp<Count>(100 * shortest, 10'000'000'000, max_horizon)
                          : std::max<Count>(shortest, 10'000);
  const Count longest = space.horizon.value_or(space.longest_horizon.value_or(usual));
  require_valid(1, longest, {});
  if (longest < shortest) {
    throw InputError(fmt::format("the horizon {} is below the least one allowed, {}",
                                 exact_text(longest), exact_text(shortest)));
  }
  return {space.shortest_horizon.value_or(std::min<Count>(10, longest)), longest};
}

Setting draw_any_setting(const Bound& bound, const SearchSpace& space, Random& random) {
  const Shape shape = space.shape.value_or(bound.shape.value_or(Shape{2, 2}));
  require_valid(shape);
  const auto [shortest, longest] = horizon_range(bound, space);
  const Rational sigma = space.sigma.value_or(
      space.noise == Noise::bernoulli ? Rational(1) / 2 : draw_magnitude(-3, 3, random));
  require_valid(sigma, longest, space.tuning);
  const Count horizon = space.horizon.value_or(draw_count(shortest, longest, random));

  // In one draw out of four, k is left unset, so that the learner takes the paper's tuned value.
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

bool is_cheap(const Learner& learner, Engine engine) {
  return learner.traits.plays_in_batches && engine == Engine::batched;
}

Rational draw_magnitude(double low, double high, Random& random) {
  const double exponent = low + (high - low) * random.uniform();
  const double whole = std::floor(exponent);
  return std::lround(std::pow(10, exponent - whole + 1)) *
         power_of_ten(static_cast<int>(whole) - 1);
}

bool gaps_are_within(const SearchSpace& space, const Game& game, const Rational& sigma) {
  // The largest gap is max A − min A, at the row of the least entry and the column of the greatest.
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
