// Expressions in MathML. What a reader sees must parse as the tree that is evaluated, and
// mathml_test.cpp reads it back.
#pragma once

#include <string>
#include <vector>

#include "saddle/reproductions/report/symbols.hpp"

namespace saddle {

std::string fenced(const std::string& inner, const char* open = "(", const char* close = ")");
std::string sign_math(const std::string& sign);
std::string symbol_math(const Symbol& symbol);
// What stands for a built-in name or `[ ]` in a key: `∑` above its domain, or `ln(x)`.
std::string pattern_math(const language::Node& use);

// Sets the nodes of one tree.
class Typesetter {
 public:
  Typesetter(const Symbols& symbols, const language::Tree& tree) : symbols_(symbols), tree_(tree) {}

  std::string math_of(const language::Node& node) const;
  // The links of a chain, each with the sign before it. A line may break between them.
  std::vector<std::string> links_math(const language::Node& node) const;
  std::vector<std::string> links_math(const language::Range& range) const;
  // Of its last expression, which may be O(x) or a matrix.
  std::vector<std::string> result_math() const;

 private:
  using Node = language::Node;

  Symbol symbol_of(const Node& node) const { return symbols_.of(node, tree_); }
  std::string math_inside(language::Op outer, const Node& node) const;
  bool is_bare_base(const Node& node) const;
  bool needs_dot(const Node& left, const Node& right, bool is_bracketed) const;
  std::string product_math(const std::vector<const Node*>& factors, bool starts_afresh) const;
  std::string factors_math(const Node& node) const;
  std::string condition_math(const Node& node) const;
  std::string arguments_math(const Node& call) const;

  const Symbols& symbols_;
  const language::Tree& tree_;
};

}  // namespace saddle
