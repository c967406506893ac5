// The rows of a sweep, as a table for people and as one for programs.
#pragma once

#include <vector>

#include "saddle/reproductions/output/table.hpp"
#include "saddle/reproductions/sweep/sweep.hpp"

namespace saddle {

// Rounded, with numbered notes, and without empty columns.
Table reading_table(const std::vector<SweepRow>& rows);
// Always the same columns, to 12 digits, and then one for each parameter that was given.
Table data_table(const std::vector<SweepRow>& rows);

// The same two with a row for each game, σ and T, and a column for each mean and each bound.
Table pivoted_reading_table(const Sweep& sweep, const std::vector<SweepRow>& rows);
Table pivoted_data_table(const Sweep& sweep, const std::vector<SweepRow>& rows);

}  // namespace saddle
