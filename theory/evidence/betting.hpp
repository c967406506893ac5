// An anytime-valid lower confidence sequence for the mean of a nonnegative observation, or reading
// (Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting").
//
// To test E X ≤ μ, bet a fraction s of the wealth (the stake) on each reading, which multiplies the
// wealth by 1 + s(X/μ − 1). Under the hypothesis the wealth is a test supermartingale, and so is
// any mixture over stakes. By Ville's inequality it ever reaches 1/δ with probability at most δ.
#pragma once

#include <cstdint>
#include <map>

#include "saddle/numeric/moments.hpp"

namespace saddle {

class Bettor {
 public:
  void add(double reading);  // in [0, 1]
  void merge(const Bettor& other);

  // A lower bound on the log wealth in the test of this mean, from an initial wealth of 1. `copies`
  // counts every reading that many times, to forecast a larger sample.
  double log_wealth(double mean, double copies = 1) const;

  // The lower confidence limit: a mean that is rejected, with all smaller ones, because the log
  // wealth has reached `log_goal`. It is 0 if no mean is rejected.
  double excluded_up_to(double log_goal, double copies = 1) const;

 private:
  double log_wealth_at(double stake, double mean) const;

  // A histogram of the readings, with eight buckets for each power of two, keyed by lower edge.
  // Memory and time then hardly grow with the number of runs.
  std::map<double, Moments> buckets_;
};

}  // namespace saddle
