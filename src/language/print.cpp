#include <map>

#include <fmt/format.h>

#include "saddle/language/tree.hpp"

namespace saddle::language {
namespace {

// In brackets if it binds no tighter than `outer`.
std::string inside(Op outer, const Node& node) {
  return tightness(node.op) <= tightness(outer) ? "(" + text_of(node) + ")" : text_of(node);
}

bool says_domain(const Node& node) {
  return runs_over(node.op) ? !node.domain->word.empty()
                            : node.op == Op::optimal && node.needs.column;
}

std::string matrix_text(const Matrix<Node>& entries) {
  std::string text = "[[";
  for (const Pair pair : entries.pairs()) {
    if (pair != Pair{}) text += pair.column == 0 ? "], [" : ", ";
    text += text_of(entries[pair]);
  }
  return text + "]]";
}

}  // namespace

std::string text_of(const Node& node) {
  const std::vector<Node>& operands = node.operands;
  if (operands.empty()) return node.text;
  if (node.op == Op::negation) return "-" + inside(Op::factors, operands[0]);
  if (node.op == Op::denial) return "not " + inside(Op::all, operands[0]);
  if (node.op == Op::indicator) return "[" + text_of(operands[0]) + "]";
  if (node.op == Op::root) {
    return fmt::format("root({} for {} from {} to {})", text_of(operands[0]), operands[1].text,
                       text_of(operands[2]), text_of(operands[3]));
  }
  if (node.op == Op::power) {
    return inside(Op::power, operands[0]) + "^" + inside(Op::factors, operands[1]);
  }
  std::string text;
  if (node.name == nullptr) {
    for (const Node& operand : operands) {
      text += text.empty() || node.op == Op::factors ? operand.join : " " + operand.join + " ";
      text += inside(node.op, operand);
    }
    return text;
  }
  for (const Node& operand : operands) {
    const bool is_first = text.empty();
    if (!is_first) text += runs_over(node.op) ? " where " : ", ";
    text += text_of(operand);
    if (is_first && says_domain(node)) {
      text += fmt::format(" over {}", node.domain->word);
    }
  }
  return fmt::format("{}({})", node.text, text);
}

std::string text_of(const Range& range) {
  return (range.is_whole ? "whole " : "") + text_of(range.condition);
}

std::string text_of(const Tree& tree) {
  std::string text;
  for (std::size_t index = 0; index <= tree.definitions.size(); ++index) {
    // In the order typed, since a range may hide a name that an assumption uses.
    std::multimap<std::size_t, std::string> statements;
    for (const Range& range : tree.ranges) {
      if (range.after == index) statements.emplace(range.condition.id, "for " + text_of(range));
    }
    for (const auto& [condition, after] : tree.assumptions) {
      if (after == index) statements.emplace(condition.id, "assume " + text_of(condition));
    }
    for (const auto& [id, statement] : statements) text += statement + "; ";
    if (index == tree.definitions.size()) break;
    const auto& [name, value] = tree.definitions[index];
    text += fmt::format("{} = {}; ", name, text_of(value));
  }
  if (tree.entries.size() > 0) return text + matrix_text(tree.entries);
  const std::string result = text_of(tree.result);
  return text + (tree.has_unknown_constant ? "O(" + result + ")" : result);
}

}  // namespace saddle::language
