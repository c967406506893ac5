#include <algorithm>

#include <fmt/format.h>

#include "saddle/cli/bound_input.hpp"
#include "saddle/cli/command.hpp"
#include "saddle/cli/explanation.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/solver/value.hpp"
#include "saddle/theory/bounds/written.hpp"
#include "saddle/theory/evidence/compare.hpp"

namespace saddle::cli {
namespace {

std::string check_text(const Console& console, const Bound& bound, const CheckOptions& options,
                       const Check& result) {
  const std::optional<int> more = digits_to_add(result.regret, 6, result.bound, 6);
  const int digits = 6 + more.value_or(0);
  Grid grid{{fmt::format("expected {} regret", name_of(bound.regret)),
             interval_text(result.regret, digits)},
            {"bound", interval_text(result.bound, digits)},
            {"evidence", std::string(name_of(result.evidence))}};
  if (result.sample) {
    const auto& [mean, error] = *result.sample;
    grid.back().back() +=
        fmt::format(", from {} runs, at α = {}", result.runs, exact_text(options.alpha));
    grid.push_back(
        {"sample mean", rounded_text(mean, digits) +
                            (error == 0 ? " in every run" : " ± " + rounded_text(error, 2))});
  }
  if (!more) grid.push_back({"margin", margin_text(result)});
  return fmt::format("\n{}: {}\n{}", bound.id, painted(console, name_of(result.verdict)),
                     columns(grid));
}

std::string discarding_text(const Check& result) {
  std::string text = "A run that needed the fallback is taken to have any regret at all";
  if (result.sample) text += ", and counts as zero in the sample mean";
  return text +
         (result.verdict == Verdict::inconclusive
              ? ". For a verdict on the learner with our fallback, leave out --discard-fallback."
              : ". So the verdict stands whatever the fallback is.");
}

// A sample forecasts only the verdict that it points to.
std::string forecast_text(const Check& result) {
  if (!result.sample) return "The two are too close to tell apart.";
  if (!result.runs_to_decide && is_within_error(*result.sample, result.bound)) {
    return "The sample mean is within three standard errors of the bound. If the regret equals the "
           "bound, no number of runs will decide, and this sample cannot tell whether it does.";
  }
  const bool is_below = result.sample->mean < result.bound.lower();
  const std::string caveat = fmt::format(
      "They may have missed a rare run of very {} regret, and then more runs can {} the bound.",
      is_below ? "high" : "low", is_below ? "refute" : "confirm");
  const char* const outcome = is_below ? "confirm" : "refute";
  if (!result.runs_to_decide) {
    return fmt::format("Runs like these cannot {} the bound. {}", outcome, caveat);
  }
  return fmt::format(
      "If these runs are typical, about {} more runs would probably decide, and {} the bound: try "
      "--runs {}. {}",
      rounded_text(*result.runs_to_decide - result.runs, 2, Rounding::up), outcome,
      exact_text(*result.runs_to_decide), caveat);
}

std::string mixed_game_text(Regret regret, const Setting& setting) {
  const Game& game = setting.game;
  if (!game.saddle_points().empty()) return "";
  const Rational least =
      definition_of(regret).is_linear()
          ? std::ranges::min(regret_weights(game, regret, value_for(regret, game)))
          : 0;
  if (least <= 0) {
    return fmt::format(
        "This game has no saddle point, so a low {} regret does not show that its equilibrium was "
        "learnt.",
        name_of(regret));
  }
  return fmt::format(
      "This game has no saddle point, so the {} regret of every learner is linear: at least {} a "
      "round, or {} in all, even at the equilibrium. --regret nash or external suits such a game "
      "better.",
      name_of(regret), rounded_text(least, 6, Rounding::down),
      rounded_text(least * setting.horizon, 6, Rounding::down));
}

std::string remarks_text(const Bound& bound, const Setting& setting, const CheckOptions& options,
                         const Check& result) {
  std::string text = letters_text(bound, setting);
  const auto remark = [&](const std::string& words) {
    text += words.empty() ? "" : "\n" + wrapped(words);
  };
  remark(mixed_game_text(bound.regret, setting));
  if (options.discard_fallback) remark(discarding_text(result));
  if (result.verdict == Verdict::inconclusive &&
      (!options.discard_fallback || result.runs_to_decide)) {
    remark(forecast_text(result));
  }
  return text;
}

// The learner is named as it is, and a k that only the bound uses gets a line of its own.
std::string check_heading(const Request& request, const Bound& bound, const Setting& setting) {
  const Learner& learner = request.learner_named(bound.learner.name);
  std::string text = setting_heading(learner, setting);
  if (learner.traits.uses_k == bound.learner.traits.uses_k) return text;
  return text + fmt::format("Bound: {}\n", k_text(setting));
}

void run_check(const Request& request, const Console& console) {
  const Bound bound = only_bound_of(request);
  CheckOptions options = request.verdict_options();
  const Setting setting = request.setting(console);
  warn_if_slow(console, bound.learner, setting, options.runs);

  const Check result = with_progress(console, [&](const Progress& progress) {
    options.progress = progress;
    return check(bound, setting, options);
  });
  const auto members = [&] {
    Json output = bound_json(bound);
    output.update(check_json(result));
    output.update(setting_json(bound.learner, setting, options.seed));
    output.update(options_json(options));
    return output;
  };
  if (answered_in_json(console, request.wants_json(), members)) return;
  console.out << check_heading(request, bound, setting)
              << check_text(console, bound, options, result)
              << remarks_text(bound, setting, options, result);
}

}  // namespace

Command check_command() {
  return with_options(
      {"check", "Decide whether a regret bound holds on one game",
       "saddle check '[[0,0.1],[-0.05,-10]]' --claim thm3 --sigma 1 --horizon 1e8", game_operand()},
      bound_options() + setting_options() + verdict_options() + stream_options() + format_option() +
          reading_options(),
      run_check);
}

}  // namespace saddle::cli
