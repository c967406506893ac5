#include "saddle/theory/evidence/check.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/theory/evidence/exceedance.hpp"
#include "saddle/theory/statements/assumptions.hpp"
#include "saddle/theory/statements/settle.hpp"

namespace saddle {
namespace {

// Tries the law at finer and finer tolerances, while that could decide or show more digits.
std::optional<Check> check_by_law(const auto& regret, const Formula& statement,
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
      result = compare_formulas(*law, statement, wants_digits ? all_precisions : 3);
    }
    if (result.verdict != Verdict::inconclusive && (!wants_digits || agrees_to(result.regret, 7)))
      break;
    const bool has_stalled =
        earlier > 0 && 2 * (result.regret.upper() - result.regret.lower()) > earlier;
    if (has_stalled || agrees_to(result.regret, 25)) break;
  }
  return result;
}

// Compares an ExpectedRegret or an Exceedance with a limit, by the first method that decides.
Check decide(const auto& quantity, const Formula& limit, const Interval& limit_value,
             const CheckOptions& options) {
  const auto compared = [&](const Interval& enclosure) {
    Check result{.regret = enclosure, .bound = limit_value};
    compare_with_bound(result, limit);
    return result;
  };

  if (const std::optional<Interval> value = quantity.of_only_run()) return compared(*value);
  std::optional<Check> exact = check_by_law(quantity, limit, limit_value, options.wants_digits);
  const bool has_digits = exact && agrees_to(exact->regret, 6);  // to which no sample would add
  if (!exact) exact = compared(quantity.range());
  if (exact->verdict != Verdict::inconclusive || has_digits || exact->regret.is_exact())
    return *exact;

  Check sampled = sample_until_decided(quantity.by_sampling(), limit, options, exact->bound);
  const Rational lower = std::max(sampled.regret.lower(), exact->regret.lower());
  const Rational upper = std::min(sampled.regret.upper(), exact->regret.upper());
  if (lower <= upper) sampled.regret = {lower, upper};
  return sampled;
}

Check decide_claim(const ExpectedRegret& regret, const std::optional<Rational>& delta,
                   const Formula& statement, const Interval& value, const CheckOptions& options) {
  if (!delta) return decide(regret, statement, value, options);
  Check result = decide(
      Exceedance(regret, value), [&] { return Interval(*delta); }, *delta, options);
  result.chance = std::exchange(result.regret, regret.of_only_run().value_or(regret.range()));
  result.bound = value;
  result.delta = delta;
  return result;
}

// Encloses the expected regret, or the regret that a run exceeds with probability δ.
Check measure(const ExpectedRegret& regret, const std::optional<Rational>& delta,
              const CheckOptions& options) {
  if (const std::optional<Interval> value = regret.of_only_run()) return {.regret = *value};
  const Interval range = regret.range();
  if (range.is_exact()) return {.regret = range};
  if (delta) {
    const Rational enough = std::min({Rational(options.runs), 400 / *delta, Rational(1 << 20)});
    const auto runs = round_up(enough).convert_to<Count>();
    const Quantile quantile = upper_quantile(regret, *delta, runs, options.alpha);
    return {.evidence = Evidence::statistical,
            .regret = {quantile.lower_limit.value_or(range.lower()), range.upper()},
            .runs = runs};
  }
  if (const std::optional<Formula> law = regret.by_law(1e-3)) {
    if (const Interval value = (*law)(); agrees_to(value, 2)) return {.regret = value};
  }
  return sample_until_tight(regret.by_sampling(), options);
}

// No constant helps where x ≤ 0 and the regret is positive. Elsewhere, some constant is enough.
Check check_order(const ExpectedRegret& regret, const Statement& statement, const Interval& x,
                  const CheckOptions& options) {
  Check result;
  if (x.upper() > 0) {
    result = measure(regret, statement.left.tail, options);
    result.least_constant = std::max(result.regret.lower(), Rational(0)) / x.upper();
  } else {
    result = decide_claim(
        regret, statement.left.tail, [] { return Interval(0); }, 0, options);
    if (result.verdict == Verdict::holds && x.lower() < 0) result.verdict = Verdict::inconclusive;
  }
  result.bound = x;
  return result;
}

// Greater is worse for the bound.
auto severity(const Check& result) {
  const Rational& most = judged_in(result).upper();
  return std::tuple(result.verdict == Verdict::refuted, result.verdict == Verdict::inconclusive,
                    !result.is_vacuous,
                    result.least_constant.value_or(result.sample ? result.sample->mean : most));
}

Check check_every_opponent(const Statement& statement, Setting setting,
                           const CheckOptions& options) {
  const std::vector<std::string> names =
      players::every_opponent(statement.left.learner, setting.game.pairs().columns);
  std::vector<Check> checks;
  CheckOptions each = options;
  each.alpha /= names.size();
  each.progress = [&](double share) {
    if (!options.progress) return;
    options.progress((static_cast<double>(checks.size()) + share) /
                     static_cast<double>(names.size()));
  };
  for (const std::string& name : names) {
    setting.tuning.opponent = name;
    Check& result = checks.emplace_back(check(statement, setting, each));
    result.opponent = name;
    // The verdict is settled, so the others need only enough runs to be compared with this one.
    if (result.verdict == Verdict::refuted)
      each.runs = std::min(each.runs, std::max(result.runs, each.min_runs));
  }
  Check worst = *std::ranges::max_element(checks, {}, severity);
  worst.by_opponent = std::move(checks);
  return worst;
}

}  // namespace

bool Check::is_too_close() const {
  return !sample || (!runs_to_decide && is_within_error(*sample, limit_in(*this)));
}

void require_valid(const CheckOptions& options) {
  require_valid_runs(options.runs);
  require_valid_runs(options.min_runs);
  // NOLINTNEXTLINE(misc-redundant-expression): misfires on overloaded comparisons
  if (options.alpha <= 0 || options.alpha >= 1) {
    throw InputError("alpha must lie between 0 and 1, not " + rounded_text(options.alpha));
  }
}

Check check(const Bound& bound, const Setting& setting, const CheckOptions& options) {
  const Statement statement(bound);
  Setting whole = setting;
  whole.tuning = settled(statement, setting.tuning, false);
  return check(statement, whole, options);
}

Check check(const Statement& statement, const Setting& setting, const CheckOptions& options) {
  require_valid(options);
  require_assumptions(statement, setting);
  const Formula formula = [&] { return statement.right(setting); };
  if (!statement.left.needs_runs()) return compare_formulas([] { return Interval(0); }, formula);
  if (setting.tuning.opponent == players::any_opponent)
    return check_every_opponent(statement, setting, options);
  const ExpectedRegret regret(statement.left.learner, statement.left.regret, setting, options);
  const Interval value = formula();  // once, since it takes seconds on a huge game
  Check result = statement.is_order
                     ? check_order(regret, statement, value, options)
                     : decide_claim(regret, statement.left.tail, formula, value, options);
  result.is_vacuous = (!statement.is_order || result.verdict == Verdict::holds) &&
                      result.bound.lower() >= worst_regret(setting, statement.left.regret);
  return result;
}

}  // namespace saddle
