// The distribution of the pair that `etc` commits to, under Gaussian noise. It is derived
// independently of the proof of etc-repaired, so that it can test that bound.
#pragma once

#include <optional>
#include <vector>

#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"
#include "saddle/theory/evidence/maximin_law.hpp"

namespace saddle {

class Commitment {
 public:
  // For k plays of each pair. Probabilities are computed to the given relative tolerance, or as
  // closely as about a second's work allows.
  Commitment(const Setting& setting, Count k, double tolerance);

  // Whether the game is small enough for that much work to give a useful enclosure.
  static bool is_in_reach(Shape shape);

  // For each matrix, the expected weight of the committed pair, at the working precision. A weight
  // that is a row term plus a column term needs only the marginal distributions of row and column.
  // Any other depends on their joint distribution, which the marginals only bound.
  std::vector<Interval> expected(const std::vector<Matrix<Rational>>& weights) const;

 private:
  // One player's choice.
  struct Choice {
    Choice(const Matrix<Rational>& payoffs, const Rational& sigma, Count k, double tolerance);
    std::vector<Interval> chances() const;

    std::size_t best = 0;
    // For a choice between two entries: the squared z-score of their difference.
    Rational two_way_lead = 0;
    // For any other choice: bounds on the log probability of each action but the best.
    std::vector<LogChance> logs;
  };

  Choice rows_;
  Choice columns_;
};

}  // namespace saddle
