// Confidence intervals for bounded means that stay valid under early stopping.
//
// For n independent readings in [0, 1] with sample variance V, the mean is within
// √(2V·ℓ/n) + 7ℓ/(3(n − 1)) of its expectation except with probability δ, where ℓ = ln(4/δ)
// (Maurer and Pontil 2009, Theorem 4, on both sides). The sample doubles between looks, and α is
// split equally among all the looks that could be taken and all the terms.
#pragma once

#include <functional>
#include <vector>

#include "saddle/numeric/moments.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle {

// A sum, over groups, of the greatest expectation in the group. Only external regret needs more
// than one term.
struct Quantity {
  // The expectation of least + range · reading.
  struct Term {
    Rational least = 0;
    Rational range = 1;
    std::size_t group = 0;
  };

  std::vector<Term> terms;
  // Adds the readings of runs first … last − 1, one Moments for each term. Called in parallel.
  std::function<void(Count first, Count last, std::vector<Moments>&)> sample;
  std::function<Count(Count runs)> block_size = [](Count) { return 64; };
};

// The probability of an event, given whether it happens in each run.
Quantity chance_of(std::function<bool(Count run)> happens);

// Σ over groups of the greatest of their values.
Interval sum_of_maxima(const std::vector<std::size_t>& groups, const std::vector<Interval>& values);

// Samples until the quantity's interval clears the bound, or options.runs are used up.
Check sample_until_decided(const Quantity& quantity, const Formula& bound,
                           const CheckOptions& options);

// One look, after exactly options.runs runs. Leaves the verdict and the bound unset.
Check sample_once(const Quantity& quantity, const CheckOptions& options);

}  // namespace saddle
