#include "saddle/reproductions/report/mathml.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

using formula::Node;
using formula::Op;

std::string math_of(const Node& node);

std::string tagged(std::string_view tag, const std::string& inner) {
  return fmt::format("<{0}>{1}</{0}>", tag, inner);
}

std::string fenced(const std::string& inner, const char* open = "(", const char* close = ")") {
  return fmt::format("<mrow><mo>{}</mo>{}<mo>{}</mo></mrow>", open, inner, close);
}

std::string word_math(const std::string& word) {
  return fmt::format(R"(<mo lspace="0.17em" rspace="0.17em">{}</mo>)", escape_html(word));
}

std::string sign_math(const std::string& sign) {
  if (sign == "and" || sign == "or") return tagged("mtext", "&#8194;" + sign + "&#8194;");
  static const std::map<std::string, std::string> signs{
      {"-", "−"}, {"<=", "≤"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}};
  return fmt::format(R"(<mo form="infix">{}</mo>)",
                     signs.contains(sign) ? signs.at(sign) : escape_html(sign));
}

// `lam` is the one name that a formula defines and that has a usual symbol.
std::string symbol_of(const std::string& name) {
  static const std::map<std::string, std::string> symbols{
      {"sigma", "σ"}, {"delta", "δ"}, {"pi", "π"}, {"gap", "Δ"}, {"nash_gap", "Δ*"}, {"lam", "λ"}};
  return symbols.contains(name) ? symbols.at(name) : name;
}

bool is_call(const Node& node) { return node.name != nullptr && !node.operands.empty(); }

// Whether it would take in a factor that followed it, as ∑ x does.
bool is_open_ended(const Node& node) {
  return node.op == Op::over || (node.op == Op::negation && is_open_ended(node.operands[0]));
}

// Whether it can stand next to a factor with no dot between them.
bool stands_apart(const Node& node) {
  if (node.op == Op::power) return stands_apart(node.operands[0]);
  if (!node.operands.empty() || node.op == Op::number) return true;
  return node.text.size() <= 2 ? node.text.size() == 1 || (node.text[0] & 0x80) != 0
                               : symbol_of(node.text) != node.text;
}

bool starts_with_digit(const Node& node) {
  return node.op == Op::number || (node.op == Op::power && starts_with_digit(node.operands[0]));
}

// In brackets if it binds no tighter than `outer`.
std::string math_inside(Op outer, const Node& node) {
  const bool is_loose = tightness(node.op) <= tightness(outer) || node.op == Op::negation;
  return is_loose ? fenced(math_of(node)) : math_of(node);
}

// Part of a product, which a fraction's bar may delimit.
std::string product_math(const std::vector<const Node*>& factors, bool is_delimited) {
  if (factors.size() == 1 && is_delimited) return math_of(*factors[0]);
  std::string math;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    const Node& factor = *factors[index];
    if (index > 0 && (starts_with_digit(factor) || !stands_apart(factor) ||
                      !stands_apart(*factors[index - 1]))) {
      math += "<mo>·</mo>";
    }
    if (is_open_ended(factor) && index + 1 < factors.size()) {
      math += fenced(math_of(factor));
    } else {
      const bool is_leading_sign = index == 0 && is_delimited && factor.op == Op::negation;
      math += is_leading_sign ? math_of(factor) : math_inside(Op::factors, factor);
    }
  }
  return tagged("mrow", math);
}

// a*b/c*d is set as (ab over c)·d.
std::string factors_math(const Node& node) {
  std::string math;
  for (auto next = node.operands.begin(); next != node.operands.end();) {
    std::vector<const Node*> above;
    std::vector<const Node*> below;
    for (; next != node.operands.end() && next->join != "/"; ++next) above.push_back(&*next);
    for (; next != node.operands.end() && next->join == "/"; ++next) below.push_back(&*next);
    if (!math.empty()) math += "<mo>·</mo>";
    math += below.empty() ? product_math(above, false)
                          : tagged("mfrac", product_math(above, true) + product_math(below, true));
  }
  return tagged("mrow", math);
}

std::string fold_math(const Node& node) {
  const std::string word(node.domain->word);
  std::string range =
      word.empty() ? "<mi>Δ</mi>" + sign_math(">") + "<mn>0</mn>" : tagged("mtext", word);
  if (node.operands.size() > 1) range += "<mo>,</mo>" + math_of(node.operands[1]);
  const std::string sign =
      node.text == "sum"
          ? R"(<mo movablelimits="false">∑</mo>)"
          : fmt::format(R"(<mo movablelimits="false" rspace="0.17em">{}</mo>)", node.text);
  return tagged("mrow", tagged("munder", sign + tagged("mrow", range)) +
                            math_inside(Op::terms, node.operands[0]));
}

std::string call_math(const Node& node) {
  std::string arguments;
  for (const Node& operand : node.operands)
    arguments += (arguments.empty() ? "" : "<mo>,</mo>") + math_of(operand);
  if (node.text == "sqrt") return tagged("msqrt", arguments);
  if (node.text == "abs") return fenced(arguments, "|", "|");
  if (node.text == "ceil") return fenced(arguments, "⌈", "⌉");
  if (node.text == "floor") return fenced(arguments, "⌊", "⌋");
  return tagged("mrow", word_math(node.text) + fenced(arguments));
}

// The links of a chain, each with the sign before it. A line may break between them.
std::vector<std::string> links_math(const Node& node) {
  if (tightness(node.op) > tightness(Op::terms)) return {math_of(node)};
  std::vector<std::string> links;
  for (const Node& operand : node.operands) {
    const bool needs_brackets =
        tightness(operand.op) <= tightness(node.op) ||
        (operand.op == Op::negation && node.op == Op::terms && !links.empty());
    std::vector<std::string> inner =
        needs_brackets ? std::vector{fenced(math_of(operand))} : links_math(operand);
    if (!links.empty()) inner[0].insert(0, sign_math(operand.join));
    links.insert(links.end(), inner.begin(), inner.end());
  }
  return links;
}

std::string math_of(const Node& node) {
  const std::vector<Node>& operands = node.operands;
  if (node.op == Op::number) return tagged("mn", escape_html(node.text));
  if (operands.empty()) return tagged("mi", escape_html(symbol_of(node.text)));
  if (node.op == Op::over) return fold_math(node);
  if (is_call(node)) return call_math(node);
  if (node.op == Op::factors) return factors_math(node);
  if (node.op == Op::negation)
    return tagged("mrow", "<mo>−</mo>" + math_inside(Op::terms, operands[0]));
  if (node.op == Op::power) {
    const Node& base = operands[0];
    return tagged("msup", (base.operands.empty() ? math_of(base) : fenced(math_of(base))) +
                              math_of(operands[1]));
  }
  return tagged("mrow", fmt::to_string(fmt::join(links_math(node), "")));
}

// Browsers do not break a formula, so each link is one of its own.
std::string line_html(const std::string& lead, const std::string& start,
                      std::vector<std::string> links) {
  if (!start.empty()) links.insert(links.begin(), start);
  std::string html = "<div class=\"formula\">";
  if (!lead.empty()) html += "<span class=\"aside\">" + lead + "</span>";
  for (const std::string& link : links) html += "<math displaystyle=\"true\">" + link + "</math>";
  return html + "</div>\n";
}

std::string subject_html(const Bound& bound) {
  if (bound.form == Bound::Form::fact) return "";
  const std::string whose = fmt::format("{} regret of <code>{}</code>", name_of(bound.regret),
                                        escape_html(printable(bound.learner.name)));
  if (!bound.delta) return "<p class=\"aside\"><i>R</i> is the expected " + whose + ".</p>\n";
  return fmt::format(
      "<p class=\"aside\"><i>R</i> is one run's {}, and the bound holds with probability 1 − δ, "
      "for "
      "δ = {}.</p>\n",
      whose, exact_text(*bound.delta));
}

}  // namespace

std::string formula_html(const Bound& bound) {
  const Written* const form = written_form(bound);
  if (form == nullptr) return "";
  const formula::Tree& tree = *form->tree;
  std::string html =
      line_html("", bound.form == Bound::Form::fact ? "" : "<mi>R</mi>" + sign_math("<="),
                tree.has_unknown_constant ? std::vector{"<mi>O</mi>" + fenced(math_of(tree.result))}
                                          : links_math(tree.result));
  for (const auto& [name, value] : tree.definitions) {
    html += line_html("where", tagged("mi", escape_html(symbol_of(name))) + sign_math("=="),
                      value.is_condition ? std::vector{fenced(math_of(value))} : links_math(value));
  }
  // A built-in bound keeps some assumptions in its members, and only its text has them all.
  const formula::Tree whole = is_typed(bound) ? tree : formula::parse(form->text);
  for (const formula::Assumption& assumption : whole.assumptions)
    html += line_html("if", "", links_math(assumption.condition));
  return html + subject_html(bound);
}

}  // namespace saddle
