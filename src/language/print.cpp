#include <fmt/format.h>

#include "saddle/language/tree.hpp"

namespace saddle::language {
namespace {

// In brackets if it binds no tighter than `outer`.
std::string inside(Op outer, const Node& node) {
  return tightness(node.op) <= tightness(outer) ? "(" + text_of(node) + ")" : text_of(node);
}

}  // namespace

std::string text_of(const Node& node) {
  const std::vector<Node>& operands = node.operands;
  if (operands.empty()) return node.text;
  if (node.op == Op::negation) return "-" + inside(Op::factors, operands[0]);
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
    if (!is_first) text += node.op == Op::over ? " where " : ", ";
    text += text_of(operand);
    if (is_first && node.op == Op::over && !node.domain->word.empty()) {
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
  auto assumption = tree.assumptions.begin();
  for (std::size_t index = 0; index <= tree.definitions.size(); ++index) {
    for (const Range& range : tree.ranges) {
      if (range.after == index) text += fmt::format("for {}; ", text_of(range));
    }
    for (; assumption != tree.assumptions.end() && assumption->after == index; ++assumption) {
      text += fmt::format("assume {}; ", text_of(assumption->condition));
    }
    if (index == tree.definitions.size()) break;
    const auto& [name, value] = tree.definitions[index];
    text += fmt::format("{} = {}; ", name, text_of(value));
  }
  const std::string result = text_of(tree.result);
  return text + (tree.has_unknown_constant ? "O(" + result + ")" : result);
}

}  // namespace saddle::language
