#include "saddle/reproductions/sweep/sweep_exhibit.hpp"

#include <algorithm>
#include <map>

#include <boost/hana/functional/overload.hpp>
#include <fmt/format.h>

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/players/opponents.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/bounds/written.hpp"
#include "saddle/theory/evidence/compare.hpp"
#include "saddle/theory/evidence/undecided.hpp"
#include "saddle/theory/formula/explain.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle {
namespace {

std::string cell_of(const std::optional<Rational>& number, int digits) {
  return number ? rounded_text(*number, digits) : "";
}

std::string verdict_cell(const SweepRow& row) {
  return std::string(row.check ? name_of(row.check->verdict) : "");
}

std::string evidence_cell(const SweepRow& row) {
  return std::string(row.check ? name_of(row.check->evidence) : "");
}

Table data_table(const std::vector<SweepRow>& rows) {
  Table table;
  for (const auto& [name, cell] : cells_of(rows.front())) table.header.push_back(name);
  for (const SweepRow& row : rows) {
    Table::Row& texts = table.rows.emplace_back();
    for (const auto& [name, cell] : cells_of(row)) {
      const int digits = name == "sigma" ? 17 : 12;
      texts.push_back(
          std::visit(boost::hana::overload(
                         [](std::monostate) { return std::string(); },
                         [&](const Rational& number) { return rounded_text(number, digits); },
                         [](const auto& other) { return fmt::to_string(other); }),
                     cell));
    }
  }
  return table;
}

void drop_empty_columns(Table& table) {
  for (auto column = std::ssize(table.header) - 1; column >= 0; --column) {
    const auto is_empty = [&](const Table::Row& row) { return row[column].empty(); };
    if (!std::ranges::all_of(table.rows, is_empty)) continue;
    table.header.erase(table.header.begin() + column);
    for (Table::Row& row : table.rows) row.erase(row.begin() + column);
  }
}

// "± 0" would claim certainty, so a sample without spread shows no error.
bool lacks_error(const SweepRow& row) {
  return row.estimate && row.estimate->standard_error == 0 && !row.mean_is_exact;
}

int mean_digits(const SweepRow& row) { return row.mean_is_exact ? 6 : 5; }

std::string mean_cell(const SweepRow& row, int more_digits) {
  if (!row.estimate) return "";
  std::string mean = rounded_text(row.estimate->mean, mean_digits(row) + more_digits);
  return lacks_error(row) ? mean : mean + " ± " + rounded_text(row.estimate->standard_error, 2);
}

// So that rounding does not make the mean and the bound belie the verdict.
std::optional<int> more_digits_for(const SweepRow& row) {
  if (!row.estimate || !row.bound()) return 0;
  return digits_to_add(row.estimate->mean, mean_digits(row), *row.bound(), 5);
}

std::string ratio_cell(const SweepRow& row) {
  const std::optional<Rational> ratio = row.ratio();
  if (!ratio) return "";
  const Rational sign = *row.bound() < 0 ? -1 : 1;
  return rounded_text(*ratio, 3 + digits_to_add(sign * *ratio, 3, sign, 3).value_or(0));
}

// A copy of the player goes without saying.
std::string opponent_cell(const SweepRow& row) {
  if (row.is_worst_opponent) return "any: " + row.opponent.value_or("");
  return row.opponent == row.algorithm ? "" : row.opponent.value_or("");
}

Table reading_table(const std::vector<SweepRow>& rows) {
  Table table{{"game", "algorithm", "opponent", "claim", "regret", "σ", "k", "T", "mean", "bound",
               "ratio", "chance", "c* ln T", "verdict", "evidence", "note"}};
  std::map<std::string, std::size_t> numbers;
  Undecided undecided;
  for (const SweepRow& row : rows) {
    std::vector<std::size_t> marks;
    const std::optional<int> more = more_digits_for(row);
    std::vector<std::string> notes = row.notes;
    if (!more && row.judges_mean() && row.check->verdict != Verdict::inconclusive)
      notes.push_back(margin_text(*row.check));
    if (row.check && row.check->is_vacuous)
      notes.emplace_back("vacuous: no learner could exceed the bound here");
    for (const std::string& note : notes) {
      const auto [entry, is_new] = numbers.emplace(note, numbers.size() + 1);
      if (is_new) table.notes.push_back(fmt::format("Note {}, {}.", entry->second, note));
      marks.push_back(entry->second);
    }
    if (row.check) undecided.add(*row.check);
    table.rows.push_back({row.game, row.algorithm, opponent_cell(row), row.claim.value_or(""),
                          std::string(name_of(row.regret)), exact_text(row.sigma),
                          row.k ? exact_text(*row.k) : "", exact_text(row.horizon),
                          mean_cell(row, more.value_or(0)),
                          cell_of(row.bound(), 5 + more.value_or(0)), ratio_cell(row),
                          cell_of(row.chance(), 3), cell_of(row.asymptote, 5), verdict_cell(row),
                          evidence_cell(row), fmt::to_string(fmt::join(marks, ", "))});
  }
  if (undecided.total() > 0)
    table.notes.push_back("Of the inconclusive rows, " + undecided.text() + ".");
  if (std::ranges::any_of(rows, lacks_error)) {
    table.notes.emplace_back(
        "A mean without ± was the same in every run. That does not make it exact: a rare run may "
        "differ.");
  }
  drop_empty_columns(table);
  table.setting_columns = std::ranges::find(table.header, "T") - table.header.begin();
  return table;
}

std::string method_text(const Sweep& sweep, const std::vector<SweepRow>& rows) {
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
    text += fmt::format(
        " The ratio is mean/bound. A verdict rests not on the mean but on a rigorous enclosure, "
        "from at most {} runs at α = {}.",
        sweep.runs.value_or(CheckOptions().runs), exact_text(sweep.alpha));
  }
  if (const std::optional<Rational> delta =
          sweep.bounds.empty() ? std::nullopt : sweep.bounds.front().delta) {
    text += fmt::format(
        " The verdict is on the chance that one run's own regret exceeds the bound, which may be "
        "at most δ = {}.",
        exact_text(*delta));
  }
  if (std::ranges::any_of(rows, &SweepRow::is_worst_opponent)) {
    text += fmt::format(" {} A row shows the worst of them.", players::meaning_of_any);
  }
  if (std::ranges::any_of(rows, &SweepRow::is_order)) {
    text +=
        " Of O(x), the column of bounds gives x, so the ratio estimates the constant, and only x ≤ "
        "0 has a verdict.";
  }
  const auto typed = std::ranges::find_if(sweep.bounds, is_typed);
  const auto differs = [&](const Bound& bound) {
    return !is_typed(bound) || written_form(bound)->text != written_form(*typed)->text;
  };
  if (typed != sweep.bounds.end() && std::ranges::none_of(sweep.bounds, differs)) {
    text += fmt::format(" The bound is {}.", formula::one_line(written_form(*typed)->text));
    for (const std::string& letter : formula::letters_used(*written_form(*typed)->tree)) {
      text +=
          fmt::format(" In it, {} is {}.", letter, formula::built_in_names().at(letter).meaning);
    }
  }
  if (const std::optional<Rational> lambda = sweep.lambda())
    text += " λ is " + exact_text(*lambda) + ".";
  const auto has_k = [](const SweepRow& row) { return row.k.has_value(); };
  if (sweep.ks.empty() && !tuning.k && std::ranges::any_of(rows, has_k)) {
    text += " k is tuned using the true game, which a learner cannot see.";
  }
  const auto is_mixed = [](const NamedGame& each) { return each.game.saddle_points().empty(); };
  if (std::ranges::any_of(sweep.games, is_mixed)) {
    text +=
        " Without a saddle point, gap regret is linear for every learner, and a low regret of "
        "another kind need not mean that an equilibrium was learnt.";
  }
  if (sweep.with_asymptote) {
    text +=
        " c* ln T is an asymptote, not a bound at that T: as T grows, no learner that does well "
        "on every game stays a fixed share below it.";
  }
  return text;
}

}  // namespace

Exhibit sweep_exhibit(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  return {"Regret against the horizon", method_text(sweep, rows), reading_table(rows), true,
          sweep_plot(sweep, rows),      data_table(rows)};
}

}  // namespace saddle
