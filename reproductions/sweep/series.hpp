// What a sweep has a series of rows for: a bound or a learner, an opponent, and a value of each
// swept parameter that it uses.
#pragma once

#include <memory>
#include <set>

#include "saddle/reproductions/sweep/sweep.hpp"

namespace saddle {

struct SweepSeries {
  std::shared_ptr<const Statement> statement;  // it has no right side if it is only measured
  std::size_t subject;                         // shared by those that differ only in parameters
  Tuning tuning;
  std::set<std::string> used;  // parameters
  SweepRow::Labels labels = {};
};

// Throws InputError for a parameter with no value, or if the sweep would have too many rows.
std::vector<SweepSeries> series_of(const Sweep& sweep);

}  // namespace saddle
