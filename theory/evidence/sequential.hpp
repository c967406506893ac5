// Encloses an expectation by sampling, and stops as soon as the enclosure decides.
//
// One bettor plays on each run's distance from the least possible value, and another on its
// distance from the greatest. α is split equally between them, and among the terms.
#pragma once

#include <functional>
#include <vector>

#include "saddle/theory/evidence/betting.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle {

// One run's value of a term, in units of the term's range. The three are computed apart, because a
// difference would lose a mean that is 10⁻¹⁵ of the range from an end.
struct TermReading {
  double value;
  double above_least;
  double below_greatest;
};

struct Tally {
  Moments values;
  Bettor from_below;
  Bettor from_above;

  void add(const TermReading& reading);
  void merge(const Tally& other);
};

// A sum, over groups, of the greatest expectation in the group. Only external regret needs more
// than one term.
struct Sampled {
  struct Term {
    Interval range = {0, 1};  // of one run's value
    std::size_t group = 0;
  };

  std::vector<Term> terms;
  // Makes the runs first … last − 1 in parallel, and hands over the tallies of one block after
  // another, with one Tally for each term.
  using OnBlock = std::function<void(const std::vector<Tally>&)>;
  std::function<void(Count first, Count last, const OnBlock&)> sample;
  Count least_block = 64;
};

// The mean of a value in [0, 1], given that of each run.
Sampled mean_of(std::function<double(Count run)> value);

// The probability of an event, given whether it happens in each run.
Sampled chance_of(std::function<bool(Count run)> happens);

// Σ over groups of the greatest of their values.
Interval sum_of_maxima(const std::vector<std::size_t>& groups, const std::vector<Interval>& values);

// Samples until the quantity's interval clears the bound, or options.runs are used up. A caller
// that has the bound's value already may pass it.
Check sample_until_decided(const Sampled& quantity, const Formula& bound,
                           const CheckOptions& options,
                           const std::optional<Interval>& bound_value = {});

// Samples until the lower end is within a twentieth of the mean, which is positive, or
// options.runs are used up. Leaves the verdict and the bound unset.
Check sample_until_tight(const Sampled& quantity, const CheckOptions& options);

// One look, after exactly options.runs runs. Leaves the verdict and the bound unset.
Check sample_once(const Sampled& quantity, const CheckOptions& options);

}  // namespace saddle
