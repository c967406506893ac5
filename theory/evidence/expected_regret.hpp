// The ways to enclose a learner's expected regret.
#pragma once

#include <optional>
#include <vector>

#include "saddle/game/regret_table.hpp"
#include "saddle/simulation/runner.hpp"
#include "saddle/theory/evidence/commitment.hpp"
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

  Sampled by_sampling() const;

  // For claims about single runs: the runs' own regrets, block by block. A discarded run has the
  // whole range.
  void for_each_block(Count first, Count last,
                      const std::function<Merge(std::vector<Interval>)>& work) const;
  Count least_block() const { return runner_.block_size(1); }
  // The law of the pair that the learner commits to, and the regret of a run for each such pair.
  std::optional<Commitment> commitment(double tolerance) const;
  Matrix<Rational> of_each_commitment() const;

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

// What every round costs, whatever is played; 0 for a regret against a best fixed action.
Rational least_regret_of_round(const Game& game, Regret regret);

// The most regret that any learner can have. Each regret is convex in the plays, so that is the
// regret of playing one pair in every round. Against an opponent that plays one column, it is a
// pair of that column.
Rational worst_regret(const Setting& setting, Regret regret);

}  // namespace saddle
