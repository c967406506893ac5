#pragma once

#include <string>

#include "saddle/reproductions/output/exhibit.hpp"

namespace saddle {

// What stands in a page in place of a plot, where gnuplot is not installed.
inline constexpr std::string_view missing_plot = "This plot needs gnuplot.";

// The exhibit's plot, drawn by gnuplot into the page, and its caption.
std::string picture_html(const Exhibit& exhibit);

}  // namespace saddle
