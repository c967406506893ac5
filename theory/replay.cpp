#include "saddle/theory/replay.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle {
namespace {

template <class Choice>
std::string choice_flag(const char* flag, Choice choice, Choice usual = {}) {
  return choice == usual ? "" : fmt::format(" --{} {}", flag, name_of(choice));
}

}  // namespace

// Nothing here needs escaping: the game is digits and brackets, and the id is one of ours.
std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options) {
  const CheckOptions usual;
  const Tuning& tuning = setting.tuning;
  std::string command =
      fmt::format("saddle check '{}' --claim {} --sigma {} --horizon {}", inline_text(setting.game),
                  bound.id, exact_text(setting.sigma), exact_text(setting.horizon));
  if (tuning.k) command += " --k " + exact_text(*tuning.k);
  command += choice_flag("noise", setting.noise) + choice_flag("sampling", tuning.sampling) +
             choice_flag("rivals", tuning.rivals) + choice_flag("engine", setting.engine) +
             choice_flag("arithmetic", setting.arithmetic) +
             choice_flag("regret", bound.regret, claimed);
  if (options.discard_fallback) command += " --discard-fallback";
  if (options.runs != usual.runs) command += " --runs " + exact_text(options.runs);
  if (options.alpha != usual.alpha) command += " --alpha " + exact_text(options.alpha);
  if (options.seed != usual.seed) command += fmt::format(" --seed {}", options.seed);
  return command;
}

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
