#include "saddle/reproductions/output/plot.hpp"

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"

namespace saddle {
namespace {

constexpr const char* preamble = R"(# Restyle freely, then run `gnuplot {name}.gp` in this folder.

# Okabe and Ito's palette, which stays distinct under colour blindness.
colour_etc = '#E69F00'
colour_ae = '#0072B2'
colour_nue = '#009E73'
colour_tsallis = '#D55E00'
colour_optimistic = '#CC79A7'
# Marks tell apart the curves that lie on one another.
mark_etc = 8
mark_ae = 6
mark_nue = 2
mark_tsallis = 4
mark_optimistic = 12

set encoding utf8
set datafile separator comma
set datafile columnheaders
set border 3 linecolor rgb '#555555'
set tics nomirror out scale 0.6 textcolor rgb '#222222'
set grid linetype 1 linecolor rgb '#e6e6e6'
set style fill transparent solid 0.25 noborder
set xlabel {x_label}
set ylabel {y_label}
{settings}

# With `piped` set to one format, the picture goes to standard output instead.
do for [kind in exists('piped') ? piped : 'svg pdf'] {{
  # The white background keeps the plot legible on a dark page.
  if (kind eq 'svg') {{
    set terminal svg size {width},{height} font 'sans-serif,13' noenhanced background 'white'
  }} else {{
    set terminal pdfcairo size {width}/96.0,{height}/96.0 font 'sans,13' noenhanced background 'white'
  }}
  if (!exists('piped')) {{ set output {stem}.kind }}
  # Margins in pixels: left, right, bottom (with room for the key), top; then between charts.
  set multiplot layout {down},{across} margins screen 95/{width}.0, 1-25/{width}.0, \
    125/{height}.0, 1-48/{height}.0 spacing screen 108/{width}.0, 118/{height}.0
  set key at screen 0.5,50/{height}.0 center top vertical maxrows {key_rows} Left reverse samplen 2
)";

std::string curve_clauses(const Plot& plot, const Curve& curve, const std::string& file) {
  std::string x = fmt::format("column({})", gnuplot_string(plot.x));
  for (const auto& [column, value] : curve.where) {
    x = fmt::format("strcol({}) eq {} ? ({}) : NaN", gnuplot_string(column), gnuplot_string(value),
                    x);
  }
  const std::string colour = "linecolor rgb colour_" + curve.learner;
  const std::string style =
      curve.is_bound ? "lines dashtype 2"
                     : fmt::format("linespoints pointtype mark_{} pointsize 0.9 pointinterval {}",
                                   curve.learner, plot.mark_interval);
  std::string line =
      fmt::format("{} using ({}):{} with {} linewidth 2 {} title {}", file, x,
                  gnuplot_string(curve.y), style, colour, gnuplot_string(curve.title));
  if (curve.is_bound) return line;
  return fmt::format("{} using ({}):'lower':'upper' with filledcurves {} notitle, \\\n    {}", file,
                     x, colour, line);
}

}  // namespace

std::string gnuplot_script(const Plot& plot, const std::string& name) {
  const std::size_t across = plot.charts_across;
  const std::size_t down = (plot.charts.size() + across - 1) / across;
  const bool alone = plot.charts.size() == 1;
  std::string script = fmt::format(
      fmt::runtime(preamble), fmt::arg("name", name), fmt::arg("stem", gnuplot_string(name + ".")),
      fmt::arg("x_label", gnuplot_string(plot.x_label)),
      fmt::arg("y_label", gnuplot_string(plot.y_label)), fmt::arg("settings", plot.settings),
      fmt::arg("width", alone ? 680 : 960), fmt::arg("height", alone ? 490 : 60 + 350 * down),
      fmt::arg("key_rows", plot.charts[0].curves.size() > 5 ? 2 : 1), fmt::arg("down", down),
      fmt::arg("across", across));
  for (const Chart& chart : plot.charts) {
    std::vector<std::string> clauses;
    for (const Curve& curve : chart.curves) {
      clauses.push_back(curve_clauses(plot, curve, gnuplot_string(name + ".csv")));
    }
    script += fmt::format("  set title {}\n  plot \\\n    {}\n  unset key\n",
                          gnuplot_string(chart.title), fmt::join(clauses, ", \\\n    "));
  }
  return script + "  unset multiplot\n  unset output\n}\n";
}

}  // namespace saddle
