// Random formulas. Each is drawn as text together with its value, so the reference has no parser.
#include <functional>
#include <string>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "precise.hpp"
#include "saddle/theory/formula/evaluate.hpp"

namespace saddle::properties {
namespace {

struct Drawn {
  std::string text;
  std::function<Precise(Pair)> value;
};

class FormulaDrawer {
 public:
  explicit FormulaDrawer(const Setting& setting) : setting_(setting), game_(setting.game) {}

  // Every function is kept within its domain, and every number below 10⁵⁰ or so.
  Drawn draw(int depth, bool has_pair) const {
    if (depth == 0) return leaf(has_pair);
    const int choice = *from(0, 15);
    if (choice >= 13) return over_pairs(depth, choice - 13);
    const Drawn x = draw(depth - 1, has_pair);
    const Drawn y = draw(*from(0, depth - 1), has_pair);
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
  Drawn leaf(bool has_pair) const {
    const auto fixed = [](const Precise& value) { return [value](Pair) { return value; }; };
    static const Precise e = exp(Precise(1));
    static const Precise pi = 4 * atan(Precise(1));
    const int digits = *from(0, 99);
    const Rational value = game_.payoffs()[game_.saddle_points()[0]];
    const std::vector<Drawn> leaves{
        {fmt::format("{}e-1", digits), fixed(Precise(digits) / 10)},
        {"T", fixed(setting_.horizon)},
        {"σ", fixed(precise(setting_.sigma))},
        {"N", fixed(game_.size())},
        {"e", fixed(e)},
        {"pi", fixed(pi)},
        {"Δ", [this](Pair pair) { return precise(game_.gap(pair)); }},
        {"nash_gap", [this, value](Pair pair) { return precise(value - game_.payoffs()[pair]); }}};
    return leaves.at(has_pair && *from(0, 1) == 0 ? *from(6, 7) : *from(0, 5));
  }

  Drawn over_pairs(int depth, int choice) const {
    const Drawn body = draw(depth - 1, true);
    const Drawn test = draw(*from(0, depth - 1), true);
    std::optional<Precise> result;
    for (const Pair pair : game_.pairs()) {
      const bool is_kept = test.value(pair) > sqrt(Precise("1.7")) || game_.gap(pair) <= 1;
      if (game_.gap(pair) == 0 || !is_kept) continue;
      const Precise x = choice == 2 ? -body.value(pair) : body.value(pair);
      if (result) result = choice == 0 ? *result + x : std::max(*result, x);
      if (!result) result = x;
    }
    RC_PRE(result.has_value() || choice != 2);
    return {fmt::format("{}({} where {}>sqrt(1.7) or gap<=1)",
                        std::array{"sum", "max", "min"}.at(choice), body.text, test.text),
            [x = result.value_or(0) * (choice == 2 ? -1 : 1)](Pair) { return x; }};
  }

  const Setting& setting_;
  const Game& game_;
};

bool same_tree(const formula::Node& x, const formula::Node& y) {
  return x.op == y.op && x.name == y.name && x.join == y.join && x.number == y.number &&
         std::equal(x.operands.begin(), x.operands.end(), y.operands.begin(), y.operands.end(),
                    same_tree);
}

TEST(Formulas, PrintThenParseGivesTheSameTree) {
  for_all(300, [] {
    const Setting setting = *settings({.largest = {2, 2}});
    const formula::Tree tree = formula::parse(FormulaDrawer(setting).draw(*from(0, 4), false).text);
    RC_LOG() << formula::text_of(tree);
    RC_ASSERT(same_tree(formula::parse(formula::text_of(tree)).result, tree.result));
  });
}

TEST(Formulas, TheEnclosureContainsAnIndependentValue) {
  for_all(500, [] {
    const Setting setting = *settings({.largest = {3, 3}, .horizon_digits = 3});
    const Drawn drawn = FormulaDrawer(setting).draw(*from(1, 3), false);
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

}  // namespace
}  // namespace saddle::properties
