#include "saddle/theory/evidence/replay.hpp"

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

}  // namespace saddle
