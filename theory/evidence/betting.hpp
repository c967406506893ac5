// A lower confidence limit on the mean of a nonnegative reading, valid at every sample size at once
// (Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting").
//
// To test E X ≤ μ, stake a share s of one's wealth on each reading: it is multiplied by
// 1 + s(X/μ − 1). If the hypothesis is true, the game is fair or worse, and so is any mixture of
// stakes. By Ville's inequality the wealth then ever reaches 1/δ with probability at most δ.
#pragma once

#include <cstdint>
#include <map>

#include "saddle/numeric/moments.hpp"

namespace saddle {

class Bettor {
 public:
  void add(double reading);  // in [0, 1]
  void merge(const Bettor& other);

  // At most the logarithm of the wealth won against this mean, from 1 at the start. With `copies`,
  // as if every reading had come so many times.
  double log_wealth(double mean, double copies = 1) const;

  // A mean against which, and below which, the wealth has reached the goal; 0 if there is none.
  double excluded_up_to(double log_goal, double copies = 1) const;

 private:
  double log_wealth_at(double stake, double mean) const;

  // Eight to an octave, by their lower edge. Memory and time then hardly grow with the runs.
  std::map<double, Moments> buckets_;
};

}  // namespace saddle
