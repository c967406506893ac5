#include "saddle/theory/evidence/expected_regret.hpp"

#include <algorithm>
#include <numeric>

#include "saddle/simulation/meter.hpp"
#include "saddle/solver/value.hpp"
#include "saddle/theory/evidence/commitment.hpp"

namespace saddle {
namespace {

// External regret keeps a matrix of weights for each action.
constexpr std::size_t max_external_weights = 2'000'000;

Rational regret_of(const Matrix<Rational>& weights, const Matrix<Count>& plays) {
  return std::inner_product(weights.begin(), weights.end(), plays.begin(), Rational(0));
}

// Reads one term from the plays that a run made after its opening.
class TermMeter {
 public:
  TermMeter(const Matrix<Rational>& weights, const Rational& opening_cost, Count rest,
            const Interval& range)
      : value_(weights, range.upper() - range.lower()),
        above_(distances(weights, std::ranges::min(weights)), value_.unit()),
        below_(distances(weights, std::ranges::max(weights)), value_.unit()),
        start_{value_.share_of(opening_cost),
               value_.share_of(opening_cost + rest * std::ranges::min(weights) - range.lower()),
               value_.share_of(range.upper() - opening_cost - rest * std::ranges::max(weights))} {}

  TermReading read(const Matrix<Count>& plays) const {
    return {start_.value + value_.read(plays), start_.above_least + above_.read(plays),
            start_.below_greatest + below_.read(plays)};
  }

 private:
  static Matrix<Rational> distances(const Matrix<Rational>& weights, const Rational& end) {
    return tabulate(weights.pairs(), [&](Pair pair) { return abs(weights[pair] - end); });
  }

  Meter value_;
  Meter above_;
  Meter below_;
  TermReading start_;
};

}  // namespace

bool ExpectedRegret::is_in_reach(Regret regret, Shape shape) {
  return regret != Regret::external ||
         shape.size() * (shape.rows + shape.columns) <= max_external_weights;
}

ExpectedRegret::ExpectedRegret(const Learner& learner, Regret regret, const Setting& setting,
                               const CheckOptions& options)
    : is_deterministic_(learner.traits.is_deterministic),
      setting_(setting),
      options_(options),
      simulator_(learner, setting),
      rest_(std::accumulate(simulator_.opening().begin(), simulator_.opening().end(),
                            setting.horizon, std::minus())) {
  const Game& game = setting.game;
  const Shape shape = game.pairs();
  if (regret != Regret::external) {
    weights_ = {regret_weights(game, regret, regret == Regret::gap ? 0 : value_of(game))};
    groups_ = {0};
    return;
  }
  if (!is_in_reach(regret, shape)) {
    throw InputError("external regret can be checked only while N·(m + l) ≤ 2e6");
  }
  // The payoff earned cancels between the two players' parts, so each is measured from a constant.
  const Matrix<Rational>& payoffs = game.payoffs();
  const Rational& centre = payoffs[game.safest_pair()];
  for (std::size_t row = 0; row < shape.rows; ++row) {
    weights_.push_back(tabulate(shape, [&](Pair pair) {
      return payoffs[{row, pair.column}] - centre;
    }));
    groups_.push_back(0);
  }
  for (std::size_t column = 0; column < shape.columns; ++column) {
    weights_.push_back(tabulate(shape, [&](Pair pair) {
      return centre - payoffs[{pair.row, column}];
    }));
    groups_.push_back(1);
  }
}

std::optional<Interval> ExpectedRegret::of_only_run() const {
  if (setting_.noise != Noise::none || !is_deterministic_) return std::nullopt;
  std::vector<Interval> values;
  simulator_.run(options_.seed, 0, 1, [&](const Matrix<Count>& plays, bool fallback) {
    const bool discarded = fallback && options_.discard_fallback;
    for (const auto& weights : weights_)
      values.push_back(discarded ? range_of(weights) : regret_of(weights, plays));
  });
  return sum_of_maxima(groups_, values);
}

std::optional<Formula> ExpectedRegret::by_law(double tolerance) const {
  const std::optional<Count> k = simulator_.offers().commits_after;
  if (!k || *k != simulator_.policy().opening_passes || rest_ == 0 ||
      setting_.noise != Noise::gaussian || !Commitment::is_in_reach(setting_.game.pairs())) {
    return std::nullopt;
  }
  return [this, law = Commitment(setting_, *k, tolerance)] {
    std::vector<Interval> values = law.expected(weights_);
    for (std::size_t term = 0; term < values.size(); ++term) {
      values[term] = regret_of(weights_[term], simulator_.opening()) +
                     Interval(rest_ * values[term].lower(), rest_ * values[term].upper());
    }
    return sum_of_maxima(groups_, values);
  };
}

Interval ExpectedRegret::range_of(const Matrix<Rational>& weights) const {
  const auto [least, greatest] = std::ranges::minmax(weights);
  Interval range =
      regret_of(weights, simulator_.opening()) + Interval(rest_ * least, rest_ * greatest);
  if (!options_.discard_fallback) return range;
  return {min(range, 0).lower(), max(range, 0).upper()};
}

Interval ExpectedRegret::range() const {
  simulator_.rehearse(options_.seed);
  std::vector<Interval> ranges(weights_.size());
  std::ranges::transform(weights_, ranges.begin(),
                         [&](const auto& weights) { return range_of(weights); });
  return sum_of_maxima(groups_, ranges);
}

Quantity ExpectedRegret::by_sampling() const {
  Quantity quantity;
  std::vector<TermMeter> meters;
  for (std::size_t term = 0; term < weights_.size(); ++term) {
    const Matrix<Rational>& weights = weights_[term];
    quantity.terms.push_back({range_of(weights), groups_[term]});
    meters.emplace_back(weights, regret_of(weights, simulator_.opening()), rest_,
                        quantity.terms.back().range);
  }
  quantity.sample = [this, meters](Count first, Count last, std::vector<Tally>& tallies) {
    Matrix<Count> later(setting_.game.pairs());
    simulator_.run(options_.seed, first, last, [&](const Matrix<Count>& plays, bool fallback) {
      std::ranges::transform(plays, simulator_.opening(), later.begin(), std::minus());
      const bool discarded = fallback && options_.discard_fallback;
      for (std::size_t term = 0; term < meters.size(); ++term) {
        // A discarded run could have had any regret. So each end of the enclosure takes it to be
        // at that end of the range, and only the sample mean counts it as zero.
        tallies[term].add(discarded ? TermReading{0, 0, 0} : meters[term].read(later));
      }
    });
  };
  quantity.block_size = [this](Count runs) { return simulator_.block_size(runs); };
  return quantity;
}

}  // namespace saddle
