#include "saddle/theory/evidence/describe.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"

namespace saddle {

std::string setting_text(const Setting& setting) {
  std::string text = fmt::format("{}, σ = {}, T = {}", inline_text(setting.game),
                                 exact_text(setting.sigma), exact_text(setting.horizon));
  if (setting.tuning.k) text += ", k = " + exact_text(*setting.tuning.k);
  return text;
}

std::string comparison_text(const Check& result) {
  std::string regret = interval_text(result.regret);
  if (regret.starts_with('[')) {
    const int digits = result.sample ? 4 : 6;
    if (result.verdict == Verdict::refuted) {
      regret = "≥ " + rounded_text(result.regret.lower(), digits, Rounding::down);
    } else if (result.verdict == Verdict::holds) {
      regret = "≤ " + rounded_text(result.regret.upper(), digits, Rounding::up);
    } else {
      regret = "in " + interval_text(result.regret, digits);
    }
  }
  if (result.sample) {
    regret +=
        fmt::format(" (mean {} over {} runs)", rounded_text(result.sample->mean, 3), result.runs);
  }
  return fmt::format("regret {} against a bound of {}", regret, interval_text(result.bound));
}

}  // namespace saddle
