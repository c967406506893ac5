// Random formulas. Each is drawn as text together with its value, so the reference has no parser.
#include <functional>
#include <numeric>
#include <string>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "precise.hpp"
#include "saddle/solver/solve.hpp"
#include "saddle/theory/formula/parsed_test.hpp"

namespace saddle::properties {
namespace {

using language::Axes;

struct Drawn {
  std::string text;
  std::function<Precise(Pair)> value;
};

class FormulaDrawer {
 public:
  explicit FormulaDrawer(const Setting& setting) : setting_(setting), game_(setting.game) {}

  // Every function is kept within its domain, and every number below 10⁵⁰ or so.
  Drawn draw(int depth, Axes set = {}) const {
    if (depth == 0) return leaf(set);
    const int choice = *from(0, 15);
    if (choice >= 13) return fold(depth, choice - 13, set);
    const Drawn x = draw(depth - 1, set);
    const Drawn y = draw(*from(0, depth - 1), set);
    using P = const Precise&;
    const std::vector<std::pair<const char*, Precise (*)(P, P)>> forms{
        {"({0})+({1})", [](P a, P b) { return a + b; }},
        {"({0})-({1})-1", [](P a, P b) { return a - b - 1; }},
        {"({0})*-({1})", [](P a, P b) { return -a * b; }},
        {"({0})/(1+({1})^2)/3", [](P a, P b) { return a / (1 + b * b) / 3; }},
        {"-({0})^3", [](P a, P /*b*/) { return -a * a * a; }},
        {"(0.5+abs({0}))^min(2,abs({1}))^2",
         [](P a, P b) {
           const Precise capped = std::min<Precise>(2, abs(b));
           return exp(log(abs(a) + 0.5) * capped * capped);
         }},
        {"(abs({0})+1)^(-3/2)", [](P a, P /*b*/) { return 1 / (abs(a) + 1) / sqrt(abs(a) + 1); }},
        {"ln(0.25+abs({0}))", [](P a, P /*b*/) { return log(abs(a) + 0.25); }},
        {"log2(1+abs({0}))", [](P a, P /*b*/) { return log(abs(a) + 1) / log(Precise(2)); }},
        {"exp(max(-9,min({0},9)))",
         [](P a, P /*b*/) { return exp(std::clamp<Precise>(a, -9, 9)); }},
        {"sqrt(4+abs({0}))", [](P a, P /*b*/) { return sqrt(abs(a) + 4); }},
        {"ceil({0}+sqrt(1.1))", [](P a, P /*b*/) { return ceil(a + sqrt(Precise("1.1"))); }},
        {"floor({0}+sqrt(1.3))", [](P a, P /*b*/) { return floor(a + sqrt(Precise("1.3"))); }}};
    const auto& [pattern, function] = forms.at(choice);
    return {fmt::format(fmt::runtime(pattern), x.text, y.text),
            [x, y, apply = function](Pair pair) { return apply(x.value(pair), y.value(pair)); }};
  }

 private:
  Drawn leaf(Axes set) const {
    const auto fixed = [](const Precise& value) { return [value](Pair) { return value; }; };
    static const Precise e = exp(Precise(1));
    static const Precise pi = 4 * atan(Precise(1));
    const int digits = *from(0, 99);
    const Rational value = game_.payoffs()[game_.saddle_points()[0]];
    std::vector<Drawn> leaves{
        {fmt::format("{}e-1", digits), fixed(Precise(digits) / 10)},
        {"T", fixed(setting_.horizon)},
        {"σ", fixed(precise(setting_.sigma))},
        {"N", fixed(game_.size())},
        {"e", fixed(e)},
        {"pi", fixed(pi)},
        {"log10(T)", fixed(log(Precise(setting_.horizon)) / log(Precise(10)))},
        {"(maximin+minimax)", fixed(precise(2 * value))}};
    if (set.any() && *from(0, 1) == 0) leaves.clear();
    if (set.row)
      leaves.push_back({"row_min", [this](Pair pair) {
                          return precise(std::ranges::min(game_.payoffs().row(pair.row)));
                        }});
    if (set.column)
      leaves.push_back(
          {"column_max", [this](Pair pair) { return precise(game_.column_maximum(pair.column)); }});
    if (set.row && set.column) {
      leaves.push_back({"Δ", [this](Pair pair) { return precise(game_.gap(pair)); }});
      leaves.push_back({"nash_gap", [this, value](Pair pair) {
                          return precise(value - game_.payoffs()[pair]);
                        }});
    }
    return leaves.at(*from(0, static_cast<int>(leaves.size()) - 1));
  }

  // The reference caches nothing. Its min has no condition and runs over all, so it is never empty.
  Drawn fold(int depth, int choice, Axes outer) const {
    const int domain = *from(choice == 2 ? 1 : 0, 3);
    const Axes sets{domain != 3, domain != 2};
    const Drawn body = draw(depth - 1, outer.with(sets));
    const Drawn test = draw(*from(0, depth - 1), outer.with(sets));
    const auto counts = [=, this](Pair at, Pair pair) {
      return (sets.row || pair.row == at.row) && (sets.column || pair.column == at.column) &&
             (domain != 0 || game_.gap(pair) > 0) &&
             (choice == 2 || test.value(pair) > sqrt(Precise("1.7")));
    };
    const auto value = [=, this](Pair at) {
      std::vector<Precise> terms;
      for (const Pair pair : game_.pairs()) {
        if (counts(at, pair)) terms.push_back(body.value(pair));
      }
      if (choice == 0 || terms.empty())
        return std::accumulate(terms.begin(), terms.end(), Precise(0));
      return choice == 1 ? std::ranges::max(terms) : std::ranges::min(terms);
    };
    return {fmt::format("{}({}{}{})", std::array{"sum", "max", "min"}.at(choice), body.text,
                        std::array{"", " over pairs", " over rows", " over columns"}.at(domain),
                        choice == 2 ? "" : fmt::format(" where {}>sqrt(1.7) or 1>2", test.text)),
            value};
  }

  const Setting& setting_;
  const Game& game_;
};

bool same_tree(const language::Node& x, const language::Node& y) {
  return x.op == y.op && x.name == y.name && x.domain == y.domain && x.join == y.join &&
         x.number == y.number &&
         std::equal(x.operands.begin(), x.operands.end(), y.operands.begin(), y.operands.end(),
                    same_tree);
}

TEST(Formulas, PrintThenParseGivesTheSameTree) {
  for_all(300, [] {
    const Setting setting = *settings({.largest = {2, 2}});
    const FormulaDrawer drawer(setting);
    const std::string last = drawer.draw(*from(0, 4)).text;
    const bool is_order = *from(0, 1) == 0;
    const language::Tree tree = formula::parse(fmt::format(
        "assume {}<=1; {}({})", drawer.draw(*from(0, 2)).text, is_order ? "O" : "", last));
    RC_LOG() << text_of(tree);
    const language::Tree again = formula::parse(text_of(tree));
    RC_ASSERT(same_tree(again.result, tree.result));
    RC_ASSERT(same_tree(again.assumptions.at(0).condition, tree.assumptions.at(0).condition));
    RC_ASSERT(again.has_unknown_constant == is_order);
  });
}

TEST(Formulas, TheEnclosureContainsAnIndependentValue) {
  for_all(500, [] {
    const Setting setting = *settings({.largest = {3, 3}, .horizon_digits = 3});
    const FormulaDrawer drawer(setting);  // it must outlive what it draws
    const Drawn drawn = drawer.draw(*from(1, 3));
    RC_LOG() << drawn.text;
    const Precise value = drawn.value({});
    const Precise size = 1 + abs(value);
    RC_PRE(bool{size < Precise("1e50")});
    const Interval enclosure = formula::evaluate(formula::parse(drawn.text), setting);
    // The slack is for the reference's own rounding.
    RC_ASSERT(bool{precise(enclosure.lower()) <= value + size * Precise("1e-120")});
    RC_ASSERT(bool{precise(enclosure.upper()) >= value - size * Precise("1e-120")});
    RC_ASSERT(bool{precise(enclosure.upper() - enclosure.lower()) <= size * Precise("1e-10")});
  });
}

// Complementary slackness, and the order of the three values, hold in every game.
TEST(Formulas, SharesAndGapsAreThoseOfAnEquilibrium) {
  const language::Tree fact = formula::parse(
      "sum(row_share over rows) == 1 == sum(column_share over columns)"
      " and sum(row_share*column_share*payoff over pairs) == v and maximin <= v <= minimax"
      " and max(abs(row_share*row_gap) over rows) == 0 == min(row_gap over rows)"
      " and max(abs(column_share*column_gap) over columns) == 0 == min(column_gap over columns)"
      " and max(abs(v - row_gap - sum(column_share*payoff over columns)) over rows) == 0",
      formula::Ending::condition);
  for_all(200, [&] {
    const Shape shape{static_cast<std::size_t>(*from(1, 4)), static_cast<std::size_t>(*from(1, 4))};
    const Game game(tabulate(shape, [](Pair) { return Rational(*from(-99, 99)); }));
    const Uniqueness unique = uniqueness(game, solve(game));
    RC_PRE(unique.row && unique.column);
    RC_ASSERT(formula::truth_of(fact, fact.result, {game, 1, 1}).holds);
  });
}

}  // namespace
}  // namespace saddle::properties
