// The rows of a sweep, as tables and a plot.
#pragma once

#include <optional>
#include <vector>

#include "saddle/reproductions/output/exhibit.hpp"
#include "saddle/reproductions/sweep/sweep.hpp"

namespace saddle {

inline constexpr std::size_t max_sweep_charts = 60;
inline constexpr std::size_t max_sweep_series = 30;

// Its table and its data are those of sweep_tables.hpp. Its caption says how the numbers were made.
Exhibit sweep_exhibit(const Sweep& sweep, const std::vector<SweepRow>& rows,
                      bool is_pivoted = false);

// The colour and mark that a learner has in every plot; 0 for one that is not built in.
std::size_t style_of(std::string_view learner);

// A chart for each game and σ. Nothing if there are more charts or series than the limits above, or
// no mean that gnuplot can hold.
std::optional<Plot> sweep_plot(const Sweep& sweep, const std::vector<SweepRow>& rows);

}  // namespace saddle
