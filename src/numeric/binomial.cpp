// Random::binomial. The samplers of Boost and the standard library round 1 − p and take logarithms
// of ratios near 1, so their distribution is wrong for counts like 10¹⁵. This one uses log1p.
#include <array>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "saddle/numeric/random.hpp"

namespace saddle {
namespace {

// For np < 10: inverts the distribution function by sequential search from 0.
double binomial_by_inversion(double n, double p, Random& random) {
  const double odds = p / (1 - p);
  double mass = std::exp(n * std::log1p(-p));
  double left = random.uniform();
  double k = 0;
  while (left >= mass && k < n) {
    left -= mass;
    ++k;
    mass *= odds * (n - k + 1) / k;
    if (mass < 0x1p-60) break;  // the remaining mass is below rounding error
  }
  return k;
}

// The error of Stirling's formula: ln k! − [(k + ½) ln(k + 1) − (k + 1) + ½ ln 2π].
double stirling_remainder(double k) {
  static const std::array first = [] {
    std::array<double, 15> values{};
    double next = 0;
    for (double& value : values) {
      ++next;
      value = std::log(std::tgamma(next) / std::sqrt(2 * std::numbers::pi)) -
              (next - 0.5) * std::log(next) + next;
    }
    return values;
  }();
  if (k < first.size()) return first[static_cast<std::size_t>(k)];
  const double next = k + 1;
  const double square = next * next;
  return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1.0 / 1680 / square) / square) / square) / next;
}

// ln(P(k)/P(mode)). To limit cancellation, no term is much larger than k − mode.
double log_mass_ratio(double n, double p, double mode, double k) {
  const double step = k - mode;
  return step * std::log(p / (1 - p) * (n - k + 1) / (k + 1)) -
         (mode + 0.5) * std::log1p(step / (mode + 1)) -
         (n - mode + 0.5) * std::log1p(-step / (n - mode + 1)) + stirling_remainder(mode) +
         stirling_remainder(n - mode) - stirling_remainder(k) - stirling_remainder(n - k);
}

// For np ≥ 10 and p ≤ ½: Hörmann's transformed rejection with a squeeze (1993), with its constants.
double binomial_by_rejection(double n, double p, Random& random) {
  const double deviation = std::sqrt(n * p * (1 - p));
  const double b = 1.15 + 2.53 * deviation;
  const double a = -0.0873 + 0.0248 * b + 0.01 * p;
  const double mode = std::floor((n + 1) * p);
  // Measured from the mode, so that the fractional part of a huge np is not rounded away.
  const double centre = std::fma(n, p, -mode) + 0.5;
  while (true) {
    const double u = random.uniform() - 0.5;
    const double v = random.uniform();
    const double edge = 0.5 - std::abs(u);
    if (edge == 0) continue;
    const double k = mode + std::floor((2 * a / edge + b) * u + centre);
    if (k < 0 || k > n) continue;
    if (edge >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
    if (std::log(height) <= log_mass_ratio(n, p, mode, k)) return k;
  }
}

}  // namespace

std::int64_t Random::binomial(std::int64_t trials, double chance) {
  if (trials < 0 || trials >= std::int64_t{1} << 53 || !(chance >= 0 && chance <= 1)) {
    throw std::domain_error("a binomial needs 0 to 2^53 trials, and a chance from 0 to 1");
  }
  if (trials == 1) return uniform() < chance ? 1 : 0;
  if (chance > 0.5) return trials - binomial(trials, 1 - chance);
  const auto n = static_cast<double>(trials);
  return static_cast<std::int64_t>(n * chance < 10 ? binomial_by_inversion(n, chance, *this)
                                                   : binomial_by_rejection(n, chance, *this));
}

}  // namespace saddle
