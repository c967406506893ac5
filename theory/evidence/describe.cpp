#include "saddle/theory/evidence/describe.hpp"

#include <fmt/format.h>

#include "saddle/compatibility/k.hpp"
#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle {

std::string brief_text(const Game& game) {
  std::string text = inline_text(game);
  if (text.size() <= 2000) return text;
  return fmt::format("a {}×{} game", game.pairs().rows, game.pairs().columns);
}

std::string setting_text(const Setting& setting) {
  std::string text = fmt::format("{}, σ = {}, T = {}", brief_text(setting.game),
                                 exact_text(setting.sigma), exact_text(setting.horizon));
  for (const auto& [name, value] : parameters_in(setting.tuning))
    text += fmt::format(", {} = {}", printable(name), value.text());
  if (setting.tuning.opponent) text += ", against " + printable(*setting.tuning.opponent);
  return text;
}

namespace {

// `≥ 10 against a bound of 1.40641`
std::string sides_text(const Check& result, const char* limit) {
  const bool is_wide = interval_text(result.regret).starts_with('[');
  const int usual = is_wide && result.sample ? 4 : 6;
  const std::optional<int> more = digits_to_add(result.regret, usual, result.bound, 6);
  const int digits = usual + more.value_or(0);
  std::string regret = interval_text(result.regret, digits);
  if (is_wide && result.verdict == Verdict::refuted) {
    regret = "≥ " + rounded_text(result.regret.lower(), digits, Rounding::down);
  } else if (is_wide && result.verdict == Verdict::holds) {
    regret = "≤ " + rounded_text(result.regret.upper(), digits, Rounding::up);
  } else if (is_wide) {
    regret = "in " + regret;
  }
  if (result.sample) {
    regret +=
        fmt::format(" (mean {} over {} runs)", rounded_text(result.sample->mean, 3), result.runs);
  }
  return fmt::format("{} against {} {}{}", regret, limit,
                     interval_text(result.bound, 6 + more.value_or(0)),
                     more ? "" : "; " + margin_text(result));
}

}  // namespace

std::string comparison_text(const Check& result) {
  if (!result.chance)
    return "regret " + sides_text(result, result.least_constant ? "x =" : "a bound of");
  Check judged = result;
  judged.regret = *result.chance;
  judged.bound = *result.delta;
  return fmt::format("a run exceeds the bound of {} with probability {}",
                     interval_text(result.bound), sides_text(judged, "δ ="));
}

}  // namespace saddle
