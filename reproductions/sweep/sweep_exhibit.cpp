#include "saddle/reproductions/sweep/sweep_exhibit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/reproductions/sweep/sweep_tables.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/formula/explain.hpp"
#include "saddle/theory/formula/names.hpp"
#include "saddle/theory/statements/assumptions.hpp"

namespace saddle {
namespace {

std::string method_text(const Sweep& sweep, const std::vector<SweepRow>& rows, bool is_pivoted) {
  const Tuning& tuning = sweep.conditions.tuning;
  std::string text =
      fmt::format("Mean regret ± its standard error over {} runs, with {} noise",
                  sweep.runs.value_or(default_sweep_runs),
                  sweep.conditions.noise == Noise::none ? "no" : name_of(sweep.conditions.noise));
  for (const Option<Tuning>& option : tuning_options()) {
    if (option.get(tuning) != option.get({}))
      text += fmt::format(", {} {}", option.name, text_of(option.get(tuning)));
  }
  text += fmt::format(" and seed {}.", sweep.seed);
  if (!sweep.bounds.empty()) {
    text += is_pivoted ? " The last columns list the claims or learners by verdict."
                       : " The ratio is mean/bound.";
    text += fmt::format(
        " A verdict does not rest on the mean shown. It is exact, or comes from a test of at most "
        "{} runs that is wrong with probability at most {}.",
        sweep.runs.value_or(CheckOptions().runs), exact_text(sweep.alpha));
  }
  if (const std::optional<Rational> delta =
          sweep.bounds.empty() ? std::nullopt : sweep.bounds.front().left.tail) {
    text += fmt::format(
        " It says whether the chance that a single run's regret exceeds the bound is at most "
        "δ = {}.",
        exact_text(*delta));
  }
  if (std::ranges::any_of(rows, &SweepRow::is_worst_opponent)) {
    text += fmt::format(" {} A row shows the worst of them.", players::meaning_of_any);
  }
  if (std::ranges::any_of(rows, &SweepRow::is_order)) {
    text +=
        " For a bound O(x), the table shows x, so mean/bound estimates the unknown constant. Some "
        "constant fits any one row where x > 0, so only a row where x ≤ 0 can be decided.";
  }
  const auto typed = std::ranges::find_if(sweep.bounds, &Statement::is_typed);
  const auto differs = [&](const Statement& statement) {
    return !statement.is_typed || statement.tree->text != typed->tree->text;
  };
  if (typed != sweep.bounds.end() && std::ranges::none_of(sweep.bounds, differs)) {
    text += fmt::format(" The bound is {}.", formula_line(*typed));
    for (const std::string& letter : formula::letters_used(*typed->tree)) {
      text += fmt::format(" In it, {} is {}.", letter, formula::vocabulary().find(letter)->meaning);
    }
  }
  if (const std::optional<Rational> lambda = sweep.lambda())
    text += " λ is " + exact_text(*lambda) + ".";
  const auto has_k = [](const SweepRow& row) { return row.k.has_value(); };
  if (sweep.ks.empty() && !tuning.k && std::ranges::any_of(rows, has_k)) {
    text +=
        " k, the plays of each pair before etc commits, is tuned using the true game, which a "
        "learner cannot see.";
  }
  const auto is_mixed = [](const NamedGame& each) { return each.game.saddle_points().empty(); };
  if (std::ranges::any_of(sweep.games, is_mixed)) {
    text +=
        " Without a saddle point, gap regret is linear for every learner, and a low regret of "
        "another kind need not mean that an equilibrium was learnt.";
  }
  if (sweep.with_asymptote) {
    text +=
        " c* ln T is the least gap regret, as T grows, of a learner that does well on every game. "
        "It is an asymptote, not a bound at any one T.";
  }
  return text;
}

}  // namespace

Exhibit sweep_exhibit(const Sweep& sweep, const std::vector<SweepRow>& rows, bool is_pivoted) {
  return {"Regret against the horizon",
          method_text(sweep, rows, is_pivoted),
          is_pivoted ? pivoted_reading_table(sweep, rows) : reading_table(rows),
          true,
          sweep_plot(sweep, rows),
          is_pivoted ? pivoted_data_table(sweep, rows) : data_table(rows)};
}

}  // namespace saddle
