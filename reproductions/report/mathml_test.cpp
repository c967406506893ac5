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
  static const std::map<std::string_view, const char*> frames{
      {"msqrt", "√{"}, {"mtable", "▦{"}, {"mtr", "{"}, {"mtd", "{"}};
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
      parts.push_back(frames.contains(tag) ? frames.at(tag) + row + "}" : row);
    }
  }
  return parts;
}

// With the letters that look alike made the same.
std::string as_seen(std::string text) {
  for (const auto& [from, to] : std::map<std::string, std::string>{
           {"&lt;", "<"}, {"&gt;", ">"}, {"&#8194;", " "}, {"Τ", "T"}, {"ν", "v"}, {"Ο", "O"}})
    boost::replace_all(text, from, to);
  return text;
}

std::vector<std::string> visible_lines(std::string_view html) {
  html = html.substr(0, html.find("<ul"));
  std::vector<std::string> lines = visible_parts(html);
  std::erase(lines, "\n");
  std::ranges::transform(lines, lines.begin(), as_seen);
  return lines;
}

std::vector<std::string> visible_key(std::string_view html) {
  html.remove_prefix(html.find("<li>"));
  return visible_parts(html);
}

// Turns a visible line into a formula's text, by the usual conventions of mathematics.
struct Reader {
  std::map<std::string, std::string> names;  // by their looks
  std::string_view rest = {};
  int open_bars = 0;
  int roots = 0;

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
           std::ranges::none_of(std::array{")", "]", "}", "⌉", "⌋", " for ", " from ", " to "},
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

  // A sum, max or min takes in the whole product that follows it, and any other only a bracket.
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
    if (formula::vocabulary().find(name)->is<language::Fold>())
      return name + "(" + product() + range + ")";
    expect("(");
    return name + "(" + until(")") + range + ")";
  }

  // Its unknown is named after its uses.
  std::string root() {
    std::string_view ahead = rest;
    for (int depth = 0; depth > 0 || !take(ahead, " for "); ahead.remove_prefix(1))
      depth += (ahead.at(0) == '(' ? 1 : 0) - (ahead.at(0) == ')' ? 1 : 0);
    const std::string look(ahead.substr(0, ahead.find(" from ")));
    const std::string unknown = fmt::format("unknown{}", ++roots);
    const auto outer = names;
    names[look] = unknown;
    const std::string function = until(" for " + look + " from ");
    names = outer;
    const std::string from = until(" to ");
    return fmt::format("root({} for {} from {} to {})", function, unknown, from, until(")"));
  }

  // Each of what stands in braces.
  std::string cells(bool are_rows) {
    std::vector<std::string> all;
    while (take(rest, "{")) all.push_back(are_rows ? cells(false) : until("}"));
    expect("}");
    return fmt::format("[{}]", fmt::join(all, ","));
  }

  std::string atom() {
    if (rest.find_first_of("0123456789") == 0) return number();
    if (take(rest, "(▦{")) {
      std::string matrix = cells(true);
      expect(")");
      return matrix;
    }
    if (take(rest, "(")) return until(")");
    if (take(rest, "[")) return "[" + until("]") + "]";
    if (take(rest, "root(")) return root();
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
    for (const auto& each : boost::adaptors::reverse(names)) {
      if (!take(rest, each.first)) continue;
      const std::string name = each.second;  // a copy, since a root changes the names
      if (take(rest, "↓{")) return fold(name);
      const language::Name* const known = formula::vocabulary().find(name);
      const bool may_be_called = known == nullptr || known->is_called();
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

// The claim's formula, each value that is set, and the family. A parameter p is called p_.
std::vector<std::string> read_back(const std::string& html) {
  const std::map<std::string, std::string> usual{
      {"sigma", "σ"}, {"inf", "∞"}, {"pi", "π"}, {"gap", "Δ"}, {"nash_gap", "Δ^{∗}"}};
  Reader reader{{{"O", "O"}, {"not", "not"}}};
  for (const auto& [name, entry] : formula::vocabulary().names)
    reader.names[usual.contains(name) ? usual.at(name) : name] = name;
  for (const std::string& item : visible_key(html)) {
    const std::string look = as_seen(item.substr(0, item.find(' ')));
    std::string_view meaning = std::string_view(item).substr(item.find(' '));
    if (take(meaning, " the parameter ")) reader.names[look] = std::string(meaning) + "_";
    if (take(meaning, " the chance that a run may exceed")) reader.names[look] = "delta_";
  }
  const std::vector<std::string> lines = visible_lines(html);
  std::vector<std::string> starts{""};  // empty where another formula begins
  std::vector<std::string_view> bodies(lines.begin(), lines.end());
  std::vector<std::string> texts;
  std::vector<std::string> subjects{""};
  for (std::size_t index = 1; index < lines.size(); ++index) {
    std::string_view& body = bodies[index];
    const auto subject = [&] {
      std::string look(body.substr(0, body.find('=')));
      body.remove_prefix(look.size() + 1);
      return look;
    };
    if (take(body, "if")) {
      starts.emplace_back("assume ");
    } else if (take(body, "for every")) {
      starts.emplace_back(take(body, " whole") ? "for whole " : "for ");
    } else if (take(body, "where")) {
      starts.push_back((reader.names[subject()] = fmt::format("defined{}", index)) + " = ");
    } else if (take(body, "with") || take(body, "on games with")) {
      starts.emplace_back();
      subjects.push_back(reader.names.at(subject()) + ":");
    }
  }
  take(bodies[0], "R≤");
  std::size_t last = 0;  // the length of the last expression, which stands first on the page
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::string text = reader.line(bodies[index]);
    if (starts.at(index).empty()) {
      texts.push_back(subjects.at(texts.size()) + text);
      last = text.size();
    } else {
      texts.back().insert(texts.back().size() - last, starts[index] + text + "; ");
    }
  }
  return texts;
}

// The tree, with numbers by value, and definitions and unknowns by position. A fraction's bar
// cannot tell a/b/c from a/(b*c), nor a*b/c from (a*b)/c, so neither does this.
std::string shape_of(const Node& node, std::vector<std::size_t> unknowns = {}) {
  if (node.op == Op::root) unknowns.push_back(node.operands[1].id);
  if (node.op == Op::unknown)
    return fmt::format("?{}", std::ranges::find(unknowns, node.definition) - unknowns.begin());
  if (node.op == Op::parameter) return node.parameter() + (node.text.ends_with('_') ? "" : "_");
  if (node.op == Op::number) return node.number.str();
  if (node.op == Op::definition) return fmt::format("#{}", node.definition);
  const auto product = [](const std::vector<std::string>& factors) {
    return factors.size() == 1 ? factors[0] : fmt::format("*({})", fmt::join(factors, " "));
  };
  std::vector<std::string> parts;
  if (node.op != Op::factors) {
    for (const Node& operand : node.operands)
      parts.push_back(operand.join + shape_of(operand, unknowns));
    return fmt::format("{}:{}{}({})", static_cast<int>(node.op),
                       node.name != nullptr ? node.text : "",
                       node.domain != nullptr ? node.domain->word : "", fmt::join(parts, " "));
  }
  for (auto next = node.operands.begin(); next != node.operands.end();) {
    std::vector<std::string> above;
    std::vector<std::string> below;
    for (; next != node.operands.end() && next->join != "/"; ++next)
      above.push_back(shape_of(*next, unknowns));
    for (; next != node.operands.end() && next->join == "/"; ++next)
      below.push_back(shape_of(*next, unknowns));
    if (!below.empty()) above = {"/(" + product(above) + " " + product(below) + ")"};
    parts.insert(parts.end(), above.begin(), above.end());
  }
  return product(parts);
}

std::string shape_of(const language::Tree& tree) {
  std::string shape = (tree.has_unknown_constant ? "O " : "") + shape_of(tree.result);
  for (const auto& definition : tree.definitions) shape += "; " + shape_of(definition.value);
  for (const auto& each : tree.assumptions) shape += "; if " + shape_of(each.condition);
  for (const Node& entry : tree.entries) shape += ", " + shape_of(entry);
  shape += fmt::format(" in {} rows", tree.entries.rows());
  for (const language::Range& range : tree.ranges) {
    shape += (range.is_whole ? "; whole " : "; for ") + shape_of(range.subject());
    const std::vector<Node>& sides = range.condition.operands;
    for (std::size_t side = 0; side < sides.size(); ++side) {
      if (side == range.position) continue;
      const std::string& sign = sides[std::max(side, range.position)].join;
      shape += (side < range.position) == (sign[0] == '<') ? " above" : " below";
      shape += sign.substr(1) + shape_of(sides[side]);
    }
  }
  return shape;
}

struct Typed {
  std::string bound;
  std::string set = {};
  std::string payoff = {};
  bool has_tail = false;

  std::vector<language::Assignment> assignments() const {
    if (set.empty()) return {};
    return language::parse_assignments(set, {formula::vocabulary()});
  }

  Statement statement() const {
    Parameters given;
    std::set<std::string> names;
    for (const auto& each : assignments()) given.emplace(*names.insert(each.parameter).first, 1);
    Statement made = typed_statement(
        bound, {etc(), Regret::gap, has_tail ? std::optional(Rational(1) / 10) : std::nullopt},
        given);
    for (const ParameterSpec& range : made.ranges) names.insert(range.name);
    if (!payoff.empty()) made.set_family(Family(payoff, names));
    return made;
  }
};

testing::AssertionResult reads_back(const Typed& typed) {
  const Statement statement = typed.statement();
  std::vector shapes{shape_of(*statement.written)};
  for (const auto& each : typed.assignments())
    shapes.push_back(each.parameter + "_:" + shape_of(each.values[0]));
  if (statement.family) shapes.push_back("payoff:" + shape_of(statement.family->tree()));
  const std::string html = formula_html(statement, typed.set);
  std::vector<std::string> read;
  try {
    read = read_back(html);
    std::vector<std::string> found;
    for (const std::string& text : read) {
      const std::size_t start = text.find(':') + 1;  // or 0
      const auto ending = start == 0 ? formula::Ending::number : formula::Ending::entries;
      const language::Tree tree =
          language::parse(text.substr(start),
                          {.vocabulary = formula::vocabulary(), .ending = ending, .is_open = true});
      found.push_back(text.substr(0, start) + shape_of(tree));
    }
    if (found == shapes) return testing::AssertionSuccess();
  } catch (const std::exception& error) {
    read.emplace_back(error.what());
  }
  return testing::AssertionFailure()
         << fmt::format("{} | {} | {}\nlooks like {}\nand reads as {}", typed.bound, typed.set,
                        typed.payoff, fmt::join(visible_lines(html), "; "), fmt::join(read, " | "));
}

// Formulas whose names are chosen to be mistaken for each other.
struct Drawer {
  Random random;
  std::vector<std::string> names = {"T", "m", "l", "v", "e", "sigma", "inf", "maximin"};
  std::vector<std::string> unused = {"R",   "O",  "lam", "λ", "δ",    "Τ",       "ν",    "Ο",
                                     "n",   "Tm", "mT",  "x", "Δmin", "maximin", "rows", "x2",
                                     "eta", "η",  "nu",  "i", "f",    "inf"};

  std::string any_of(const std::vector<std::string>& words) {
    return words[random.index(words.size())];
  }

  std::string new_name() {
    std::string name = any_of(unused);
    std::erase(unused, name);
    return name;
  }

  // Fills in a form from left to right: $ is a number and ? a condition, and @ and & are those
  // inside a fold.
  std::string filled(const std::string& form, int depth, bool in_fold) {
    std::string text;
    for (const char letter : form) {
      if (letter == '$' || letter == '@') {
        text += number(depth - 1, in_fold || letter == '@');
      } else if (letter == '?' || letter == '&') {
        text += filled(any_of({"$ < $", "$ == $ != $", "$ >= $ or $ > $ and $ <= $",
                               "($ < $ or $ < $) and $ > $", "not $ < $ and $ > $",
                               "not not ($ < $ or not $ > $)"}),
                       std::min(depth - 1, 2), in_fold || letter == '&');
      } else {
        text += letter;
      }
    }
    return text;
  }

  std::string root(int depth, bool in_fold) {
    const std::string unknown = any_of({"x", "n", "R", "eta", "η", "maximin"});
    names.insert(names.end(), 4, unknown);
    const std::string start = filled("root($ for " + unknown, depth, in_fold);
    names.resize(names.size() - 4);
    return start + filled(" from $ to $)", depth - 1, in_fold);
  }

  std::string number(int depth, bool in_fold) {
    if (depth > 0 && random.index(25) == 0) return root(depth, in_fold);
    if (depth > 0 && in_fold && random.index(6) == 0) {
      return filled(any_of({"rank($)", "argmax($ where ?)", "softmax($ over rows where ?)",
                            "project($ over pairs)", "optimal($)", "optimal($ over columns)",
                            "transposed($)"}),
                    depth, true);
    }
    if (depth > 0 && random.index(5) > 0) {
      return filled(any_of({"$*$",
                            "$*$*$",
                            "$/$",
                            "$+$",
                            "$-$",
                            "-$",
                            "$^$",
                            "($)",
                            "($)^($)",
                            "abs($)",
                            "ln($)",
                            "sqrt($)",
                            "ceil($)",
                            "floor($)",
                            "max($, $)",
                            "sum(@)",
                            "min(@ over pairs)",
                            "max(@ where &)",
                            "[?]",
                            "if(?, $, $)",
                            "mod($, $)",
                            "kl($, $)"}),
                    depth, in_fold);
    }
    if (random.index(4) == 0) return any_of({"2", "10", "0.5", "1e3", "1e9", "2.5e-7"});
    return any_of(in_fold && random.index(2) == 0
                      ? std::vector<std::string>{"gap", "nash_gap", "row_min", "row"}
                      : names);
  }

  // Each limit names T, or it would be evaluated at once. A range may hide a name of its limits.
  std::string range(const std::string& name) {
    std::erase(names, name);
    const std::string form =
        any_of({"0 < # <= $*T", "T - $ >= # > 1", "# < T + $", "T/$ <= #", "T > #"});
    return any_of({"for ", "for whole "}) +
           boost::replace_all_copy(filled(form, 2, false), "#", name) + "; ";
  }

  Typed whole() {
    Typed typed{.bound = "", .has_tail = random.index(2) == 0};
    if (typed.has_tail) names.emplace_back("delta");
    for (std::size_t count = random.index(3); count > 0; --count) {
      const std::string name = new_name();
      names.insert(names.end(), 2, name);
      typed.set += name + filled(" = $; ", 2, false);
    }
    std::vector<std::string> shared = names;  // with the family
    for (std::size_t count = random.index(5); count > 0; --count) {
      const std::string name = new_name();
      const bool is_range = random.index(3) == 0;
      typed.bound += is_range ? range(name) : name + filled(" = $; ", 2, false);
      names.insert(names.end(), 2, name);
      if (is_range) shared.push_back(name);
    }
    if (random.index(4) == 0) typed.bound += filled("assume ?; ", 3, false);
    const bool has_order = std::ranges::count(names, "O") == 0 && random.index(5) == 0;
    typed.bound += filled(has_order ? "O($)" : "$", 5, false);
    if (random.index(3) > 0) return typed;
    names = shared;
    typed.payoff = filled("x = $; ", 2, true);
    names.insert(names.end(), 2, "x");
    typed.payoff += filled(any_of({"$", "[[$, $]]", "[[$], [$]]", "[[$, $], [$, $]]"}), 3, true);
    return typed;
  }
};

TEST(Mathml, FormulasThatOnceMisledReadBack) {
  for (const char* text :
       {"1e3^2", "1e9^2", "2*e - 3", "sum(nash_gap*T)", "sum(nash_gap^2)", "abs(T*abs(m)*l)",
        "abs(T)*m*abs(l)", "R = 2; R*T", "O = 2; O*(T + 1)", "lam = 1; λ = 2; lam + λ",
        "δ = 2; δ*delta", "Tm = 2; T*m + Tm", "n = 2; l*n*(T + 1)", "Τ = 2; Τ - T", "-(T*m)",
        "x = maximin; maximin = 2; x*maximin", "sum(row_min over rows where T < 1 or T > 2)"}) {
    EXPECT_TRUE(reads_back({.bound = text, .has_tail = true}));
  }
}

TEST(Mathml, ANameThatHidesAnotherReadsBack) {
  for (const char* text : {"for a > 0; for a < b; a*b", "a = [not T > 1]; not = 2; a*not",
                           "a = sum(rank(gap)); rank = 2; rank*(a + 1)",
                           "x = 2; root(x - root(x for x from 0 to x) for x from 0 to x)",
                           "for delta > 0; δ = 2; δ*delta"}) {
    EXPECT_TRUE(reads_back({text}));
  }
  EXPECT_TRUE(reads_back({"a = eta; eta = 2; a*eta", "eta = 1/T", "eta = 3; [[eta, a]]"}));
}

TEST(Mathml, ARandomFormulaReadsBackAsTheSameTree) {
  for (Count index = 0; index < 3000; ++index)
    ASSERT_TRUE(reads_back(Drawer{Random(1, index)}.whole()));
}

TEST(Mathml, ShowsRangesValuesAndTheFamily) {
  const Typed typed{"for 0 < eta <= 1/2; for whole 2 <= n; [n > 2]*T*eta", "gamma = 2*eta; η = 3",
                    "[[gamma, 0], [η, row]]"};
  const std::string html = formula_html(typed.statement(), typed.set);
  EXPECT_THAT(visible_lines(html),
              testing::ElementsAre("R≤[n>2]T·eta", "for every0<eta≤÷{1}{2}", "for every wholen≥2",
                                   "withγ=2·eta", "withη=3",
                                   "on games withpayoff=(▦{{{γ}{0}}{{η}{row}}})"));
  EXPECT_THAT(visible_key(html),
              testing::ElementsAre(
                  "R the expected gap regret of etc", "[x] 1 if x holds, and 0 if it does not",
                  "T the horizon", "row a row's number, from 1", "γ the parameter gamma",
                  "η the parameter η", "n the parameter n", "eta the parameter eta"));
}

TEST(Mathml, ExplainsEachNameOnce) {
  const auto key = [](const Statement& bound) { return visible_key(formula_html(bound)); };
  EXPECT_THAT(key(typed_bound("R = l; assume m > 1; sum(R*l*log(gap))", ae())),
              testing::ElementsAre(
                  "R the expected gap regret of ae",
                  "∑↓{Δ&gt;0} the sum over the pairs of a row and a column whose gap is positive",
                  "l the number of columns", "log(x) the natural logarithm",
                  "Δ a pair's gap, its column's greatest entry minus its row's least",
                  "m the number of rows", "R^{′} what the formula calls R"));
  EXPECT_THAT(key(typed_bound("sum(1)", ae())), testing::Contains(HasSubstr("Δ a pair's gap")));
  const std::map<std::string, std::string> arguments{{"mod", "(T, 2)"},
                                                     {"kl", "(0, 1)"},
                                                     {"if", "(T > 1, 1, 2)"},
                                                     {"root", "(x for x from 0 to 1)"}};
  for (const auto& [name, entry] : formula::vocabulary().names) {
    const std::string usual = entry.is_called() ? "(T)" : "";
    const std::string text =
        "sum(" + name + (arguments.contains(name) ? arguments.at(name) : usual) + ")";
    EXPECT_THAT(
        key(Typed{text, "lam = 1", "", true}.statement()),
        testing::Contains(HasSubstr(name == "lam" ? "λ the parameter lambda" : entry.meaning)));
  }
  // Without a tail, δ is the author's own.
  EXPECT_THAT(key(Typed{"for delta > 0; delta"}.statement()),
              testing::Contains("δ the parameter delta"));
}

}  // namespace saddle::mathml_test
