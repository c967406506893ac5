#include "saddle/theory/evidence/sequential.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "saddle/simulation/parallel.hpp"

namespace saddle {
namespace {

constexpr Count first_look = 64;

// Far more than the rounding in a reading of 10⁶ terms, and in the mean and the radius.
constexpr double rounding_allowance = 1e-9;

std::vector<Count> looks_up_to(Count runs) {
  std::vector<Count> looks;
  for (Count size = first_look; size < runs; size *= 2) looks.push_back(size);
  looks.push_back(runs);
  return looks;
}

class Sample {
 public:
  Sample(const Quantity& quantity, const CheckOptions& options)
      : quantity_(quantity), options_(options), moments_(quantity.terms.size()) {}

  void extend_to(Count runs) {
    const Count done = moments_[0].count();
    for_each_block(done, runs, quantity_.block_size(runs - done), [&](Count first, Count last) {
      std::vector<Moments> block(moments_.size());
      quantity_.sample(first, last, block);
      return [this, last, block = std::move(block)] {
        for (std::size_t term = 0; term < block.size(); ++term) moments_[term].merge(block[term]);
        report(options_.progress, last, options_.runs);
      };
    });
  }

  // The interval that this mean and variance give after `runs` runs, in one of so many looks.
  Interval enclosure(Count runs, std::size_t looks) const {
    const Interval odds = Rational(4 * looks * moments_.size()) / options_.alpha;
    const double logarithm = to_double(ln(odds).upper(), Rounding::up);
    const auto n = static_cast<double>(runs);
    return combine([&](const Moments& moments) {
      if (runs < 2) return Interval(0, 1);
      const double radius = std::sqrt(2 * moments.variance() * logarithm / n) +
                            7 * logarithm / (3 * (n - 1)) + rounding_allowance;
      return Interval(Rational(std::max(moments.mean() - radius, 0.0)),
                      Rational(std::min(moments.mean() + radius, 1.0)));
    });
  }

  // With several terms, the standard error is a rough one; nothing is decided by it.
  Estimate estimate() const {
    const auto shifted = [&](double errors) {
      return combine([&](const Moments& moments) {
               return Interval(Rational(moments.mean()) +
                               Rational(errors * moments.standard_error()));
             })
          .lower();
    };
    return {shifted(0), shifted(1) - shifted(0)};
  }

 private:
  Interval combine(const std::function<Interval(const Moments&)>& reading_of) const {
    std::vector<std::size_t> groups;
    std::vector<Interval> values;
    for (std::size_t index = 0; index < moments_.size(); ++index) {
      const auto& [least, range, group] = quantity_.terms[index];
      const Interval reading = reading_of(moments_[index]);
      groups.push_back(group);
      values.emplace_back(least + range * reading.lower(), least + range * reading.upper());
    }
    return sum_of_maxima(groups, values);
  }

  const Quantity& quantity_;
  const CheckOptions& options_;
  std::vector<Moments> moments_;
};

std::optional<Count> runs_that_would_decide(const Sample& sample, const Check& result) {
  for (Count runs = first_look; runs <= max_runs; runs *= 2) {
    if (runs <= result.runs) continue;
    const Interval projected = sample.enclosure(runs, looks_up_to(runs).size());
    if (verdict_of(projected, result.bound) != Verdict::inconclusive) return runs;
  }
  return std::nullopt;
}

}  // namespace

Quantity chance_of(std::function<bool(Count)> happens) {
  return {{Quantity::Term()},
          [happens = std::move(happens)](Count first, Count last, std::vector<Moments>& moments) {
            for (Count run = first; run < last; ++run) moments[0].add(happens(run) ? 1 : 0);
          }};
}

Interval sum_of_maxima(const std::vector<std::size_t>& groups,
                       const std::vector<Interval>& values) {
  std::map<std::size_t, Interval> maxima;
  for (std::size_t index = 0; index < values.size(); ++index) {
    Interval& greatest = maxima.try_emplace(groups[index], values[index]).first->second;
    greatest = max(greatest, values[index]);
  }
  Interval sum;
  for (const auto& [group, greatest] : maxima) sum += greatest;
  return sum;
}

Check sample_until_decided(const Quantity& quantity, const Formula& bound,
                           const CheckOptions& options) {
  Check result{.evidence = Evidence::statistical, .bound = bound()};
  Sample sample(quantity, options);
  const std::vector<Count> looks = looks_up_to(options.runs);
  for (const Count runs : looks) {
    sample.extend_to(runs);
    result.runs = runs;
    result.regret = sample.enclosure(runs, looks.size());
    compare_with_bound(result, bound);
    if (result.verdict != Verdict::inconclusive) break;
  }
  result.sample = sample.estimate();
  if (result.verdict == Verdict::inconclusive) {
    result.runs_to_decide = runs_that_would_decide(sample, result);
  }
  return result;
}

Check sample_once(const Quantity& quantity, const CheckOptions& options) {
  Sample sample(quantity, options);
  sample.extend_to(options.runs);
  return {.evidence = Evidence::statistical,
          .regret = sample.enclosure(options.runs, 1),
          .runs = options.runs,
          .sample = sample.estimate()};
}

}  // namespace saddle
