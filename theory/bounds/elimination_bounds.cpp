// Theorems 2 to 5, exactly as printed, signs included.
#include <boost/algorithm/string/replace.hpp>

#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/bounds/threshold.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

constexpr const char* ae_lambda = "4*sigma*sqrt(e/T)";
constexpr const char* nue_lambda = "4*sigma*(e/T)^(1/4)";

constexpr const char* theorem2_text =
    R"(plays = 1 + 768*sigma^2/gap^2 + 256*sigma^2/gap^2*ln(gap^2*T/(256*sigma^2));
sum(nash_gap*plays where gap > lam)
  + sum(512*sigma^2*nash_gap/lam^2 where gap <= lam)
  + T*max(nash_gap where gap <= lam))";

constexpr const char* theorem3_text =
    R"(sum(gap + 768*sigma^2/gap + 256*sigma^2/gap*ln(gap^2*T/(256*sigma^2))
    where gap > lam)
  + sum(512*sigma^2/lam where gap <= lam) + lam*T)";

constexpr const char* theorem4_text =
    R"(plays = 1 + 768*sigma^2/gap^2 + 512*sigma^2/gap^2*ln(gap^2*T/(256*sigma^2));
sum(nash_gap*plays where gap > lam)
  + sum(512*sigma^2*nash_gap/lam^2 where gap <= lam)
  + T*max(nash_gap where gap <= lam))";

constexpr const char* theorem5_text =
    R"(sum(gap + 768*sigma^2/gap + 512*sigma^2/gap*ln(gap^2*T/(256*sigma^2))
    where gap > lam)
  + sum(512*sigma^2/lam + lam*T where gap <= lam))";

constexpr const char* long_horizon =
    "assume T >= 10*N*max(1, ceil(ln(T)));  # our reading of N ≪ T\n";

Bound theorem(const char* id, const Learner& learner, Regret regret, const char* least_lambda,
              const std::string& text) {
  return with_threshold({id, learner, regret}, least_lambda, long_horizon + text);
}

std::string without_signs(const std::string& text) {
  return boost::replace_all_copy(text, "nash_gap", "abs(nash_gap)");
}

}  // namespace

Interval least_ae_lambda(const Rational& sigma, Count horizon) {
  static const Written lambda = written(ae_lambda);
  return lambda({Game(Matrix<Rational>(Shape{1, 1})), sigma, horizon});
}

Bound theorem2() { return theorem("thm2", ae(), Regret::nash, ae_lambda, theorem2_text); }
Bound theorem3() { return theorem("thm3", ae(), Regret::gap, ae_lambda, theorem3_text); }
Bound theorem4() { return theorem("thm4", nue(), Regret::nash, nue_lambda, theorem4_text); }
Bound theorem5() { return theorem("thm5", nue(), Regret::gap, nue_lambda, theorem5_text); }

Bound unsigned_theorem2() {
  return theorem("thm2-unsigned", ae(), Regret::nash, ae_lambda, without_signs(theorem2_text));
}

Bound unsigned_theorem4() {
  return theorem("thm4-unsigned", nue(), Regret::nash, nue_lambda, without_signs(theorem4_text));
}

}  // namespace saddle
