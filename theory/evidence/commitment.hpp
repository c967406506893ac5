// The law of the pair that `etc` commits to, under Gaussian noise. It owes nothing to the proof of
// etc-repaired, which it is there to test.
#pragma once

#include <optional>
#include <vector>

#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"
#include "saddle/theory/evidence/maximin_law.hpp"

namespace saddle {

class Commitment {
 public:
  // After k plays of each pair. Chances are found to that relative tolerance, as far as about a
  // second's work allows.
  Commitment(const Setting& setting, Count k, double tolerance);

  // Whether that work is enough to say anything.
  static bool is_in_reach(Shape shape);

  // The expected weight of the pair, for each matrix, at the working precision. A weight that is a
  // row's part plus a column's needs only the two players' own laws. Any other needs their joint
  // law, which those enclose.
  std::vector<Interval> expected(const std::vector<Matrix<Rational>>& weights) const;

 private:
  // One player's choice.
  struct Choice {
    Choice(const Matrix<Rational>& payoffs, const Rational& sigma, Count k, double tolerance);
    std::vector<Interval> chances() const;

    std::size_t best = 0;
    Rational two_way_lead = 0;    // squared; for a choice between two entries
    std::vector<LogChance> logs;  // for any other
  };

  Choice rows_;
  Choice columns_;
};

}  // namespace saddle
