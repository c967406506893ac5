// Theorems 2 to 5, exactly as printed, signs included.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/formulas.hpp"

namespace saddle {
namespace {

// The pairs with a positive gap, split at λ.
struct Split {
  Interval lambda;
  Interval wide_sum;             // Σ over S₁ = {Δ > λ} of weight · B_c(Δ)
  std::vector<Rational> narrow;  // the weights of S₂ = {0 < Δ ≤ λ}

  Count narrow_count() const { return static_cast<Count>(narrow.size()); }
};

// What tells the four theorems apart.
struct Theorem {
  const char* id;
  const Learner& learner;
  Regret weights;
  int constant;  // c
  Interval (*least_lambda)(const Rational& sigma, Count horizon);
  Interval (*narrow_part)(const Split&, const Setting&);
};

// 4σ(e/T)^¼
Interval least_nue_lambda(const Rational& sigma, Count horizon) {
  return 4 * sigma * sqrt(sqrt(exp(Interval(1)) / horizon));
}

// Σ_S₂ 512σ²Δ*/λ² + T · max_S₂ Δ*
Interval nash_narrow_part(const Split& split, const Setting& setting) {
  if (split.narrow.empty()) return 0;
  Rational sum = 0;
  for (const Rational& weight : split.narrow) sum += weight;
  return 512 * setting.sigma * setting.sigma * sum / (split.lambda * split.lambda) +
         setting.horizon * std::ranges::max(split.narrow);
}

// |S₂| · 512σ²/λ + λT
Interval theorem3_narrow_part(const Split& split, const Setting& setting) {
  return split.narrow_count() * (512 * setting.sigma * setting.sigma / split.lambda) +
         split.lambda * setting.horizon;
}

// |S₂| · (512σ²/λ + λT)
Interval theorem5_narrow_part(const Split& split, const Setting& setting) {
  return split.narrow_count() *
         (512 * setting.sigma * setting.sigma / split.lambda + split.lambda * setting.horizon);
}

// B_c(Δ) = 1 + 768σ²/Δ² + (cσ²/Δ²) ln(Δ²T/256σ²)
Interval plays_allowed(int constant, const Rational& gap, const Setting& setting) {
  const Rational hardness = setting.sigma * setting.sigma / (gap * gap);
  return 1 + 768 * hardness +
         constant * hardness * ln(Interval(setting.horizon / (256 * hardness)));
}

Interval evaluate(const Theorem& theorem, const Setting& setting,
                  const std::optional<Rational>& chosen_lambda) {
  const auto lambda = [&] {
    return chosen_lambda ? *chosen_lambda : theorem.least_lambda(setting.sigma, setting.horizon);
  };
  const Game& game = setting.game;
  const Matrix<Rational> weights = regret_weights(game, theorem.weights, saddle_value(game));
  Split split{lambda()};
  for (const Pair pair : game.pairs()) {
    const Rational gap = game.gap(pair);
    if (gap == 0) continue;
    const std::optional<bool> narrow = at_most(gap, split.lambda);
    if (narrow ? *narrow : !is_negative([&] { return lambda() - gap; })) {
      split.narrow.push_back(weights[pair]);
    } else {
      split.wide_sum += weights[pair] * plays_allowed(theorem.constant, gap, setting);
    }
  }
  return split.wide_sum + theorem.narrow_part(split, setting);
}

// Our reading of the paper's N ≪ T.
void require_long_horizon(const Setting& setting) {
  const Count logarithm = ceiling([&] { return ln(Interval(setting.horizon)); });
  const Count least = 10 * setting.game.size() * std::max<Count>(1, logarithm);
  if (setting.horizon < least) {
    throw InputError(
        fmt::format("the theorem assumes N ≪ T, read as T ≥ 10·N·max(1, ⌈ln T⌉) = {}, but T = {}",
                    least, setting.horizon));
  }
}

Bound as_bound(const Theorem& theorem, const std::optional<Rational>& lambda = {}) {
  const auto require = [=](const Setting& setting) {
    require_long_horizon(setting);
    const auto least = [&] { return theorem.least_lambda(setting.sigma, setting.horizon); };
    if (lambda && is_negative([&] { return *lambda - least(); })) {
      throw InputError(fmt::format("{} needs lambda ≥ {} here, not {}", theorem.id,
                                   rounded_text(least().upper(), 6, Rounding::up),
                                   rounded_text(*lambda, 6, Rounding::down)));
    }
  };
  return {.id = theorem.id,
          .learner = theorem.learner,
          .regret = theorem.weights == Regret::gap ? Regret::gap : Regret::nash,
          .formula = [=](const Setting& setting) { return evaluate(theorem, setting, lambda); },
          .require = require,
          .with_lambda = [=](const Rational& other) { return as_bound(theorem, other); }};
}

}  // namespace

Interval least_ae_lambda(const Rational& sigma, Count horizon) {
  return 4 * sigma * sqrt(exp(Interval(1)) / horizon);
}

Bound theorem2() {
  return as_bound({"thm2", ae(), Regret::nash, 256, least_ae_lambda, nash_narrow_part});
}

Bound theorem3() {
  return as_bound({"thm3", ae(), Regret::gap, 256, least_ae_lambda, theorem3_narrow_part});
}

Bound theorem4() {
  return as_bound({"thm4", nue(), Regret::nash, 512, least_nue_lambda, nash_narrow_part});
}

Bound theorem5() {
  return as_bound({"thm5", nue(), Regret::gap, 512, least_nue_lambda, theorem5_narrow_part});
}

Bound unsigned_theorem2() {
  return as_bound(
      {"thm2-unsigned", ae(), Regret::absolute, 256, least_ae_lambda, nash_narrow_part});
}

Bound unsigned_theorem4() {
  return as_bound(
      {"thm4-unsigned", nue(), Regret::absolute, 512, least_nue_lambda, nash_narrow_part});
}

}  // namespace saddle
