// A plot of a CSV table, as a gnuplot script that users can restyle and run by themselves.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace saddle {

struct Curve {
  std::string title;
  std::string learner;  // decides the colour
  std::string y;        // a column's name
  // Only the rows with these values in these columns. They must follow one another, and a value
  // may hold no comma: gnuplot 5.4 cuts it there even inside quotes.
  std::vector<std::pair<std::string, std::string>> where = {};
  // A bound is dashed. Anything else has a band, from the columns `lower` and `upper`.
  bool is_bound = false;
};

struct Chart {
  std::string title;
  std::vector<Curve> curves;
};

struct Plot {
  std::string x;  // a column's name
  std::string x_label;
  std::string y_label;
  std::vector<Chart> charts;  // they share the first one's key
  std::size_t charts_across = 1;
  std::string settings = {};  // further gnuplot commands
  int mark_interval = 10;     // in rows
};

// Reads NAME.csv. `gnuplot NAME.gp` writes NAME.svg and NAME.pdf.
std::string gnuplot_script(const Plot& plot, const std::string& name);

}  // namespace saddle
