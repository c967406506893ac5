// The figures and tables of the audited paper. Each function computes one, and writes nothing.
#pragma once

#include "saddle/reproductions/figures/experiments.hpp"
#include "saddle/reproductions/output/exhibit.hpp"

namespace saddle {

struct Context {
  Seed seed;
  std::optional<Count> runs;  // replaces each exhibit's own number
  Experiments& experiments;
  Progress progress;
};

// Appends the cells mean, lower and upper.
void append_band(Table::Row& row, const Rational& mean, const Rational& error);

Exhibit figure1(const Context& context);
Exhibit figure2(const Context& context);
Exhibit figure3(const Context& context);
Exhibit figure4(const Context& context);
Exhibit figure5(const Context& context);
Exhibit fair_figure(const Context& context);
Exhibit rivals_figure(const Context& context);
Exhibit hard_games_figure(const Context& context);
Exhibit bounds_table(const Context& context);
Exhibit random_games_table(const Context& context);
Exhibit horizons_table(const Context& context);
Exhibit crossing_figure(const Context& context);

}  // namespace saddle
