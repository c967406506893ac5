#include "saddle/theory/evidence/betting.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <optional>

namespace saddle {
namespace {

// The mixture's stakes form a geometric grid, from nearly 1 down by factors of √2. A large stake is
// best in most tests, so stake j has the prior weight 1/((j + 1)(j + 2)).
constexpr int stake_count = 80;
double stake_at(int index) { return (1 - 0x1p-10) * std::exp2(-index / 2.0); }
double log_share_at(int index) { return -std::log((index + 1) * (index + 2)); }

// A floor on the tested mean, so that dividing a reading by it cannot overflow.
constexpr double least_mean = 1e-140;

}  // namespace

void Bettor::add(double reading) {
  constexpr std::uint64_t leading_bits = ~std::uint64_t{0} << 49;
  buckets_[std::bit_cast<double>(std::bit_cast<std::uint64_t>(reading) & leading_bits)].add(
      reading);
}

void Bettor::merge(const Bettor& other) {
  for (const auto& [edge, bucket] : other.buckets_) buckets_[edge].merge(bucket);
}

// A lower bound on the log wealth of one stake, by a second-order Taylor expansion about each
// bucket's mean, where the linear terms cancel. The logarithm is most concave at the bucket's lower
// edge, so using the second derivative there can only understate the wealth.
double Bettor::log_wealth_at(double stake, double mean) const {
  double sum = 0;
  for (const auto& [edge, bucket] : buckets_) {
    const auto count = static_cast<double>(bucket.count());
    const double slope = stake / (mean + stake * (edge - mean));
    sum += count * std::log1p(stake * (bucket.mean() / mean - 1)) -
           (count - 1) * bucket.variance() * slope * slope / 2;
  }
  return sum;
}

double Bettor::log_wealth(double mean, double copies) const {
  // Raising the tested mean slightly is conservative. It covers the rounding error in a reading of
  // up to 10⁶ terms, in the buckets' moments, and in the sums here.
  double count = 0;
  for (const auto& [edge, bucket] : buckets_) count += static_cast<double>(bucket.count());
  mean = std::max(mean, least_mean) * (1 + 1e-9 + count * 0x1p-56);

  // The wealth is unimodal in the stake, so binary search finds the best stake. Summing only the
  // stakes near it understates the mixture's wealth, which keeps the test valid.
  std::array<std::optional<double>, stake_count> known;
  const auto at = [&](int index) {
    std::optional<double>& wealth = known.at(index);
    return wealth ? *wealth : wealth.emplace(copies * log_wealth_at(stake_at(index), mean));
  };
  int peak = 0;
  for (int end = stake_count - 1; peak < end;) {
    const int middle = (peak + end) / 2;
    if (at(middle) < at(middle + 1)) {
      peak = middle + 1;
    } else {
      end = middle;
    }
  }
  const double top = at(peak);
  double sum = 0;
  for (int index = std::max(peak - 2, 0); index < std::min(peak + 3, stake_count); ++index) {
    sum += std::exp(at(index) - top + log_share_at(index));
  }
  return top + std::log(sum);
}

// The exact wealth decreases in the tested mean, so rejecting one mean rejects all smaller ones.
double Bettor::excluded_up_to(double log_goal, double copies) const {
  Moments all;
  for (const auto& [edge, bucket] : buckets_) all.merge(bucket);
  // Bisect on the logit of mean/(sample mean), to be accurate both near the sample mean and near 0.
  const auto mean_at = [&](double log_odds) { return all.mean() / (1 + std::exp(-log_odds)); };
  double excluded = 0;
  double low = -40;
  double high = 40;
  for (int step = 0; step < 18; ++step) {
    const double middle = (low + high) / 2;
    if (log_wealth(mean_at(middle), copies) >= log_goal) {
      excluded = mean_at(low = middle);
    } else {
      high = middle;
    }
  }
  return excluded;
}

}  // namespace saddle
