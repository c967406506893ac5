// Regret, its band and its bound, against T on logarithmic axes.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/sweep/sweep_exhibit.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle {
namespace {

using Points = std::vector<const SweepRow*>;

bool fits_gnuplot(const Rational& number) {
  return number == 0 || (abs(number) < power_of_ten(290) && abs(number) > power_of_ten(-290));
}

// Between whole powers of ten, with at most nine of them marked. `values` are positive.
std::string log_axis(char axis, const std::vector<double>& values) {
  const auto [least, greatest] = std::ranges::minmax(values);
  auto first = static_cast<int>(std::floor(std::log10(least)));
  auto last = static_cast<int>(std::ceil(std::log10(greatest)));
  if (first == last) --first, ++last;
  return fmt::format(
      "set {0}range [1e{1}:1e{2}]; set logscale {0}; set format {0} '10^{{%T}}'; set {0}tics "
      "1e{3}; "
      "unset m{0}tics",
      axis, first, last, (last - first + 7) / 8);
}

std::string linear_y_axis(const std::vector<double>& values) {
  const auto [least, greatest] = std::ranges::minmax(values);
  const double margin = least == 0 ? 1 : -least;
  return fmt::format(
      "unset logscale y; set format y '%g'; set ytics autofreq; set yrange [{}]",
      least == greatest ? fmt::format("{:e}:{:e}", least - margin, least + margin) : "*:*");
}

struct SeriesLook {
  std::string title;
  std::size_t style;
};

// A series has its learner's colour, unless an earlier one took it.
std::map<std::size_t, SeriesLook> looks_of(const Sweep& sweep, const Points& points,
                                           bool names_regret) {
  std::map<std::size_t, SeriesLook> looks;
  std::set<std::size_t> taken;
  for (const SweepRow* row : points) {
    if (looks.contains(row->series)) continue;
    std::string title = row->algorithm;
    if (row->k && (!sweep.ks.empty() || sweep.conditions.tuning.k))
      title += ", k = " + exact_text(*row->k);
    if (row->opponent && !sweep.opponents.empty())
      title += " against " + (row->is_worst_opponent ? "any" : *row->opponent);
    if (names_regret) title += fmt::format(", {}", name_of(row->regret));
    std::size_t style = style_of(row->algorithm);
    while (!taken.insert(style).second) ++style;
    looks[row->series] = {title, style};
  }
  return looks;
}

std::string chart_title(const SweepRow& row) {
  constexpr std::size_t longest = 36;
  std::string name = row.game;
  if (name.size() > longest) {
    std::size_t start = name.size() - longest;
    while (start < name.size() && (name[start] & 0xc0) == 0x80) ++start;  // a whole character
    name = "…" + name.substr(start);
  }
  return fmt::format("{}, σ = {}", name, rounded_text(row.sigma));
}

Chart sweep_chart(Points points, const std::map<std::size_t, SeriesLook>& looks) {
  std::ranges::sort(points, {},
                    [](const SweepRow* row) { return std::pair(row->series, row->horizon); });
  Chart chart{chart_title(*points.front())};
  Table data{{"series", "horizon", "mean", "lower", "upper", "bound", "asymptote"}};
  std::vector<double> heights;
  const auto height = [&](const std::optional<Rational>& number) -> std::string {
    if (!number || !fits_gnuplot(*number)) return "NaN";
    heights.push_back(to_double(*number));
    return rounded_text(*number);
  };
  std::set<std::pair<std::size_t, Line>> drawn;
  for (const SweepRow* row : points) {
    const auto& [mean, error] = *row->estimate;
    const Rational margin = Rational(band_errors) * error;
    const std::string series = std::to_string(row->series);
    // Where a band reaches below a logarithmic axis, it is cut off there.
    const Rational lower = mean > 0 ? std::max(mean - margin, mean / 1000) : mean - margin;
    const Table::Row& cells = data.rows.emplace_back(
        Table::Row{series, std::to_string(row->horizon), height(mean), rounded_text(lower),
                   height(mean + margin), height(row->bound()),
                   height(row->asymptote == Rational(0) ? std::nullopt : row->asymptote)});
    const SeriesLook& look = looks.at(row->series);
    const auto draw = [&](std::size_t column, const std::string& title, Line line) {
      if (cells[column] == "NaN" || !drawn.emplace(row->series, line).second) return;
      chart.curves.push_back({title,
                              line == Line::asymptote ? 0 : look.style,
                              data.header[column],
                              {{"series", series}},
                              line});
    };
    draw(2, look.title, Line::measured);
    draw(5, row->claim.value_or("bound"), Line::bound);
    draw(6, "asymptote c* ln T", Line::asymptote);
  }
  chart.data = data;
  // Nash regret and its bounds can be negative, which a logarithmic axis would hide.
  chart.settings = std::ranges::min(heights) > 0 ? log_axis('y', heights) : linear_y_axis(heights);
  return chart;
}

}  // namespace

std::size_t style_of(std::string_view learner) {
  // The palette has seven colours, and these get one each.
  const auto first =
      word_list("ae", "tsallis", "nue", "etc", "optimistic", "ae-repaired", "frugal");
  const auto* const found = std::ranges::find(first, learner);
  if (found != first.end()) return found - first.begin();
  return (std::ranges::find(learners(), learner, &Learner::name) - learners().begin()) %
         learners().size();
}

std::optional<Plot> sweep_plot(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  Points points;
  std::map<std::size_t, Points> panels;
  std::set<Regret> regrets;
  std::vector<double> horizons;
  for (const SweepRow& row : rows) {
    if (!row.estimate || !fits_gnuplot(row.estimate->mean)) continue;
    points.push_back(&row);
    panels[row.panel].push_back(&row);
    regrets.insert(row.regret);
    horizons.push_back(static_cast<double>(row.horizon));
  }
  const auto looks = looks_of(sweep, points, regrets.size() > 1);
  if (points.empty() || panels.size() > max_sweep_charts || looks.size() > max_sweep_series) {
    return std::nullopt;
  }
  Plot plot{"horizon", "horizon T", "mean regret"};
  if (regrets.size() == 1) plot.y_label = fmt::format("mean {} regret", name_of(*regrets.begin()));
  plot.charts_across = std::min<std::size_t>(panels.size(), 2);
  plot.settings = log_axis('x', horizons);
  plot.mark_interval = 1;
  for (const auto& [panel, its_points] : panels)
    plot.charts.push_back(sweep_chart(its_points, looks));
  return plot;
}

}  // namespace saddle
