// The figures and tables. Each function computes one, and writes nothing.
#pragma once

#include <optional>
#include <string>

#include "saddle/reproductions/experiments.hpp"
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

struct Context {
  Seed seed;
  std::optional<Count> runs;  // replaces each exhibit's own number
  Experiments& experiments;
  Progress progress;
};

// A band is the mean ± this many standard errors: 95%, by the normal approximation.
inline constexpr double band_errors = 1.96;

Exhibit figure1(const Context& context);
Exhibit figure2(const Context& context);
Exhibit figure3(const Context& context);
Exhibit figure4(const Context& context);
Exhibit figure5(const Context& context);
Exhibit fair_figure(const Context& context);
Exhibit bounds_table(const Context& context);
Exhibit random_games_table(const Context& context);
Exhibit horizons_table(const Context& context);
Exhibit crossing_figure(const Context& context);

}  // namespace saddle
