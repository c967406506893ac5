#include "saddle/language/bisection.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace saddle::language {
namespace {

std::optional<int> certain_sign(const Interval& x) {
  if (x.lower().sign() != x.upper().sign()) return std::nullopt;
  return x.lower().sign();
}

// The fraction with the least denominator, by the continued fraction that the ends share.
Rational simplest_between(Rational low, Rational high) {
  std::array<Integer, 2> above{0, 1};
  std::array<Integer, 2> below{1, 0};
  for (Integer whole = round_down(low); round_up(low) > high; whole = round_down(low)) {
    above = {above[1], above[1] * whole + above[0]};
    below = {below[1], below[1] * whole + below[0]};
    high = 1 / (std::exchange(low, 1 / (high - whole)) - whole);
  }
  const Integer last = round_up(low);
  return Rational(above[1] * last + above[0]) / (below[1] * last + below[0]);
}

}  // namespace

Interval sign_change(const Interval& from, const Interval& to, const Probe& function) {
  if (is_infinite(from) || is_infinite(to)) throw Fault("an infinite end");
  const std::optional<int> first = certain_sign(function(from, true));
  if (first == 0) return from;
  const std::optional<int> last = certain_sign(function(to, true));
  if (last == 0) return to;
  if (!first || !last) throw Fault("a zero at an end", false);
  if (first == last) throw Fault("no change of sign between its ends");

  // Each sign holds throughout its end's enclosure, so any point of that will do.
  Rational start = from.middle();
  Rational end = to.middle();
  const auto narrows = [&](const Rational& x) {
    const std::optional<int> sign = certain_sign(function(x, false));
    if (sign && sign != last) start = x;
    if (sign && sign != first) end = x;
    return sign.has_value();
  };
  const Rational goal = abs(end - start) / (Integer(1) << working_precision());
  while (abs(end - start) > goal) {
    // The middle may be the root itself, with a value that is only enclosed.
    const Rational quarter = (end - start) / 4;
    if (!narrows(start + 2 * quarter) && !narrows(start + quarter) && !narrows(end - quarter))
      break;
  }
  // Halving never reaches a root such as 1/3.
  if (start != end) narrows(simplest_between(std::min(start, end), std::max(start, end)));
  return limited({std::min(start, end), std::max(start, end)});
}

}  // namespace saddle::language
