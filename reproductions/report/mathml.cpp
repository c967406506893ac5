// What a reader sees must parse as the tree that is evaluated; mathml_test.cpp reads it back.
#include "saddle/reproductions/report/mathml.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/report/symbols.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle {
namespace {

using language::Node;
using language::Op;

std::string tagged(std::string_view tag, const std::string& inner) {
  return fmt::format("<{0}>{1}</{0}>", tag, inner);
}

std::string fenced(const std::string& inner, const char* open = "(", const char* close = ")") {
  return fmt::format("<mrow><mo>{}</mo>{}<mo>{}</mo></mrow>", open, inner, close);
}

std::string sign_math(const std::string& sign) {
  if (sign == "and" || sign == "or") return tagged("mtext", "&#8194;" + sign + "&#8194;");
  static const std::map<std::string, std::string> signs{
      {"-", "−"}, {"<=", "≤"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}};
  return fmt::format(R"(<mo form="infix">{}</mo>)",
                     signs.contains(sign) ? signs.at(sign) : escape_html(sign));
}

std::string symbol_math(const Symbol& symbol) {
  std::string base = tagged("mi", escape_html(symbol.base));
  if (symbol.marks.empty()) return base;
  return tagged("msup", base + tagged("mo", symbol.marks == "*" ? "∗" : symbol.marks));
}

// Only a number has ×, so 1e9 is not taken for a product or a power.
std::string number_math(const Rational& number) {
  const std::string text = exact_text(number);
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return tagged("mn", text);
  std::string exponent = text.substr(e + 1);
  if (exponent.starts_with('-')) exponent.replace(0, 1, "−");
  return fmt::format("<mrow><mn>{}</mn><mo>×</mo><msup><mn>10</mn><mn>{}</mn></msup></mrow>",
                     text.substr(0, e), exponent);
}

bool has_power_of_ten(const Node& node) {
  return node.op == Op::number && exact_text(node.number).find('e') != std::string::npos;
}

bool is_call(const Node& node) { return node.op == Op::name && !node.operands.empty(); }
bool is_abs(const Node& node) { return is_call(node) && node.text == "abs"; }
bool has_abs(const Node& node) {
  return is_abs(node) || std::ranges::any_of(node.operands, has_abs);
}

// Bars within bars could pair in another way, as in |a|b|c|, so only the innermost abs has them.
std::string call_math(const Node& call, const std::string& arguments) {
  if (call.text == "sqrt") return tagged("msqrt", arguments);
  if (call.text == "ceil") return fenced(arguments, "⌈", "⌉");
  if (call.text == "floor") return fenced(arguments, "⌊", "⌋");
  if (is_abs(call) && !has_abs(call.operands[0])) return fenced(arguments, "|", "|");
  return fmt::format(R"(<mrow><mo lspace="0.17em" rspace="0.17em">{}</mo>{}</mrow>)", call.text,
                     fenced(arguments));
}

// A fold's sign above its domain, and whatever else is to stand there.
std::string range_math(const Node& fold, const std::string& more = "") {
  const std::string word(fold.domain->word);
  const std::string range =
      word.empty() ? "<mi>Δ</mi>" + sign_math(">") + "<mn>0</mn>" : tagged("mtext", word);
  const std::string sign =
      fold.text == "sum"
          ? R"(<mo movablelimits="false">∑</mo>)"
          : fmt::format(R"(<mo movablelimits="false" rspace="0.17em">{}</mo>)", fold.text);
  return tagged("munder", sign + tagged("mrow", range + more));
}

// Whether it would take in a factor that followed it, as ∑ x does.
bool is_open_ended(const Node& node) {
  return node.op == Op::over || (node.op == Op::negation && is_open_ended(node.operands[0]));
}

bool starts_with_minus(const Node& node) {
  const auto divides = [](const Node& factor) { return factor.join == "/"; };
  if (node.op != Op::factors) return node.op == Op::negation;
  return node.operands[0].op == Op::negation && std::ranges::none_of(node.operands, divides);
}

class Typesetter {
 public:
  explicit Typesetter(const Symbols& symbols) : symbols_(symbols) {}

  std::string math_of(const Node& node) const {
    if (node.op == Op::number) return number_math(node.number);
    if (node.operands.empty()) return symbol_math(symbols_.of(node));
    const Node& first = node.operands[0];
    if (node.op == Op::over) return fold_math(node);
    if (node.op == Op::factors) return factors_math(node);
    if (node.op == Op::negation)
      return tagged("mrow", "<mo>−</mo>" + math_inside(Op::negation, first));
    if (node.op == Op::power) {
      return tagged("msup", (is_bare_base(first) ? math_of(first) : fenced(math_of(first))) +
                                math_of(node.operands[1]));
    }
    if (!is_call(node)) return tagged("mrow", fmt::to_string(fmt::join(links_math(node), "")));
    std::string arguments;
    for (const Node& operand : node.operands)
      arguments += (arguments.empty() ? "" : "<mo>,</mo>") + math_of(operand);
    return call_math(node, arguments);
  }

  // The links of a chain, each with the sign before it. A line may break between them.
  std::vector<std::string> links_math(const Node& node) const {
    if (tightness(node.op) > tightness(Op::terms)) return {math_of(node)};
    std::vector<std::string> links;
    for (const Node& operand : node.operands) {
      const bool needs_brackets =
          tightness(operand.op) <= tightness(node.op) ||
          (starts_with_minus(operand) && node.op == Op::terms && !links.empty());
      std::vector<std::string> inner =
          needs_brackets ? std::vector{fenced(math_of(operand))} : links_math(operand);
      if (!links.empty()) inner[0].insert(0, sign_math(operand.join));
      links.insert(links.end(), inner.begin(), inner.end());
    }
    return links;
  }

 private:
  // In brackets if it binds no tighter than `outer`.
  std::string math_inside(Op outer, const Node& node) const {
    const bool is_loose = tightness(node.op) <= tightness(outer) || starts_with_minus(node);
    return is_loose ? fenced(math_of(node)) : math_of(node);
  }

  bool is_bare_base(const Node& node) const {
    if (node.op == Op::number) return !has_power_of_ten(node);
    return node.operands.empty() && symbols_.of(node).marks.empty();
  }

  // Two factors stand side by side only if they cannot be read as one word, number or call.
  bool needs_dot(const Node& left, const Node& right, bool is_bracketed) const {
    const auto inner = [&](const Node& node) {
      const bool is_seen =
          node.op == Op::negation || (node.op == Op::power && is_bare_base(node.operands[0]));
      return is_seen ? node.operands.data() : &node;
    };
    const Node& last = *inner(*inner(left));
    const Node& next = right.op == Op::negation ? right : *inner(right);
    const auto is_word = [&](const Node& node) {
      return node.op != Op::number && node.operands.empty() && !symbols_.of(node).is_letter();
    };
    if (next.op == Op::number || is_word(last) || is_word(next) || is_call(last)) return true;
    if (last.op == Op::number) return next.text == "e" || next.text == "E";
    if (!last.operands.empty()) return false;
    const Symbol symbol = symbols_.of(last);
    if (is_bracketed || next.op == Op::power)  // such a power's base is in brackets
      return last.op == Op::definition || !symbol.marks.empty();
    return !symbol.marks.empty() || symbols_.starts_a_word(symbol, symbols_.of(next));
  }

  // Part of a product: all that is above or below a fraction's bar, or what follows the fractions.
  std::string product_math(const std::vector<const Node*>& factors, bool starts_afresh) const {
    if (factors.size() == 1 && starts_afresh) return math_of(*factors[0]);
    std::string math;
    for (std::size_t index = 0; index < factors.size(); ++index) {
      const Node& factor = *factors[index];
      const bool is_leading_sign = index == 0 && starts_afresh && factor.op == Op::negation;
      const bool is_bracketed =
          (is_open_ended(factor) && index + 1 < factors.size()) || has_power_of_ten(factor) ||
          (!is_leading_sign && tightness(factor.op) <= tightness(Op::negation));
      if (index > 0 && needs_dot(*factors[index - 1], factor, is_bracketed)) math += "<mo>·</mo>";
      math += is_bracketed ? fenced(math_of(factor)) : math_of(factor);
    }
    return tagged("mrow", math);
  }

  // a*b/c*d is set as (ab over c)·d.
  std::string factors_math(const Node& node) const {
    std::string math;
    for (auto next = node.operands.begin(); next != node.operands.end();) {
      std::vector<const Node*> above;
      std::vector<const Node*> below;
      for (; next != node.operands.end() && next->join != "/"; ++next) above.push_back(&*next);
      for (; next != node.operands.end() && next->join == "/"; ++next) below.push_back(&*next);
      const bool is_first = math.empty();
      if (!is_first) math += "<mo>·</mo>";
      math += below.empty()
                  ? product_math(above, is_first)
                  : tagged("mfrac", product_math(above, true) + product_math(below, true));
    }
    return tagged("mrow", math);
  }

  // The comma below it means "and".
  std::string fold_math(const Node& node) const {
    const std::string condition =
        node.operands.size() > 1 ? "<mo>,</mo>" + math_inside(Op::any, node.operands[1]) : "";
    return tagged("mrow", range_math(node, condition) + math_inside(Op::terms, node.operands[0]));
  }

  const Symbols& symbols_;
};

// Browsers do not break a formula, so each link is one of its own.
std::string line_html(const std::string& lead, const std::string& start,
                      std::vector<std::string> links) {
  if (!start.empty()) links.insert(links.begin(), start);
  std::string html = "<div class=\"formula\">";
  if (!lead.empty()) html += "<span class=\"aside\">" + lead + "</span>";
  for (const std::string& link : links) html += "<math displaystyle=\"true\">" + link + "</math>";
  return html + "</div>\n";
}

std::string meaning_html(const std::string& math, const std::string& html) {
  return fmt::format("<li><math>{}</math> <span>{}</span></li>", math, html);
}

std::string built_in_html(const Node& use, const Symbols& symbols) {
  const std::string meaning = escape_html(use.name->meaning);
  if (use.op == Op::over) {
    const auto& fold = std::get<language::Fold>(use.name->rule);
    return meaning_html(
        range_math(use),
        fmt::format("{} over {}{}", meaning, use.domain->meaning,
                    fold.takes_list && fold.is_zero_if_empty ? ", or 0 if none" : ""));
  }
  if (!is_call(use)) return meaning_html(symbol_math(symbols.of(use)), meaning);
  return meaning_html(call_math(use, use.operands.size() > 1 ? "<mi>…</mi>" : "<mi>x</mi>"),
                      meaning);
}

// What each symbol means, but for those that a line above defines under their own names.
std::string key_html(const Statement& statement, const language::Tree& tree,
                     const Symbols& symbols) {
  std::string html;
  const std::string regret =
      fmt::format("{} regret of <code>{}</code>", name_of(statement.left.regret),
                  escape_html(printable(statement.left.learner.name)));
  if (statement.left.tail) {
    html =
        meaning_html("<mi>R</mi>",
                     fmt::format("one run's {}; the bound holds with probability 1 − δ, for δ = {}",
                                 regret, exact_text(*statement.left.tail)));
  } else if (statement.left.needs_runs()) {
    html = meaning_html("<mi>R</mi>", "the expected " + regret);
  }
  if (tree.has_unknown_constant)
    html += meaning_html("<mi>O</mi>" + fenced("<mi>x</mi>"), "an unknown constant times <i>x</i>");
  const std::vector<const Node*>& uses = symbols.built_in();
  for (const Node* use : uses) html += built_in_html(*use, symbols);
  // The default domain is shown as Δ > 0.
  const language::Name& gap = *formula::vocabulary().find("gap");
  if (std::ranges::count(uses, language::domains.data(), &Node::domain) > 0 &&
      std::ranges::count(uses, &gap, &Node::name) == 0) {
    html += meaning_html(symbol_math({gap.symbol}), escape_html(gap.meaning));
  }
  for (std::size_t index = 0; index < tree.definitions.size(); ++index) {
    const Symbol& symbol = symbols.of_definition(index);
    if (symbol.marks.empty()) continue;
    html +=
        meaning_html(symbol_math(symbol), fmt::format("what the formula calls <code>{}</code>",
                                                      escape_html(tree.definitions[index].name)));
  }
  return html.empty() ? "" : "<ul class=\"key aside\">" + html + "</ul>\n";
}

}  // namespace

std::string formula_html(const Statement& statement) {
  if (!statement.written) return "";
  const language::Tree& tree = *statement.written;
  const Symbols symbols(tree, statement.left.tail.has_value());
  const Typesetter set(symbols);
  std::string html = line_html(
      "", !statement.left.needs_runs() ? "" : "<mi>R</mi>" + sign_math("<="),
      tree.has_unknown_constant ? std::vector{"<mi>O</mi>" + fenced(set.math_of(tree.result))}
                                : set.links_math(tree.result));
  for (std::size_t index = 0; index < tree.definitions.size(); ++index) {
    const Node& value = tree.definitions[index].value;
    html += line_html(
        "where", symbol_math(symbols.of_definition(index)) + sign_math("=="),
        value.is_condition ? std::vector{fenced(set.math_of(value))} : set.links_math(value));
  }
  for (const language::Assumption& assumption : tree.assumptions)
    html += line_html("if", "", set.links_math(assumption.condition));
  return html + key_html(statement, tree, symbols);
}

}  // namespace saddle
