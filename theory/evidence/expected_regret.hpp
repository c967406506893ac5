// The ways to enclose a learner's expected regret.
#pragma once

#include <optional>
#include <vector>

#include "saddle/game/regret_table.hpp"
#include "saddle/simulation/runner.hpp"
#include "saddle/theory/evidence/sequential.hpp"

namespace saddle {

// It refers to the setting and the options, which must outlive it and whatever it returns.
class ExpectedRegret {
 public:
  ExpectedRegret(const Learner& learner, Regret regret, const Setting& setting,
                 const CheckOptions& options);

  // If not, the constructor throws InputError.
  static bool is_in_reach(Regret regret, Shape shape);

  // The expectation itself, for a deterministic learner without noise, unless its run is discarded.
  std::optional<Interval> of_only_run() const;

  // For a learner that offers an exact law in this setting. The tolerance is relative, on each of
  // the law's chances.
  std::optional<Formula> by_law(double tolerance) const;

  // What is still possible once the plays that every run must make are counted.
  // That is true of any learner that can play at all, so this one gets a smoke test first.
  Interval range() const;

  Quantity by_sampling() const;

 private:
  Interval range_of(const Matrix<Rational>& weights) const;

  bool is_deterministic_;
  const Setting& setting_;
  const CheckOptions& options_;
  Runner runner_;
  Matrix<Count> opening_;
  Count rest_;  // rounds after the opening
  RegretTerms terms_;
};

}  // namespace saddle
