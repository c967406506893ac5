#include "saddle/reproductions/sweep/curves.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle {
namespace {

using RowsOfSeries = std::map<std::size_t, std::vector<const SweepRow*>>;

using Axis = std::optional<std::string>;

// What tells a row's curve from the others of its subject.
SweepRow::Labels labels_along(const Axis& x, const Sweep& sweep, const SweepRow& row) {
  SweepRow::Labels labels = row.labels;
  std::erase_if(labels, [&](const auto& label) { return label.first == x; });
  if (x && sweep.horizons.size() > 1) labels.emplace_back("T", exact_text(row.horizon));
  return labels;
}

// Against T, their numbers are those of SweepRow::series.
RowsOfSeries rows_by_curve(const Sweep& sweep, const std::vector<SweepRow>& rows, const Axis& x) {
  std::map<std::pair<std::size_t, SweepRow::Labels>, std::size_t> numbers;
  RowsOfSeries series;
  for (const SweepRow& row : rows) {
    const auto found = numbers.insert({{row.subject, labels_along(x, sweep, row)}, numbers.size()});
    series[found.first->second].push_back(&row);
  }
  return series;
}

std::map<std::size_t, std::string> mean_titles(const Sweep& sweep, const RowsOfSeries& series,
                                               const Axis& x) {
  std::set<Regret> regrets;
  for (const auto& [index, rows] : series) regrets.insert(rows.front()->regret);
  std::map<std::size_t, std::string> titles;
  for (const auto& [index, rows] : series) {
    const SweepRow& row = *rows.front();
    std::string& title = titles[index] = row.algorithm;
    for (const auto& [name, value] : labels_along(x, sweep, row))
      title += fmt::format(", {} = {}", name, value);
    if (row.opponent && !sweep.opponents.empty())
      title += " against " + (row.is_worst_opponent ? "any" : *row.opponent);
    if (regrets.size() > 1) title += fmt::format(", {}", name_of(row.regret));
  }
  return titles;
}

// Where each row stands. One that does not use x stands at both ends of those that do.
auto positions_along(const Axis& x, const std::vector<SweepRow>& rows) {
  std::set<Rational> all;
  for (const SweepRow& row : rows) {
    if (x && row.parameters.contains(*x)) all.insert(row.parameters.at(*x).middle());
  }
  return [x, all](const SweepRow& row) -> std::vector<Rational> {
    if (!x) return {row.horizon};
    if (row.parameters.contains(*x)) return {row.parameters.at(*x).middle()};
    if (all.empty() || std::ranges::count(row.labels, *x, &SweepRow::Labels::value_type::first) > 0)
      return {};
    return {*all.begin(), *all.rbegin()};
  };
}

std::string claim_title(const SweepRow& row) { return row.claim.value_or("bound"); }

// For each claim, its different lists of values, each with the series that have it.
auto variants_of(const RowsOfSeries& series) {
  using Values = std::vector<std::optional<Rational>>;
  std::map<std::string, std::map<Values, std::vector<std::size_t>>> variants;
  for (const auto& [index, rows] : series) {
    Values values;
    for (const SweepRow* row : rows) values.push_back(row->bound());
    if (std::ranges::count(values, std::optional<Rational>()) < std::ssize(values))
      variants[claim_title(*rows.front())][values].push_back(index);
  }
  return variants;
}

}  // namespace

std::optional<Rational> SweepCurve::value_in(const SweepRow& row) const {
  if (line == Line::bound) return row.bound();
  if (line == Line::asymptote) return row.asymptote;
  return row.estimate ? std::optional(row.estimate->mean) : std::nullopt;
}

std::vector<SweepCurve> curves_of(const Sweep& sweep, const std::vector<SweepRow>& rows,
                                  const Axis& x) {
  const RowsOfSeries series = rows_by_curve(sweep, rows, x);
  const std::map<std::size_t, std::string> means = mean_titles(sweep, series, x);
  const auto positions_of = positions_along(x, rows);
  // Adds the points that it lacks.
  const auto extend = [&](SweepCurve& curve, const std::vector<const SweepRow*>& its_rows) {
    for (const SweepRow* row : its_rows) {
      if (!curve.value_in(*row)) continue;
      for (const Rational& position : positions_of(*row))
        curve.rows.emplace(SweepCurve::Point{row->panel, position}, row);
    }
  };
  std::map<std::size_t, std::string> bounds;  // by the first series that has each
  for (const auto& [claim, variants] : variants_of(series)) {
    for (const auto& [values, sharing] : variants) {
      std::string& title = bounds[sharing.front()] = claim;
      if (variants.size() == 1) continue;
      title += " for " + means.at(sharing.front());
      if (sharing.size() > 1) title += fmt::format(" and {} more", sharing.size() - 1);
    }
  }
  std::vector<SweepCurve> curves;
  std::map<std::string, std::size_t> positions;
  SweepCurve asymptote{Line::asymptote, "asymptote c* ln T"};
  for (const auto& [index, its_rows] : series) {
    const auto [position, is_new] = positions.emplace(means.at(index), curves.size());
    if (is_new) curves.push_back({Line::measured, means.at(index)});
    extend(curves[position->second], its_rows);
    if (bounds.contains(index))
      extend(curves.emplace_back(SweepCurve{Line::bound, bounds.at(index)}), its_rows);
    extend(asymptote, its_rows);
  }
  curves.push_back(std::move(asymptote));
  std::erase_if(curves, [](const SweepCurve& curve) { return curve.rows.empty(); });
  return curves;
}

std::map<std::size_t, std::string> series_names(const Sweep& sweep,
                                                const std::vector<SweepRow>& rows) {
  const RowsOfSeries series = rows_by_curve(sweep, rows, {});
  std::map<std::string, std::size_t> uses;
  for (const auto& [index, its_rows] : series) ++uses[claim_title(*its_rows.front())];
  std::map<std::size_t, std::string> names = mean_titles(sweep, series, {});
  for (auto& [index, name] : names) {
    const std::optional<std::string>& claim = series.at(index).front()->claim;
    if (!claim || (uses.size() == 1 && series.size() > 1)) continue;
    name = uses.at(*claim) == 1 ? *claim : fmt::format("{} for {}", *claim, name);
  }
  return names;
}

}  // namespace saddle
