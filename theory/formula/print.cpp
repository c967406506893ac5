#include <fmt/format.h>

#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {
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
    if (!text.empty()) text += node.op == Op::over_pairs ? " where " : ", ";
    text += text_of(operand);
  }
  return fmt::format("{}({})", node.text, text);
}

std::string text_of(const Tree& tree) {
  std::string text;
  for (const auto& [name, value] : tree.definitions) {
    text += fmt::format("{} = {}; ", name, text_of(value));
  }
  return text + text_of(tree.result);
}

}  // namespace saddle::formula
