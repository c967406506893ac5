// The rows' minima are independent. With F_r their distribution functions, row i has the greatest
// minimum with probability ∫ h, where h = F_i′ · Π_{r ≠ i} F_r.
//
// h is a sum of products of at most N factors, each a shift of φ(x), Φ(x) or Φ(−x). Each factor is
// log-convex once multiplied by exp(x²/2), and sums and products preserve log-convexity. So
// (ln h)″ ≥ −N. On a subinterval of width w, ln h is then at least its tangent at the midpoint
// minus N(x − midpoint)²/2, and at most its chord plus Nw²/8. These bounds enclose the integral
// over the subinterval with a relative error of order w², however small the probability is.
#include "saddle/theory/evidence/maximin_law.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace saddle {
namespace {

constexpr double log_of_zero = -std::numeric_limits<double>::infinity();

double log_of_sum(double x, double y) {
  const auto [least, greatest] = std::minmax(x, y);
  return least < greatest - 50 || least == log_of_zero
             ? greatest
             : greatest + std::log1p(std::exp(least - greatest));
}

double log_density(double z) { return -z * z / 2 - std::log(2 * std::numbers::pi) / 2; }

// ln Φ(z). Where erfc underflows, its asymptotic series errs by less than the next term, 10⁻¹⁶.
double log_normal_cdf(double z) {
  if (z > 0) return std::log1p(-std::erfc(z / std::numbers::sqrt2) / 2);
  if (z > -30) return std::log(std::erfc(-z / std::numbers::sqrt2) / 2);
  double series = 1;
  for (int odd = 11; odd > 0; odd -= 2) series = 1 - odd * series / (z * z);
  return log_density(z) + std::log(series / -z);
}

// The distribution of one row's minimum. `above`, `below` and `density` return logarithms.
class RowMinimum {
 public:
  explicit RowMinimum(std::span<const double> row) : entries_(row.begin(), row.end()) {
    // Entries this far from 0 have no effect on the result in doubles, so clamping them is safe.
    for (double& entry : entries_) entry = std::clamp(entry, -2e4, 2e4);
    std::ranges::sort(entries_);
  }

  double centre() const { return entries_[0]; }

  double above(double x) const {
    double sum = 0;
    for_near_entries(x, [&](double z) { sum += log_normal_cdf(z); });
    return sum;
  }

  double below(double x) const {
    if (centre() - x < 30) return std::log(-std::expm1(above(x)));
    // This far into the tail, the union bound is exact to within rounding.
    double sum = log_of_zero;
    for_near_entries(x, [&](double z) { sum = log_of_sum(sum, log_normal_cdf(-z)); });
    return sum;
  }

  double density(double x) const {
    double all_above = 0;
    double hazard = log_of_zero;
    for_near_entries(x, [&](double z) {
      const double is_above = log_normal_cdf(z);
      all_above += is_above;
      hazard = log_of_sum(hazard, log_density(z) - is_above);
    });
    return all_above + hazard;
  }

 private:
  // Skips the entries that are under e⁻⁵⁰ times as likely as the least entry to fall below x.
  void for_near_entries(double x, const auto& use) const {
    const double nearest = std::max(centre() - x, 0.0);
    const double reach = std::sqrt(nearest * nearest + 100);
    for (auto entry = entries_.begin(); entry != entries_.end() && *entry - x <= reach; ++entry)
      use(*entry - x);
  }

  std::vector<double> entries_;
};

struct Slice {
  double start;
  double width;
  double left, middle, right;  // ln h

  double least_mass(double curvature, double log_unit) const {
    return width * std::exp(middle - curvature * width * width / 24 - log_unit);
  }
  double log_peak(double curvature) const {
    return std::max({left, middle, right}) + curvature * width * width / 32;
  }
  double greatest_mass(double curvature, double log_unit) const {
    const double lift = curvature * width * width / 32 - log_unit;
    return width / 4 *
           (std::exp(left + lift) + 2 * std::exp(middle + lift) + std::exp(right + lift));
  }
};

// Encloses the integral by adaptive bisection. Each pass splits the subintervals whose upper and
// lower bounds differ by about the average or more, until the tolerance or `most_points` is met.
LogChance integrate(const auto& log_h, double start, double end, double curvature, double tolerance,
                    std::size_t most_points) {
  const auto slice = [&](double from, double width, double left, double right) {
    return Slice{from, width, left, log_h(from + width / 2), right};
  };
  std::vector<Slice> slices{slice(start, end - start, log_h(start), log_h(end))};
  while (true) {
    double log_unit = log_of_zero;
    for (const Slice& each : slices) log_unit = std::max(log_unit, each.log_peak(curvature));
    double lower = 0;
    double upper = 0;
    std::vector<double> doubts;
    for (const Slice& each : slices) {
      const double least = each.least_mass(curvature, log_unit);
      const double greatest = each.greatest_mass(curvature, log_unit);
      lower += least;
      upper += greatest;
      doubts.push_back(greatest - least);
    }
    if (upper <= lower * (1 + tolerance) || 2 * slices.size() > most_points) {
      return {lower < 1e-290 ? log_of_zero : log_unit + std::log(lower),
              log_unit + std::log(upper)};
    }
    const double share = (upper - lower) / static_cast<double>(doubts.size());
    for (std::size_t index = 0; index < doubts.size(); ++index) {
      if (doubts[index] < share * 0.99) continue;
      const auto [from, width, left, middle, right] = slices[index];
      slices[index] = slice(from, width / 2, left, middle);
      slices.push_back(slice(from + width / 2, width / 2, middle, right));
    }
  }
}

}  // namespace

LogChance chance_of_leading(const Matrix<double>& entries, std::size_t row, double tolerance,
                            std::size_t most_points) {
  const RowMinimum own(entries.row(row));
  // For this row to win, the noise must move its least entry, or an entry of the maximin row, by at
  // least 1500. That has probability below (1 + l)·exp(−1500²/2).
  if (own.centre() < -3000) return {log_of_zero, -1e6};

  std::vector<RowMinimum> rivals;
  for (std::size_t other = 0; other < entries.rows(); ++other) {
    if (other != row) rivals.emplace_back(entries.row(other));
  }
  const auto rivals_below = [&](double x) {
    double sum = 0;
    for (const RowMinimum& rival : rivals) sum += rival.below(x);
    return sum;
  };
  // The limits are integers, so that the bisection points are exact in doubles.
  const double start = std::floor(own.centre()) - 10;
  const double end = 12;
  const auto size = static_cast<double>(entries.size());
  const LogChance inside = integrate([&](double x) { return own.density(x) + rivals_below(x); },
                                     start, end, size, tolerance, most_points);
  const double outside = log_of_sum(own.below(start) + rivals_below(start), own.above(end));
  // A margin for rounding error. ln h has N terms, those that matter are at most (end − start)²/2,
  // and each is rounded a few dozen times.
  const double rounding =
      0x1p-47 * size * (end - start) * (end - start) + 0x1p-52 * static_cast<double>(most_points);
  return {inside.lower - rounding, std::min(log_of_sum(inside.upper, outside) + rounding, 0.0)};
}

}  // namespace saddle
