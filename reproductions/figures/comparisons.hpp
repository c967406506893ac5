// Paired comparisons between contenders, and the paper's claims about its experiments.
#pragma once

#include <functional>
#include <vector>

#include "saddle/reproductions/figures/experiments.hpp"
#include "saddle/theory/claims/coded.hpp"

namespace saddle {

// Whether one mean is below another. Payoffs are unbounded here, so the interval on the paired
// differences is Student's, at the default α: an approximation.
struct Comparison {
  Verdict verdict;
  double lower_mean;  // of the side that is claimed to be lower
  double higher_mean;
};

using Reading = std::function<double(const RunRegret&)>;

// α is shared equally among the looks that the caller may take.
Comparison compare_paired(const Series& lower, const Reading& read_lower, const Series& higher,
                          const Reading& read_higher, Count looks = 1);

// A statement that one contender has less regret than another.
struct Ordering {
  Contender lower;
  Contender higher;
  double RunRegret::*when = &RunRegret::last;

  // Adds batches of runs until it is decided, up to so many.
  Comparison test(Experiments& experiments, Panel panel, Count batches = 1) const;
  // `5×5, large gaps: ae 310 against tsallis 290`
  std::string text(Panel panel, const Comparison& comparison) const;
};

// What the paper's text says of a panel.
std::vector<Ordering> described_orderings(Panel panel);

// theory_tests(), and those of the experiments, which have their own seed and must outlive them.
CodedTests all_tests(Experiments& experiments);

}  // namespace saddle
