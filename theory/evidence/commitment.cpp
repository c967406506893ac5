#include "saddle/theory/evidence/commitment.hpp"

#include <algorithm>
#include <cmath>

namespace saddle {
namespace {

// The most matrix entries that one player's integrals may read in total.
constexpr std::size_t integration_budget = 20'000'000;
constexpr std::size_t fewest_points = 200;

Matrix<Rational> for_column_player(const Matrix<Rational>& payoffs) {
  return tabulate({payoffs.columns(), payoffs.rows()}, [&](Pair pair) {
    return -payoffs[{pair.column, pair.row}];
  });
}

Interval common_part(const Interval& x, const Interval& y) {
  return {std::max(x.lower(), y.lower()), std::min(x.upper(), y.upper())};
}

// Multiplies exactly, so that a tiny probability is not rounded away next to the cost of exploring.
Interval scaled(const Interval& x, const Rational& factor) {
  const Rational first = x.lower() * factor;
  const Rational second = x.upper() * factor;
  return {std::min(first, second), std::max(first, second)};
}

// The expectation of the interaction term, which depends on both players' choices. It intersects
// three enclosures: from the rows' probabilities, from the columns', and from the Fréchet bounds on
// each pair's probability.
Interval joint_part(const Matrix<Rational>& weights, const std::vector<Interval>& rows,
                    const std::vector<Interval>& columns) {
  Interval by_pairs;
  std::vector<Interval> row_spans(rows.size());
  std::vector<Interval> column_spans(columns.size());
  for (const Pair pair : weights.pairs()) {
    const Rational& weight = weights[pair];
    if (weight == 0) continue;
    const Interval& row = rows[pair.row];
    const Interval& column = columns[pair.column];
    by_pairs += scaled({max(row + column - 1, 0).lower(), min(row, column).upper()}, weight);
    for (Interval* const span : {&row_spans[pair.row], &column_spans[pair.column]}) {
      *span = {std::min(span->lower(), weight), std::max(span->upper(), weight)};
    }
  }
  const auto by_lines = [](const std::vector<Interval>& spans,
                           const std::vector<Interval>& chances) {
    Interval sum;
    for (std::size_t line = 0; line < spans.size(); ++line)
      sum += scaled(spans[line], chances[line].upper());
    return sum;
  };
  return common_part(by_pairs,
                     common_part(by_lines(row_spans, rows), by_lines(column_spans, columns)));
}

}  // namespace

Commitment::Choice::Choice(const Matrix<Rational>& payoffs, const Rational& sigma, Count k,
                           double tolerance)
    : best(Extremes(payoffs).safest_pair().row) {
  const Rational value = std::ranges::min(payoffs.row(best));
  if (payoffs.pairs() == Shape{2, 1}) {
    const Rational lead = (value - payoffs[{1 - best, 0}]) / sigma;
    two_way_lead = lead * lead * k / 2;
    return;
  }
  const Matrix<double> in_errors = tabulate(payoffs.pairs(), [&](Pair pair) {
    return to_double((payoffs[pair] - value) / sigma) * std::sqrt(static_cast<double>(k));
  });
  const std::size_t points = integration_budget / (payoffs.rows() * payoffs.size());
  logs.resize(payoffs.rows());
  for (std::size_t row = 0; row < payoffs.rows(); ++row) {
    if (row != best) logs[row] = chance_of_leading(in_errors, row, tolerance, points);
  }
}

std::vector<Interval> Commitment::Choice::chances() const {
  std::vector<Interval> chances(logs.empty() ? 2 : logs.size());
  Interval others;
  for (std::size_t action = 0; action < chances.size(); ++action) {
    if (action == best) continue;
    if (logs.empty()) {
      chances[action] = normal_cdf(-sqrt(Interval(two_way_lead)));
    } else {
      const auto [lower, upper] = logs[action];
      chances[action] = {std::isinf(lower) ? 0 : exp(Interval(Rational(lower))).lower(),
                         exp(Interval(Rational(upper))).upper()};
    }
    others += chances[action];
  }
  chances[best] = max(1 - others, 0);
  return chances;
}

Commitment::Commitment(const Setting& setting, Count k, double tolerance)
    : rows_(setting.game.payoffs(), setting.sigma, k, tolerance),
      columns_(for_column_player(setting.game.payoffs()), setting.sigma, k, tolerance) {}

bool Commitment::is_in_reach(Shape shape) {
  return std::max(shape.rows, shape.columns) * shape.size() * fewest_points <= integration_budget;
}

std::vector<Interval> Commitment::expected(const std::vector<Matrix<Rational>>& weights) const {
  const std::vector<Interval> rows = rows_.chances();
  const std::vector<Interval> columns = columns_.chances();
  std::vector<Interval> means(weights.size());
  std::ranges::transform(weights, means.begin(), [&](const Matrix<Rational>& weight) {
    const Rational& base = weight[{rows_.best, columns_.best}];
    const auto row_part = [&](std::size_t row) { return weight[{row, columns_.best}] - base; };
    const auto column_part = [&](std::size_t column) {
      return weight[{rows_.best, column}] - base;
    };
    const Matrix<Rational> rest = tabulate(weight.pairs(), [&](Pair pair) {
      return weight[pair] - base - row_part(pair.row) - column_part(pair.column);
    });
    Interval mean = base + joint_part(rest, rows, columns);
    for (std::size_t row = 0; row < rows.size(); ++row) mean += scaled(rows[row], row_part(row));
    for (std::size_t column = 0; column < columns.size(); ++column)
      mean += scaled(columns[column], column_part(column));
    const auto [least, greatest] = std::ranges::minmax(weight);
    return common_part(mean, {least, greatest});
  });
  return means;
}

}  // namespace saddle
