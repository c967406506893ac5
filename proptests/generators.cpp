#include "generators.hpp"

#include <algorithm>

#include "saddle/simulation/conditions.hpp"

namespace saddle {

std::ostream& operator<<(std::ostream& out, const Game& game) { return out << inline_text(game); }

std::ostream& operator<<(std::ostream& out, const Setting& setting) {
  return out << setting.game << shell_words(condition_options(), conditions_of(setting));
}

namespace properties {
namespace {

// Entries are drawn for the largest shape, so that losing a row or column changes no other.
template <class Entry>
rc::Gen<std::vector<Entry>> entries_for(Shape largest, rc::Gen<Entry> entry) {
  return rc::gen::container<std::vector<Entry>>(largest.size(), std::move(entry));
}

rc::Gen<Shape> shapes(Shape largest) {
  return rc::gen::construct<Shape>(from<std::size_t>(1, largest.rows),
                                   from<std::size_t>(1, largest.columns));
}

// The saddle point is a 0, with nothing below it in its row and nothing above it in its column.
Game with_saddle_point(Shape largest, Shape shape, Shape turn, const std::vector<Rational>& entries,
                       int value) {
  return Game(tabulate(shape, [&](Pair pair) -> Rational {
    const std::size_t row = (pair.row + turn.rows - 1) % shape.rows;
    const std::size_t column = (pair.column + turn.columns - 1) % shape.columns;
    const Rational& entry = entries[row * largest.columns + column];
    if (row == 0) return value + (column == 0 ? 0 : abs(entry));
    return value + (column == 0 ? -abs(entry) : entry);
  }));
}

// RapidCheck by itself would only drop the last row or column.
rc::Seq<Game> without_one_action(const Game& game) {
  const std::size_t rows = game.pairs().rows;
  const std::size_t columns = game.pairs().columns;
  std::vector<Game> smaller;
  for (std::size_t row = 0; rows > 1 && row < rows; ++row) {
    smaller.emplace_back(tabulate({rows - 1, columns}, [&](Pair at) {
      return game.payoffs()[{at.row + (at.row < row ? 0 : 1), at.column}];
    }));
  }
  for (std::size_t column = 0; columns > 1 && column < columns; ++column) {
    smaller.emplace_back(tabulate({rows, columns - 1}, [&](Pair at) {
      return game.payoffs()[{at.row, at.column + (at.column < column ? 0 : 1)}];
    }));
  }
  return rc::seq::fromContainer(std::move(smaller));
}

Count with_digits(int digits, int leading) {
  return round_down(leading * power_of_ten(digits - 1)).convert_to<Count>();
}

// The game is given in units of σ.
Setting fitted(const Domain& domain, const Game& game, Rational sigma, Count horizon, Noise noise) {
  const auto [least, greatest] = std::ranges::minmax(game.payoffs());
  const std::optional<int> tails = detail::tails_payoff(noise);
  if (tails) sigma = Rational(1 - *tails) / 2;
  Rational unit = sigma;
  if (domain.max_gap && greatest - least > *domain.max_gap)
    unit *= *domain.max_gap / (greatest - least);
  if (tails && unit * (greatest - least) > 2 * sigma) unit = 2 * sigma / (greatest - least);
  const Rational origin = tails ? least - *tails / unit : 0;
  const auto entry = [&](Pair pair) { return unit * (game.payoffs()[pair] - origin); };
  return {Game(tabulate(game.pairs(), entry)), sigma, horizon, {}, noise};
}

}  // namespace

std::vector<Noise> every_noise() {
  return {Noise::gaussian, Noise::rademacher, Noise::bernoulli, Noise::none, Noise::signs};
}

rc::Gen<Rational> magnitudes(int reach) {
  return rc::gen::apply(
      [](int whole, int tenths, int step) {
        const int exponent = step % 2 == 0 ? step / 2 : -(step + 1) / 2;  // 0, −1, 1, −2, …
        return (whole + Rational(tenths) / 10) * power_of_ten(exponent);
      },
      from(1, 9), from(0, 9), from(0, 2 * reach - 1));
}

rc::Gen<Game> saddle_games(Shape largest) {
  const auto of_reach = [largest](int reach) {
    // One entry in 16 ties with the saddle point, which may still be the only one.
    const auto entry = rc::gen::apply(
        [](const Rational& size, int sign) -> Rational {
          if (sign == 15) return 0;
          return sign % 2 == 0 ? size : -size;
        },
        magnitudes(reach), from(0, 15));
    return rc::gen::apply(
        [largest](Shape shape, Shape turn, const std::vector<Rational>& entries, int value) {
          return with_saddle_point(largest, shape, turn, entries, value);
        },
        shapes(largest), shapes(largest), entries_for(largest, entry), from(0, 3));
  };
  return rc::gen::suchThat(
      rc::gen::shrink(rc::gen::mapcat(from(1, 3), of_reach), &without_one_action),
      [](const Game& game) { return game.size() > 1 && game.saddle_points().size() == 1; });
}

rc::Gen<Game> degenerate_games(Shape largest) {
  return rc::gen::apply(
      [largest](Shape shape, const std::vector<int>& entries) {
        return Game(tabulate(shape, [&](Pair pair) {
          return Rational(entries[pair.row * largest.columns + pair.column] - 2);
        }));
      },
      shapes(largest), entries_for(largest, from(0, 4)));
}

rc::Gen<Setting> settings(const Domain& domain) {
  const auto counts = [](int least_digits, int most_digits) {
    return rc::gen::apply(with_digits, from(least_digits, most_digits), from(1, 9));
  };
  return rc::gen::apply(
      [domain](const Game& game, const Rational& sigma, Count horizon, Count k, std::size_t noise) {
        Setting setting = fitted(domain, game, sigma, horizon, domain.noises[noise]);
        setting.tuning.k = std::clamp<Count>(horizon / game.size(), 1, k);
        return setting;
      },
      saddle_games(domain.largest), magnitudes(2), counts(2, domain.horizon_digits), counts(1, 3),
      from<std::size_t>(0, domain.noises.size() - 1));
}

rc::Gen<Setting> settings_for(const Bound& bound, const Domain& domain) {
  return rc::gen::suchThat(settings(domain), [bound](const Setting& setting) {
    try {
      require_assumptions(bound, setting);
      return true;
    } catch (const InputError&) {
      return false;
    }
  });
}

Seed any_seed() { return *rc::gen::noShrink(from<Seed>(0, 999'999)); }

const Learner& batched_learner() {
  std::vector<const Learner*> batched;
  for (const Learner& learner : learners()) {
    if (learner.traits.plays_in_batches) batched.push_back(&learner);
  }
  return *batched.at(*from<std::size_t>(0, batched.size() - 1));
}

}  // namespace properties
}  // namespace saddle
