#include <algorithm>

#include <fmt/format.h>

#include "saddle/language/evaluate.hpp"
#include "saddle/numeric/digits.hpp"
#include "saddle/theory/formula/names.hpp"
#include "saddle/theory/formula/parameters.hpp"
#include "saddle/theory/formula/uses.hpp"

namespace saddle {
namespace {

Matrix<Interval> entries_in(const language::Tree& tree, const Setting& setting) {
  formula::Scope scope(setting);
  scope.is_unknown = true;
  return language::evaluate_entries(tree, scope);
}

// Entries whose enclosures overlap get one value, so that a tie stays a tie.
Matrix<Rational> rounded_together(const Matrix<Interval>& entries) {
  Matrix<Rational> payoffs =
      tabulate(entries.pairs(), [&](Pair at) { return entries[at].lower(); });
  if (std::ranges::all_of(entries, &Interval::is_exact)) return payoffs;
  std::vector<Pair> order;
  for (const Pair pair : entries.pairs()) order.push_back(pair);
  std::ranges::sort(order, {}, [&](Pair at) -> const Rational& { return entries[at].lower(); });
  std::vector<std::vector<Pair>> ties{{order.front()}};
  std::optional<Rational> least;
  for (std::size_t index = 1; index < order.size(); ++index) {
    const Rational step = entries[order[index]].lower() - entries[order[index - 1]].upper();
    if (step > 0) least = std::min(step, least.value_or(step));
    (step > 0 ? ties.emplace_back() : ties.back()).push_back(order[index]);
  }
  const Rational scale = least.value_or(abs(entries[Pair{}].middle()));
  const Rational grid = scale == 0 ? 1 : power_of_ten(last_place(scale, 15));
  for (const std::vector<Pair>& tie : ties) {
    const auto exact = std::ranges::find_if(tie, [&](Pair at) { return entries[at].is_exact(); });
    const Rational value =
        exact != tie.end() ? entries[*exact].lower()
                           : grid * round_down(entries[tie[0]].middle() / grid + Rational(1) / 2);
    for (const Pair pair : tie) {
      if (!entries[pair].is_exact()) payoffs[pair] = value;
    }
  }
  return payoffs;
}

}  // namespace

Family::Family(std::string_view text, std::set<std::string> parameters)
    : tree_(std::make_shared<language::Tree>(language::parse(
          text, {formula::vocabulary(), "--payoff", language::Context::Ending::entries,
                 std::move(parameters), true}))) {}

std::optional<Shape> Family::shape() const {
  return tree_->entries.size() == 0 ? std::nullopt : std::optional(tree_->entries.pairs());
}

Shape Family::shape_given(std::optional<Shape> size) const {
  const language::Place place = tree_->result.place;
  if (!size && !shape())
    throw language::TextError(place, "one formula for all payoffs needs --rows and --columns");
  if (size && shape() && size != shape()) {
    throw language::TextError(place, fmt::format("the matrix is {}×{}, not {}×{}", shape()->rows,
                                                 shape()->columns, size->rows, size->columns));
  }
  return size ? *size : *shape();
}

Game Family::game(const Rational& sigma, Count horizon, const Tuning& tuning,
                  std::optional<Shape> size) const {
  size = shape_given(size);
  require_valid(*size);
  require_valid(sigma, horizon, tuning);
  formula::Uses(formula::values_in(tuning)).follow_payoffs(*tree_);
  return Game(rounded_together(
      entries_in(*tree_, {Game(Matrix<Rational>(*size)), sigma, horizon, tuning})));
}

bool Family::is_rounded_in(const Setting& setting) const {
  return !std::ranges::all_of(entries_in(*tree_, setting), &Interval::is_exact);
}

}  // namespace saddle
