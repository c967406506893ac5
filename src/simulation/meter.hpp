// Σ weight · plays for one run, in doubles whatever the size of the weights.
#pragma once

#include <algorithm>
#include <numeric>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

// A reading is in [0, 1]: 0 if all T rounds went to the least weight, 1 if to the greatest.
class Meter {
 public:
  Meter(const Matrix<Rational>& weights, Count horizon)
      : least_(horizon * *std::ranges::min_element(weights)),
        range_(horizon * *std::ranges::max_element(weights) - least_),
        shares_(tabulate(weights.pairs(), [&](Pair pair) {
          return range_ == 0 ? 0 : to_double((weights[pair] - least_ / horizon) / range_);
        })) {}

  double read(const Matrix<Count>& plays) const {
    return std::inner_product(
        shares_.begin(), shares_.end(), plays.begin(), 0.0, std::plus(),
        [](double share, Count times) { return share * static_cast<double>(times); });
  }

  // A reading x stands for the regret least + range · x.
  const Rational& least() const { return least_; }
  const Rational& range() const { return range_; }
  double reading_at(const Rational& regret) const {
    return range_ == 0 ? 0 : to_double((regret - least_) / range_);
  }

 private:
  Rational least_;
  Rational range_;
  Matrix<double> shares_;
};

}  // namespace saddle
