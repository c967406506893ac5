// A figure or a table, with its title and caption.
#pragma once

#include <optional>
#include <string>

#include "saddle/reproductions/output/plot.hpp"
#include "saddle/reproductions/output/table.hpp"

namespace saddle {

struct Exhibit {
  std::string title;
  std::string caption;
  Table table;
  bool is_for_reading = false;  // or else the table is only the plot's data
  std::optional<Plot> plot = {};
  std::optional<Table> data = {};  // for the CSV, if that is not the table
};

// A band is the mean ± this many standard errors: 95%, by the normal approximation.
inline constexpr double band_errors = 1.96;

}  // namespace saddle
