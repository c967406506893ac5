#include "saddle/theory/search/shrink.hpp"

#include <utility>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

// Each step proposes only strictly simpler settings, so shrinking terminates.
class Shrinker {
 public:
  Shrinker(Setting setting, std::function<bool(const Setting&)> accepts)
      : setting_(std::move(setting)), accepts_(std::move(accepts)) {}

  const Setting& setting() const { return setting_; }

  bool drop_actions() {
    bool changed = false;
    for (const bool is_row : {true, false}) {
      const auto count = [&] { return is_row ? payoffs().rows() : payoffs().columns(); };
      // Try removing half of the actions, then a quarter and so on, to shrink a large game fast.
      for (std::size_t width = count() / 2; width > 0; width /= 2) {
        for (std::size_t end = count(); end >= width && count() > width; end -= width) {
          changed |= offer_game(without(is_row, end - width, width));
        }
      }
    }
    return changed;
  }

  bool make_sigma_one() {
    return setting_.sigma != 1 && offer([&](Setting& next) {
             next.game = Game(tabulate(
                 payoffs().pairs(), [&](Pair pair) { return payoffs()[pair] / setting_.sigma; }));
             next.sigma = 1;
           });
  }

  bool shorten_horizon(Count shortest) {
    return offer_round_counts(shortest, setting_.horizon,
                              [](Setting& next, Count count) { next.horizon = count; });
  }

  bool shorten_k() {
    return offer_round_counts(1, setting_.tuning.k.value_or(1),
                              [](Setting& next, Count count) { next.tuning.k = count; });
  }

  bool shorten_entries() {
    bool changed = false;
    for (const Pair pair : payoffs().pairs()) {
      for (const Rational& entry : plainer_numbers(payoffs()[pair])) {
        Matrix<Rational> next = payoffs();
        next[pair] = entry;
        if (!offer_game(std::move(next))) continue;
        changed = true;
        break;
      }
    }
    return changed;
  }

 private:
  const Matrix<Rational>& payoffs() const { return setting_.game.payoffs(); }

  bool offer(const std::function<void(Setting&)>& change) {
    Setting next = setting_;
    change(next);
    if (!accepts_(next)) return false;
    setting_ = std::move(next);
    return true;
  }

  bool offer_game(Matrix<Rational> next) {
    return offer([&](Setting& setting) { setting.game = Game(std::move(next)); });
  }

  // Tries `least`, then each power of ten between it and `below`, until one is accepted.
  bool offer_round_counts(Count least, Count below,
                          const std::function<void(Setting&, Count)>& set) {
    Count power = 1;
    for (Count count = least; count < below; count = power) {
      if (offer([&](Setting& next) { set(next, count); })) return true;
      while (power <= count) power *= 10;
    }
    return false;
  }

  Matrix<Rational> without(bool is_row, std::size_t first, std::size_t width) const {
    Shape shape = payoffs().pairs();
    (is_row ? shape.rows : shape.columns) -= width;
    return tabulate(shape, [&](Pair pair) {
      std::size_t& position = is_row ? pair.row : pair.column;
      if (position >= first) position += width;
      return payoffs()[pair];
    });
  }

  // Simpler replacements for a number. A number is simpler if it has fewer significant digits, or
  // as many digits and fewer characters.
  static std::vector<Rational> plainer_numbers(const Rational& number) {
    const auto plainness = [](const Rational& x) {
      int digits = 1;
      while (digits < 4 && parse_number(rounded_text(x, digits)) != x) ++digits;
      return std::pair(digits, exact_text(x).size());
    };
    const Rational sign = number < 0 ? -1 : 1;
    std::vector<Rational> numbers{0, sign, sign * 10, sign / 10, sign * 100, sign / 100};
    for (const int digits : {1, 2}) {
      for (const Rounding rounding : {Rounding::down, Rounding::up}) {
        numbers.push_back(parse_number(rounded_text(number, digits, rounding)));
      }
    }
    std::erase_if(numbers, [&](const Rational& x) { return plainness(x) >= plainness(number); });
    return numbers;
  }

  Setting setting_;
  std::function<bool(const Setting&)> accepts_;
};

}  // namespace

Setting shrink(const Bound& bound, const SearchSpace& space, Setting setting,
               const std::function<bool(const Setting&)>& fails) {
  Shrinker shrinker(std::move(setting), [&](const Setting& next) {
    try {
      require_assumptions(bound, next);
    } catch (const InputError&) {
      return false;
    }
    // A tie or a mixed equilibrium would refute nearly any bound, and hide this one's own fault.
    return next.game.saddle_points().size() == 1 && gaps_are_within(space, next.game, next.sigma) &&
           fails(next);
  });
  while (shrinker.drop_actions() || (!space.sigma && shrinker.make_sigma_one()) ||
         shrinker.shorten_entries() || (!space.tuning.k && shrinker.shorten_k()) ||
         (!space.horizon && shrinker.shorten_horizon(space.shortest_horizon.value_or(1)))) {
  }
  return shrinker.setting();
}

}  // namespace saddle
