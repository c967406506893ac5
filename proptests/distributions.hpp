#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

namespace saddle::properties {

// Kolmogorov and Smirnov's test, for two independent samples of one size n. Their counts below any
// point differ by at most √(n ln 10⁸), except with probability 2·10⁻⁸, if they have one law.
template <class Value>
bool look_alike(const std::vector<Value>& first, const std::vector<Value>& second) {
  std::map<Value, double> steps;
  for (const Value& value : first) ++steps[value];
  for (const Value& value : second) --steps[value];
  const double mark = std::sqrt(static_cast<double>(first.size()) * std::log(1e8));
  double lead = 0;
  return std::ranges::all_of(
      steps, [&](const auto& step) { return std::abs(lead += step.second) < mark; });
}

}  // namespace saddle::properties
