#include "saddle/theory/evidence/check.hpp"

#include <algorithm>

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/evidence/expected_regret.hpp"

namespace saddle {
namespace {

// Tries the law at finer and finer tolerances, while that could decide or show more digits.
std::optional<Check> check_by_law(const ExpectedRegret& regret, const Formula& bound,
                                  const Interval& bound_value, bool wants_digits) {
  Check result{.bound = bound_value};
  for (const double tolerance : {0.1, 1e-3, 2e-7}) {
    const std::optional<Formula> law = regret.by_law(tolerance);
    if (!law) return std::nullopt;
    const Rational earlier = result.regret.upper() - result.regret.lower();
    result.regret = (*law)();
    result.verdict = verdict_of(result.regret, result.bound);
    // Then it is the working precision, if anything, that is lacking.
    if (result.verdict == Verdict::inconclusive && agrees_to(result.regret, 25)) {
      result = compare_formulas(*law, bound, wants_digits ? all_precisions : 3);
    }
    if (result.verdict != Verdict::inconclusive && (!wants_digits || agrees_to(result.regret, 7)))
      break;
    const bool has_stalled =
        earlier > 0 && 2 * (result.regret.upper() - result.regret.lower()) > earlier;
    if (has_stalled || agrees_to(result.regret, 25)) break;
  }
  return result;
}

}  // namespace

void require_valid(const CheckOptions& options) {
  require_valid_runs(options.runs);
  require_valid_runs(options.min_runs);
  // NOLINTNEXTLINE(misc-redundant-expression): misfires on overloaded comparisons
  if (options.alpha <= 0 || options.alpha >= 1) {
    throw InputError("alpha must lie between 0 and 1, not " + rounded_text(options.alpha));
  }
}

Check check(const Bound& bound, const Setting& setting, const CheckOptions& options) {
  require_valid(options);
  require_assumptions(bound, setting);
  const ExpectedRegret regret(bound.learner, bound.regret, setting, options);
  const Formula formula = [&] { return bound.formula(setting); };
  const Interval bound_value = formula();  // once, since it takes seconds on a huge game
  const auto compared = [&](const Interval& enclosure) {
    Check result{.regret = enclosure, .bound = bound_value};
    compare_with_bound(result, formula);
    return result;
  };

  if (const std::optional<Interval> value = regret.of_only_run()) return compared(*value);
  std::optional<Check> exact = check_by_law(regret, formula, bound_value, options.wants_digits);
  const bool has_digits = exact && agrees_to(exact->regret, 6);  // to which no sample would add
  if (!exact) exact = compared(regret.range());
  if (exact->verdict != Verdict::inconclusive || has_digits || exact->regret.is_exact())
    return *exact;

  Check sampled = sample_until_decided(regret.by_sampling(), formula, options, exact->bound);
  const Rational lower = std::max(sampled.regret.lower(), exact->regret.lower());
  const Rational upper = std::min(sampled.regret.upper(), exact->regret.upper());
  if (lower <= upper) sampled.regret = {lower, upper};
  return sampled;
}

}  // namespace saddle
