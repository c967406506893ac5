#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/explanation.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

std::string check_text(const Console& console, const Bound& bound, const CheckOptions& options,
                       const Check& result) {
  Grid grid{
      {fmt::format("expected {} regret", name_of(bound.regret)), interval_text(result.regret)},
      {"bound", interval_text(result.bound)},
      {"evidence", std::string(name_of(result.evidence))}};
  if (result.sample) {
    grid.back().back() +=
        fmt::format(", from {} runs, at α = {}", result.runs, exact_text(options.alpha));
    grid.push_back({"sample mean", fmt::format("{} ± {}", rounded_text(result.sample->mean),
                                               rounded_text(result.sample->standard_error, 2))});
  }
  std::string text = fmt::format("\n{}: {}\n{}", bound.id,
                                 painted(console, name_of(result.verdict)), columns(grid));
  if (options.discard_fallback) text += "\nRuns that needed completion C4 count as zero regret.\n";
  if (result.verdict != Verdict::inconclusive) return text;
  if (!result.sample) return text + "\nThe two are too close to tell apart.\n";
  if (!result.runs_to_decide) return text + "\nEven 1e15 runs would probably not decide.\n";
  return fmt::format("{}\nAbout {} more runs would probably decide: try --runs {}.\n", text,
                     rounded_text(*result.runs_to_decide - result.runs, 2, Rounding::up),
                     exact_text(*result.runs_to_decide));
}

void run_check(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  const Bound bound = bound_from(arguments);
  CheckOptions options = check_options_from(arguments);
  const Setting setting = setting_from(arguments, console, bound.learner);
  require_valid(options);
  require_assumptions(bound, setting);
  bound.formula(setting);  // so that an error in it comes before any long work
  warn_if_slow(console, bound.learner, setting, options.runs);

  const Check result = with_progress(console, [&](const Progress& progress) {
    options.progress = progress;
    return check(bound, setting, options);
  });
  const auto members = [&] {
    Json output = bound_json(bound);
    output.update(check_json(result));
    output.update(setting_json(bound.learner, setting, options.seed));
    return output;
  };
  if (answered_in_json(console, json, members)) return;
  console.out << setting_heading(bound.learner, setting)
              << check_text(console, bound, options, result);
}

}  // namespace

Command check_command() {
  return {"check",
          "Decide whether a regret bound holds on one game",
          "saddle check '[[0,0.1],[-0.05,-10]]' --claim thm3 --sigma 1 --horizon 1e8",
          game_operand(),
          {bound_options(), verdict_options(), setting_options(), learner_options(),
           stream_options(), format_option(), reading_options()},
          run_check};
}

}  // namespace saddle::cli
