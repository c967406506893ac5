#include "saddle/language/tree.hpp"

namespace saddle::language {

void for_each_node(const Tree& tree, const Node& node,
                   const std::function<void(const Node&)>& visit) {
  std::vector<bool> is_seen(tree.definitions.size());
  for (std::vector waiting{&node}; !waiting.empty();) {
    const Node& next = *waiting.back();
    waiting.pop_back();
    visit(next);
    for (const Node& operand : next.operands) waiting.push_back(&operand);
    if (next.op != Op::definition || is_seen[next.definition]) continue;
    is_seen[next.definition] = true;
    waiting.push_back(&tree.definitions[next.definition].value);
  }
}

Tree part_of(const Tree& tree, const Node& node) {
  Tree part{};
  part.text = text_of(node);
  part.definitions = tree.definitions;
  part.result = node;
  part.nodes = tree.nodes;
  for_each_node(tree, node, [&](const Node& each) {
    if (each.op == Op::parameter) part.parameters.emplace(each.parameter(), each.place);
    if (each.op == Op::name && each.operands.empty()) part.names.insert(each.text);
  });
  return part;
}

}  // namespace saddle::language
