// Reads the page's formulas back as a person would: from the signs and their positions, and with no
// knowledge of attributes, of invisible groups, or of where one element's text ends.
#include "saddle/reproductions/report/mathml.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include <boost/algorithm/string/replace.hpp>
#include <boost/range/adaptor/reversed.hpp>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "saddle/numeric/random.hpp"
#include "saddle/theory/formula/names.hpp"
#include "saddle/theory/formula/parsed_test.hpp"

namespace saddle::mathml_test {

using language::Node;
using language::Op;
using testing::HasSubstr;

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

// What is visible of each element up to a closing tag. Braces show where a layout places its parts.
std::vector<std::string> visible_parts(std::string_view& html) {
  static const std::map<std::string_view, const char*> layouts{
      {"mfrac", "÷{{{}}}{{{}}}"}, {"msup", "{}^{{{}}}"}, {"munder", "{}↓{{{}}}"}};
  std::vector<std::string> parts;
  while (!html.empty() && !html.starts_with("</")) {
    if (!take(html, "<")) {
      html.remove_prefix(parts.emplace_back(html.substr(0, html.find('<'))).size());
      continue;
    }
    const std::string_view tag = html.substr(0, html.find_first_of(" >"));
    html.remove_prefix(html.find('>') + 1);
    const std::vector<std::string> inner = visible_parts(html);
    html.remove_prefix(html.find('>') + 1);
    const std::string row = fmt::to_string(fmt::join(inner, ""));
    if (layouts.contains(tag)) {
      parts.push_back(fmt::format(fmt::runtime(layouts.at(tag)), inner.at(0), inner.at(1)));
    } else {
      parts.push_back(tag == "msqrt" ? "√{" + row + "}" : row);
    }
  }
  return parts;
}

std::vector<std::string> visible_lines(const std::string& html) {
  std::string_view rest = html;
  std::vector<std::string> lines = visible_parts(rest);
  std::erase(lines, "\n");
  lines.pop_back();  // the key
  for (std::string& line : lines) {
    for (const auto& [from, to] : std::map<std::string, std::string>{
             {"&lt;", "<"}, {"&gt;", ">"}, {"&#8194;", " "}, {"Τ", "T"}, {"ν", "v"}, {"Ο", "O"}})
      boost::replace_all(line, from, to);
  }
  return lines;
}

// Turns a visible line into a formula's text, by the usual conventions of mathematics.
struct Reader {
  std::map<std::string, std::string> names;  // by their looks
  std::string_view rest = {};
  int open_bars = 0;

  void expect(std::string_view sign) {
    if (!take(rest, sign)) throw std::runtime_error("cannot read " + std::string(rest));
  }

  std::string until(std::string_view close) {
    const int outer = std::exchange(open_bars, close == "|" ? 1 : 0);
    const std::string text = chain();
    open_bars = outer;
    expect(close);
    return "(" + text + ")";
  }

  std::string joint() {
    for (const char* sign : {"+", "−", "<", ">", "≤", "≥", "≠", ",", " and ", " or "}) {
      if (take(rest, sign)) return sign;
    }
    return take(rest, "=") ? "==" : "";
  }

  std::string chain() {
    std::string text = product();
    for (std::string sign = joint(); !sign.empty(); sign = joint()) text += sign + product();
    return text;
  }

  bool at_factor() {
    const std::string_view here = rest;
    const bool has_joint = !joint().empty();
    rest = here;
    return !has_joint && !rest.empty() && !(open_bars > 0 && rest.starts_with('|')) &&
           std::ranges::none_of(std::array{")", "}", "⌉", "⌋"},
                                [&](const char* close) { return rest.starts_with(close); });
  }

  std::string product() {
    std::string text = take(rest, "−") ? "-" : "";
    text += power();
    while (take(rest, "·") || take(rest, "*") || at_factor()) text += "*" + power();
    return text;
  }

  std::string power() {
    const std::string base = atom();
    return take(rest, "^{") ? base + "^" + until("}") : base;
  }

  std::string number() {
    const auto digits = [&] {
      std::string text(rest.substr(0, rest.find_first_not_of("0123456789.")));
      rest.remove_prefix(text.size());
      return text;
    };
    std::string text = digits();
    const std::string_view here = rest;
    const bool is_raised = take(rest, "×10^{");
    if (!is_raised && !take(rest, "e")) return text;
    const std::string sign = take(rest, "−") ? "-" : "";
    const std::string exponent = digits();
    if (is_raised) expect("}");
    if (exponent.empty()) rest = here;
    if (!exponent.empty() && rest.starts_with("^{")) throw std::runtime_error("a power of what?");
    return exponent.empty() ? text : text + "e" + sign + exponent;
  }

  // It takes in the whole product that follows it.
  std::string fold(const std::string& name) {
    std::string range;
    for (const std::string word : {"rows", "columns", "pairs"}) {
      if (range.empty() && take(rest, word)) range = " over " + word;
    }
    if (range.empty()) expect("Δ>0");
    if (take(rest, ",")) {
      range += " where " + until("}");
    } else {
      expect("}");
    }
    return name + "(" + product() + range + ")";
  }

  std::string atom() {
    if (rest.find_first_of("0123456789") == 0) return number();
    if (take(rest, "(")) return until(")");
    if (take(rest, "|")) return "abs" + until("|");
    if (take(rest, "⌈")) return "ceil" + until("⌉");
    if (take(rest, "⌊")) return "floor" + until("⌋");
    if (take(rest, "√{")) return "sqrt" + until("}");
    if (take(rest, "÷{")) {
      const std::string above = until("}");
      expect("{");
      return above + "/" + until("}");
    }
    if (take(rest, "∑↓{")) return fold("sum");
    // In this order, a word comes before those that start it.
    for (const auto& [look, name] : boost::adaptors::reverse(names)) {
      if (!take(rest, look)) continue;
      if (take(rest, "↓{")) return fold(name);
      const auto known = formula::vocabulary().names.find(name);
      const bool may_be_called = known == formula::vocabulary().names.end() ||
                                 known->second.is<language::Function>() ||
                                 known->second.is<language::Fold>();
      return may_be_called && take(rest, "(") ? name + until(")") : name;
    }
    throw std::runtime_error("cannot read " + std::string(rest));
  }

  std::string line(std::string_view text) {
    rest = text;
    std::string read = chain();
    if (!rest.empty()) throw std::runtime_error("cannot read " + std::string(rest));
    return read;
  }
};

std::string read_back(const std::string& html) {
  const std::map<std::string, std::string> usual{
      {"sigma", "σ"}, {"delta", "δ"}, {"pi", "π"}, {"gap", "Δ"}, {"nash_gap", "Δ^{∗}"}};
  Reader reader{{{"O", "O"}}};
  for (const auto& [name, entry] : formula::vocabulary().names)
    reader.names[usual.contains(name) ? usual.at(name) : name] = name;
  const std::vector<std::string> lines = visible_lines(html);
  std::vector<std::string> starts{""};
  std::vector<std::string_view> bodies(lines.begin(), lines.end());
  for (std::size_t index = 1; index < lines.size(); ++index) {
    std::string_view& body = bodies[index];
    if (take(body, "if")) {
      starts.emplace_back("assume ");
    } else if (take(body, "where")) {
      const std::string look(body.substr(0, body.find('=')));
      body.remove_prefix(look.size() + 1);
      starts.push_back((reader.names[look] = fmt::format("defined{}", index)) + " = ");
    }
  }
  std::string text;
  for (std::size_t index = 1; index < lines.size(); ++index)
    text += starts.at(index) + reader.line(bodies[index]) + "; ";
  // R is the regret, unless the page defines it.
  if (!reader.names.contains("R")) take(bodies[0], "R≤");
  return text + reader.line(bodies[0]);
}

// The tree, with numbers by value and definitions by position. A fraction's bar cannot tell a/b/c
// from a/(b*c), nor a*b/c from (a*b)/c, so neither does this.
std::string shape_of(const Node& node) {
  if (node.op == Op::number) return node.number.str();
  if (node.op == Op::definition) return fmt::format("#{}", node.definition);
  const auto product = [](const std::vector<std::string>& factors) {
    return factors.size() == 1 ? factors[0] : fmt::format("*({})", fmt::join(factors, " "));
  };
  std::vector<std::string> parts;
  if (node.op != Op::factors) {
    for (const Node& operand : node.operands) parts.push_back(operand.join + shape_of(operand));
    return fmt::format("{}:{}{}({})", static_cast<int>(node.op),
                       node.name != nullptr ? node.text : "",
                       node.domain != nullptr ? node.domain->word : "", fmt::join(parts, " "));
  }
  for (auto next = node.operands.begin(); next != node.operands.end();) {
    std::vector<std::string> above;
    std::vector<std::string> below;
    for (; next != node.operands.end() && next->join != "/"; ++next)
      above.push_back(shape_of(*next));
    for (; next != node.operands.end() && next->join == "/"; ++next)
      below.push_back(shape_of(*next));
    if (!below.empty()) above = {"/(" + product(above) + " " + product(below) + ")"};
    parts.insert(parts.end(), above.begin(), above.end());
  }
  return product(parts);
}

std::string shape_of(const language::Tree& tree) {
  std::string shape = (tree.has_unknown_constant ? "O " : "") + shape_of(tree.result);
  for (const auto& definition : tree.definitions) shape += "; " + shape_of(definition.value);
  for (const auto& each : tree.assumptions) shape += "; if " + shape_of(each.condition);
  return shape;
}

testing::AssertionResult reads_back(const std::string& text) {
  const Rational delta = Rational(1) / 10;
  const Bound bound = text.find("delta") == std::string::npos
                          ? typed_bound(text, etc())
                          : high_probability_bound(text, delta, etc());
  const std::string html = formula_html(bound);
  std::string read;
  try {
    read = read_back(html);
    if (shape_of(formula::parse(read, formula::Ending::number, {"k", "delta"})) ==
        shape_of(*Statement(bound).written))
      return testing::AssertionSuccess();
  } catch (const std::exception& error) {
    read += fmt::format(" ({})", error.what());
  }
  return testing::AssertionFailure() << fmt::format("{}\nlooks like {}\nand reads as {}", text,
                                                    fmt::join(visible_lines(html), "; "), read);
}

// Formulas whose names are chosen to be mistaken for each other.
struct Drawer {
  Random random;
  std::vector<std::string> names = {"T", "m", "l", "v", "e", "sigma", "delta", "maximin"};

  std::string any_of(const std::vector<std::string>& words) {
    return words[random.index(words.size())];
  }

  // Fills in a form from left to right: $ is a number, @ one inside a fold, and ? a condition.
  std::string filled(const std::string& form, int depth, bool in_fold) {
    std::string text;
    for (const char letter : form) {
      if (letter == '$' || letter == '@') {
        text += number(depth - 1, in_fold || letter == '@');
      } else if (letter == '?') {
        text += filled(any_of({"@ < @", "@ == @ != @", "@ >= @ or @ > @ and @ <= @",
                               "(@ < @ or @ < @) and @ > @"}),
                       std::min(depth - 1, 2), in_fold);
      } else {
        text += letter;
      }
    }
    return text;
  }

  std::string number(int depth, bool in_fold) {
    if (depth > 0 && random.index(5) > 0) {
      return filled(any_of({"$*$", "$*$*$", "$/$", "$+$", "$-$", "-$", "$^$", "($)", "($)^($)",
                            "abs($)", "ln($)", "sqrt($)", "ceil($)", "floor($)", "max($, $)",
                            "sum(@)", "min(@ over pairs)", "max(@ where ?)"}),
                    depth, in_fold);
    }
    if (random.index(4) == 0) return any_of({"2", "10", "0.5", "1e3", "1e9", "2.5e-7"});
    return any_of(in_fold && random.index(2) == 0
                      ? std::vector<std::string>{"gap", "nash_gap", "row_min"}
                      : names);
  }

  std::string whole() {
    std::string text;
    std::vector<std::string> unused{"R", "O",  "lam", "λ", "δ",    "Τ",       "ν",    "Ο",
                                    "n", "Tm", "mT",  "x", "Δmin", "maximin", "rows", "x2"};
    for (std::size_t count = random.index(5); count > 0; --count) {
      const std::string name = any_of(unused);
      std::erase(unused, name);
      text += name + filled(" = $; ", 2, false);
      names.insert(names.end(), 2, name);
    }
    if (random.index(4) == 0) text += filled("assume $ <= $; ", 2, false);
    const bool has_order = std::ranges::count(names, "O") == 0 && random.index(5) == 0;
    return text + filled(has_order ? "O($)" : "$", 5, false);
  }
};

TEST(Mathml, FormulasThatOnceMisledReadBack) {
  for (const char* text :
       {"1e3^2", "1e9^2", "2*e - 3", "sum(nash_gap*T)", "sum(nash_gap^2)", "abs(T*abs(m)*l)",
        "abs(T)*m*abs(l)", "R = 2; R*T", "O = 2; O*(T + 1)", "lam = 1; λ = 2; lam + λ",
        "δ = 2; δ*delta", "Tm = 2; T*m + Tm", "n = 2; l*n*(T + 1)", "Τ = 2; Τ - T", "-(T*m)",
        "x = maximin; maximin = 2; x*maximin", "sum(row_min over rows where T < 1 or T > 2)"}) {
    EXPECT_TRUE(reads_back(text));
  }
}

TEST(Mathml, ARandomFormulaReadsBackAsTheSameTree) {
  for (Count index = 0; index < 3000; ++index)
    ASSERT_TRUE(reads_back(Drawer{Random(1, index)}.whole()));
}

TEST(Mathml, ExplainsEachNameOnce) {
  const auto key = [](const Bound& bound) {
    const std::string html = formula_html(bound);
    std::string_view items = std::string_view(html).substr(html.find("<li>"));
    return visible_parts(items);
  };
  EXPECT_THAT(key(typed_bound("R = l; assume m > 1; sum(R*l*log(gap))", ae())),
              testing::ElementsAre(
                  "R the expected gap regret of ae",
                  "∑↓{Δ&gt;0} the sum over the pairs of a row and a column whose gap is positive",
                  "l the number of columns", "log(x) the natural logarithm",
                  "Δ a pair's gap, its column's greatest entry minus its row's least",
                  "m the number of rows", "R^{′} what the formula calls R"));
  EXPECT_THAT(key(typed_bound("sum(1)", ae())), testing::Contains(HasSubstr("Δ a pair's gap")));
  for (const auto& [name, entry] : formula::vocabulary().names) {
    const bool is_called = entry.is<language::Function>() || entry.is<language::Fold>();
    const std::string text = "sum(" + name + (is_called ? "(T))" : ")");
    EXPECT_THAT(key(high_probability_bound(text, Rational(1) / 2, etc())),
                testing::Contains(HasSubstr(entry.meaning)));
  }
}

}  // namespace saddle::mathml_test
