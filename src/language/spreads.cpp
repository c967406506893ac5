#include "saddle/language/spreads.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace saddle::language {
namespace {

// The lower ends propose an order, and this proves it. Of equals, the earlier comes first.
void require_before(const std::vector<Interval>& values, std::size_t first, std::size_t second) {
  if (!compare(values[first], first < second ? ">=" : ">", values[second]))
    throw Fault("a tie", false);
}

std::vector<Interval> each_of(std::vector<Interval> values, const Meter& meter, const auto& map) {
  for (Interval& x : values) meter(steps_for(x = map(x)));
  return values;
}

// So that rounding cannot put it outside the domain of kl or sqrt.
Interval as_probability(const Interval& x) { return min(max(x, 0), 1); }

// The τ with Σ max(x − τ, 0) = 1, for one end of each value. It is the greatest (S − 1)/k, where S
// sums the k greatest.
Interval water_level(const std::vector<Interval>& values, const auto& end, const Meter& meter) {
  std::vector<Rational> ends(values.size());
  std::ranges::transform(values, ends.begin(), end);
  std::ranges::sort(ends, std::greater());
  if (is_infinite(ends[0])) throw Fault("an infinite greatest value");
  Interval excess = ends[0] - 1;
  Interval level = excess;
  for (std::size_t index = 1; index < ends.size() && ends[index] > level.lower(); ++index) {
    excess = plus(std::move(excess), ends[index]);
    level = max(level, quotient(excess, index + 1));
    meter(steps_for(excess));
  }
  return level;
}

}  // namespace

std::vector<Interval> first_greatest(const std::vector<Interval>& values, const Meter& /*meter*/) {
  const std::size_t best = std::ranges::max_element(values, {}, &Interval::lower) - values.begin();
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (index != best) require_before(values, best, index);
  }
  std::vector<Interval> result(values.size());
  result[best] = 1;
  return result;
}

std::vector<Interval> first_least(const std::vector<Interval>& values, const Meter& meter) {
  return first_greatest(each_of(values, meter, std::negate()), meter);
}

std::vector<Interval> ranks(const std::vector<Interval>& values, const Meter& /*meter*/) {
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, [&](std::size_t i, std::size_t j) { return values[i].lower() > values[j].lower(); });
  std::vector<Interval> result(values.size());
  for (std::size_t place = 0; place < order.size(); ++place) {
    if (place > 0) require_before(values, order[place - 1], order[place]);
    result[order[place]] = place + 1;
  }
  return result;
}

std::vector<Interval> softmax(const std::vector<Interval>& values, const Meter& meter) {
  const Interval& greatest = *std::ranges::max_element(values, {}, &Interval::upper);
  if (is_infinite(greatest)) throw Fault("an infinite greatest value");
  Interval total;
  std::vector<Interval> weights;
  weights.reserve(values.size());
  for (const Interval& x : values) {
    // The greatest has the weight 1 however wide its enclosure is.
    weights.push_back(&x == &greatest ? 1 : exponential(plus(x, -greatest)));
    total = plus(std::move(total), weights.back());
    meter(steps_for(weights.back()) + steps_for(total));
  }
  return each_of(weights, meter,
                 [&](const Interval& weight) { return as_probability(quotient(weight, total)); });
}

// The level rises with each value, so the two ends enclose it, and no tie has to be decided.
std::vector<Interval> projection(const std::vector<Interval>& values, const Meter& meter) {
  const Rational low = water_level(values, &Interval::lower, meter).lower();
  const Interval level(low, water_level(values, &Interval::upper, meter).upper());
  return each_of(values, meter, [&](const Interval& x) { return as_probability(plus(x, -level)); });
}

}  // namespace saddle::language
