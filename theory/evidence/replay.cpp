#include "saddle/theory/evidence/replay.hpp"

#include <algorithm>
#include <cctype>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

template <class Choice>
std::string choice_flag(const char* flag, Choice choice, Choice usual = {}) {
  return choice == usual ? "" : fmt::format(" --{} {}", flag, name_of(choice));
}

// A value that starts with a dash is joined by =, so that it cannot pass for an option.
std::string text_flag(const char* flag, const std::string& value) {
  const bool is_plain = !value.empty() && std::ranges::all_of(value, [](unsigned char byte) {
    return byte < 0x80 && (std::isalnum(byte) != 0 || byte == '-');
  });
  return fmt::format(" --{}{}{}", flag, value.starts_with('-') ? '=' : ' ',
                     is_plain ? value : "'" + boost::replace_all_copy(value, "'", R"('\'')") + "'");
}

std::string bound_flags(const Bound& bound, std::string_view claimed_learner) {
  const Written* const form = written_form(bound);
  const std::string learner = text_flag("algorithm", bound.learner.name);
  if (is_typed(bound)) return learner + text_flag("bound", formula::one_line(form->text));
  std::string flags = text_flag("claim", bound.id);
  if (!claimed_learner.empty() && claimed_learner != bound.learner.name) flags += learner;
  if (form != nullptr && form->lambda) flags += " --lambda " + exact_text(*form->lambda);
  return flags;
}

}  // namespace

std::string replay_command(const Bound& bound, Regret claimed, const Setting& setting,
                           const CheckOptions& options, std::string_view claimed_learner) {
  const CheckOptions usual;
  const Tuning& tuning = setting.tuning;
  std::string command = fmt::format("saddle check '{}'{} --sigma {} --horizon {}",
                                    inline_text(setting.game), bound_flags(bound, claimed_learner),
                                    exact_text(setting.sigma), exact_text(setting.horizon));
  if (tuning.k) command += " --k " + exact_text(*tuning.k);
  if (tuning.scale != 1) command += " --scale " + exact_text(tuning.scale);
  command += choice_flag("noise", setting.noise) + choice_flag("sampling", tuning.sampling) +
             choice_flag("rivals", tuning.rivals) + choice_flag("engine", setting.engine) +
             choice_flag("arithmetic", setting.arithmetic) +
             choice_flag("regret", bound.regret, is_typed(bound) ? Regret::gap : claimed);
  if (options.discard_fallback) command += " --discard-fallback";
  if (options.runs != usual.runs) command += " --runs " + exact_text(options.runs);
  if (options.min_runs != usual.min_runs) command += " --min-runs " + exact_text(options.min_runs);
  if (options.alpha != usual.alpha) command += " --alpha " + exact_text(options.alpha);
  if (options.seed != usual.seed) command += fmt::format(" --seed {}", options.seed);
  return command;
}

}  // namespace saddle
