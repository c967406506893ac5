// The ways to enclose a learner's expected regret in a game with one saddle point.
#pragma once

#include <optional>
#include <vector>

#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/evidence/sequential.hpp"

namespace saddle {

// It refers to the setting and the options, which must outlive it and whatever it returns.
class ExpectedRegret {
 public:
  ExpectedRegret(const Learner& learner, Regret regret, const Setting& setting,
                 const CheckOptions& options);

  // Where the expectation itself is known: `etc` on two pairs under Gaussian noise, or a
  // deterministic learner without noise.
  std::optional<Formula> exact_value() const;

  // What is still possible once the plays that every run must make are counted.
  Interval range() const;

  Quantity by_sampling() const;

 private:
  Interval combine(const std::function<Interval(const Matrix<Rational>&)>& weighted) const;
  Formula two_pairs_closed_form() const;
  Interval only_run() const;

  Learner learner_;
  const Setting& setting_;
  const CheckOptions& options_;
  Simulator simulator_;
  // The regret is Σ over groups of the greatest Σ weight · E[plays] in the group.
  std::vector<Matrix<Rational>> weights_;
  std::vector<std::size_t> groups_;
};

}  // namespace saddle
