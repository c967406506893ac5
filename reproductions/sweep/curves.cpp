#include "saddle/reproductions/sweep/curves.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle {
namespace {

using RowsOfSeries = std::map<std::size_t, std::vector<const SweepRow*>>;

RowsOfSeries series_of(const std::vector<SweepRow>& rows) {
  RowsOfSeries series;
  for (const SweepRow& row : rows) series[row.series].push_back(&row);
  return series;
}

std::map<std::size_t, std::string> mean_titles(const Sweep& sweep, const RowsOfSeries& series) {
  std::set<Regret> regrets;
  for (const auto& [index, rows] : series) regrets.insert(rows.front()->regret);
  std::map<std::size_t, std::string> titles;
  for (const auto& [index, rows] : series) {
    const SweepRow& row = *rows.front();
    std::string& title = titles[index] = row.algorithm;
    if (row.k && (!sweep.ks.empty() || sweep.conditions.tuning.k))
      title += ", k = " + exact_text(*row.k);
    if (row.opponent && !sweep.opponents.empty())
      title += " against " + (row.is_worst_opponent ? "any" : *row.opponent);
    if (regrets.size() > 1) title += fmt::format(", {}", name_of(row.regret));
  }
  return titles;
}

// Adds the points that it lacks.
void extend(SweepCurve& curve, const std::vector<const SweepRow*>& rows) {
  for (const SweepRow* row : rows) {
    if (curve.value_in(*row)) curve.rows.emplace(SweepCurve::Point{row->panel, row->horizon}, row);
  }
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

std::vector<SweepCurve> curves_of(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  const RowsOfSeries series = series_of(rows);
  const std::map<std::size_t, std::string> means = mean_titles(sweep, series);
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
  const RowsOfSeries series = series_of(rows);
  std::map<std::string, std::size_t> uses;
  for (const auto& [index, its_rows] : series) ++uses[claim_title(*its_rows.front())];
  std::map<std::size_t, std::string> names = mean_titles(sweep, series);
  for (auto& [index, name] : names) {
    const std::optional<std::string>& claim = series.at(index).front()->claim;
    if (!claim || (uses.size() == 1 && series.size() > 1)) continue;
    name = uses.at(*claim) == 1 ? *claim : fmt::format("{} for {}", *claim, name);
  }
  return names;
}

}  // namespace saddle
