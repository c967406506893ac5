#include "saddle/theory/evidence/expected_regret.hpp"

#include <algorithm>
#include <numeric>

#include "saddle/simulation/meter.hpp"

namespace saddle {
namespace {

// External regret keeps a matrix of weights for each action.
constexpr std::size_t max_external_weights = 2'000'000;

// By its code, since a user's learner may have any name.
bool is_etc(const Learner& learner) {
  using Prepare = Policy (*)(const Task&);
  const auto* const prepare = learner.prepare.target<Prepare>();
  return prepare != nullptr && *prepare == *etc().prepare.target<Prepare>();
}

Rational regret_of(const Matrix<Rational>& weights, const Matrix<Count>& plays) {
  return std::inner_product(weights.begin(), weights.end(), plays.begin(), Rational(0));
}

}  // namespace

ExpectedRegret::ExpectedRegret(const Learner& learner, Regret regret, const Setting& setting,
                               const CheckOptions& options)
    : learner_(learner), setting_(setting), options_(options), simulator_(learner, setting) {
  const Game& game = setting.game;
  const Shape shape = game.pairs();
  if (regret != Regret::external) {
    weights_ = {regret_weights(game, regret, saddle_value(game))};
    groups_ = {0};
    return;
  }
  if (shape.size() * (shape.rows + shape.columns) > max_external_weights) {
    throw InputError("external regret can be checked only while N·(m + l) ≤ 2e6");
  }
  const Matrix<Rational>& payoffs = game.payoffs();
  for (std::size_t row = 0; row < shape.rows; ++row) {
    weights_.push_back(tabulate(shape, [&](Pair pair) {
      return payoffs[{row, pair.column}] - payoffs[pair];
    }));
    groups_.push_back(0);
  }
  for (std::size_t column = 0; column < shape.columns; ++column) {
    weights_.push_back(tabulate(shape, [&](Pair pair) {
      return payoffs[pair] - payoffs[{pair.row, column}];
    }));
    groups_.push_back(1);
  }
}

Interval ExpectedRegret::combine(
    const std::function<Interval(const Matrix<Rational>&)>& weighted) const {
  std::vector<Interval> values(weights_.size());
  std::ranges::transform(weights_, values.begin(), weighted);
  return sum_of_maxima(groups_, values);
}

std::optional<Formula> ExpectedRegret::exact_value() const {
  if (is_etc(learner_) && setting_.game.size() == 2 && setting_.noise == Noise::gaussian &&
      2 * simulator_.policy().opening_passes <= setting_.horizon) {
    return two_pairs_closed_form();
  }
  if (setting_.noise == Noise::none && learner_.traits.is_deterministic) {
    return [value = only_run()] { return value; };
  }
  return std::nullopt;
}

// The difference of the two means is N(Δ, 2σ²/k), so the worse pair wins with chance Φ(−Δ√(k/2)/σ).
Formula ExpectedRegret::two_pairs_closed_form() const {
  return [this] {
    const Game& game = setting_.game;
    const Count k = simulator_.policy().opening_passes;
    const Pair best = game.safest_pair();
    const Pair worse{game.pairs().rows - 1 - best.row, game.pairs().columns - 1 - best.column};
    const Interval mistake = normal_cdf(-game.gap(worse) / setting_.sigma * sqrt(Interval(k) / 2));
    return combine([&](const Matrix<Rational>& weights) {
      const Rational cost = weights[worse] - weights[best];
      return setting_.horizon * weights[best] + k * cost +
             (setting_.horizon - 2 * k) * cost * mistake;
    });
  };
}

// In rationals where the learner can, so that the evidence is exact in fact.
Interval ExpectedRegret::only_run() const {
  Setting exact = setting_;
  exact.engine = Engine::batched;
  if (simulator_.policy().play_exactly) exact.arithmetic = Arithmetic::exact;
  const Trace run = Simulator(learner_, exact).trace(options_.seed, 0);
  if (options_.discard_fallback && run.outcome.needed_fallback) return 0;
  return combine([&](const Matrix<Rational>& weights) { return regret_of(weights, run.plays); });
}

Interval ExpectedRegret::range() const {
  const Matrix<Count> opening(setting_.game.pairs(), simulator_.policy().opening_passes);
  const Matrix<Count> forced = first_rounds_of(opening, setting_.horizon);
  const Count rest = setting_.horizon - std::accumulate(forced.begin(), forced.end(), Count{0});
  return combine([&](const Matrix<Rational>& weights) {
    const auto [least, greatest] = std::ranges::minmax(weights);
    Interval range = regret_of(weights, forced) + Interval(rest * least, rest * greatest);
    if (!options_.discard_fallback) return range;
    return Interval(min(range, 0).lower(), max(range, 0).upper());
  });
}

Quantity ExpectedRegret::by_sampling() const {
  Quantity quantity;
  std::vector<Meter> meters;
  std::vector<double> zeros;  // in range, since every matrix of weights has a 0
  for (std::size_t index = 0; index < weights_.size(); ++index) {
    const Meter& meter = meters.emplace_back(weights_[index], setting_.horizon);
    quantity.terms.push_back({meter.least(), meter.range(), groups_[index]});
    zeros.push_back(meter.reading_at(0));
  }
  quantity.sample = [this, meters, zeros](Count first, Count last, std::vector<Moments>& moments) {
    simulator_.run(options_.seed, first, last, [&](const Matrix<Count>& plays, bool fallback) {
      const bool discarded = fallback && options_.discard_fallback;
      for (std::size_t index = 0; index < meters.size(); ++index) {
        moments[index].add(discarded ? zeros[index] : meters[index].read(plays));
      }
    });
  };
  quantity.block_size = [this](Count runs) { return simulator_.block_size(runs); };
  return quantity;
}

}  // namespace saddle
