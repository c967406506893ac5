// Bounds on Algorithm 1: the paper's two, and our repair.
#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

constexpr const char* theorem1_text = R"(assume N*k <= T;
k*sum(nash_gap) + (T - N*k)*sum(nash_gap*exp(-k*gap^2/(16*sigma^2))))";

// Only one pair has a gap.
constexpr const char* two_rows_text = R"(assume N*k <= T;
logarithm = max(0, ln(gap^2*T/(16*sigma^2)));
sum(min(T*gap, gap + 16*sigma^2/gap*(1 + logarithm))))";

// A wrong row is chosen only if its least entry overtakes an entry of the saddle point's row.
constexpr const char* repaired_text = R"(assume N*k <= T;
rate = k/(4*sigma^2);
row_lead = max(payoff over rows where row_min == v) - row_min;
column_lead = column_max - max(payoff over columns where column_max == v);
row_chance = min(1, sum(exp(-rate*row_lead^2) over columns));
column_chance = min(1, sum(exp(-rate*column_lead^2) over rows));
k*sum(gap) + (T - N*k)*sum((v - row_min)*row_chance over rows)
  + (T - N*k)*sum((column_max - v)*column_chance over columns))";

}  // namespace

Interval misidentification_bound(const Rational& gap, const Rational& sigma, Count k) {
  return exp(Interval(-k * gap * gap / (16 * sigma * sigma)));
}

Interval two_rows_formula(const Rational& gap, const Rational& sigma, Count horizon) {
  static const Written bound = written(two_rows_text);
  return bound({Game(Matrix<Rational>{{gap}, {Rational(0)}}), sigma, horizon});
}

Bound theorem1() { return written_as({"thm1", etc(), Regret::nash}, theorem1_text); }

Bound etc_repaired() { return written_as({"etc-repaired", etc(), Regret::gap}, repaired_text); }

Bound etc_two_rows() {
  const auto require = [](const Setting& setting) {
    if (setting.tuning.k)
      throw InputError("etc-two-rows is about the tuned k, so --k does not apply");
  };
  return written_as({"etc-two-rows", etc(), Regret::nash, {}, require, Shape{2, 1}}, two_rows_text);
}

}  // namespace saddle
