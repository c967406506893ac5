// What a sweep shows against T or a parameter, each thing once: a plot's lines, and a pivoted
// table's columns.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "saddle/reproductions/output/plot.hpp"
#include "saddle/reproductions/sweep/sweep.hpp"

namespace saddle {

struct SweepCurve {
  using Point = std::pair<std::size_t, Rational>;  // the panel, and T or the parameter

  Line line;  // whether it is the rows' mean, their bound or their asymptote
  std::string title;
  std::map<Point, const SweepRow*> rows = {};

  std::optional<Rational> value_in(const SweepRow& row) const;
};

// No two have one title. Claims about one learner share its mean, learners share a bound that has
// the same values for each, and all share the asymptote. A bound follows its first mean.
// Against a parameter x there is a curve for each T, which is level if it does not use x.
std::vector<SweepCurve> curves_of(const Sweep& sweep, const std::vector<SweepRow>& rows,
                                  const std::optional<std::string>& x = {});

// For each series, a name that tells it from the others.
std::map<std::size_t, std::string> series_names(const Sweep& sweep,
                                                const std::vector<SweepRow>& rows);

}  // namespace saddle
