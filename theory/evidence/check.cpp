#include "saddle/theory/evidence/check.hpp"

#include "saddle/numeric/text.hpp"
#include "saddle/theory/evidence/expected_regret.hpp"

namespace saddle {

void require_valid(const CheckOptions& options) {
  require_valid_runs(options.runs);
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

  // Where the expectation is known, sampling has nothing to add even if 4096 bits do not decide.
  if (const std::optional<Formula> value = regret.exact_value()) {
    return compare_formulas(*value, formula);
  }
  Check result{.regret = regret.range(), .bound = formula()};
  compare_with_bound(result, formula);
  if (result.verdict != Verdict::inconclusive) return result;
  return sample_until_decided(regret.by_sampling(), formula, options);
}

}  // namespace saddle
