#include "saddle/theory/evidence/compare.hpp"

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle {

std::string_view name_of(Verdict verdict) {
  return word_list("holds", "refuted", "inconclusive").at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(Evidence evidence) {
  return word_list("exact", "statistical", "experiment").at(static_cast<std::size_t>(evidence));
}

Verdict verdict_of(const Interval& quantity, const Interval& bound) {
  const std::optional<bool> holds = at_most(quantity, bound);
  if (!holds) return Verdict::inconclusive;
  return *holds ? Verdict::holds : Verdict::refuted;
}

std::optional<int> digits_to_tell(const Check& result) {
  const std::optional<int> more = digits_to_add(judged_in(result), 6, limit_in(result), 6);
  return result.chance ? more.value_or(0) : more;
}

bool leans_to_hold(const Check& result) { return result.sample->mean < limit_in(result).lower(); }

bool is_within_error(const Estimate& sample, const Interval& bound) {
  const Rational margin = 3 * sample.standard_error;
  return bound.lower() - margin <= sample.mean && sample.mean <= bound.upper() + margin;
}

std::string margin_text(const Check& result) {
  const Interval excess = result.regret - result.bound;
  if (result.verdict == Verdict::refuted) {
    return "the regret exceeds the bound by at least " +
           rounded_text(excess.lower(), 2, Rounding::down);
  }
  return "the bound exceeds the regret by at least " +
         rounded_text(-excess.upper(), 2, Rounding::down);
}

Check compare_formulas(const Formula& quantity, const Formula& bound, int precisions) {
  Check result;
  refine([&] {
    result.regret = quantity();
    result.bound = bound();
    result.verdict = verdict_of(result.regret, result.bound);
    return result.verdict != Verdict::inconclusive || --precisions == 0;
  });
  return result;
}

void compare_with_bound(Check& result, const Formula& bound) {
  const auto is_settled = [&] {
    result.verdict = verdict_of(result.regret, result.bound);
    const bool bound_is_inside = result.regret.lower() <= result.bound.lower() &&
                                 result.bound.upper() < result.regret.upper();
    return result.verdict != Verdict::inconclusive || bound_is_inside;
  };
  if (is_settled()) return;
  refine([&] {
    result.bound = bound();
    return is_settled();
  });
}

}  // namespace saddle
