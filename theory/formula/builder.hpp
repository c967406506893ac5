// Makes the nodes of a tree, and refuses those that mean nothing. The grammar is in parse.cpp.
#pragma once

#include <string_view>
#include <vector>

#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

[[noreturn]] void refuse(Place place, std::string_view cause);

class Builder {
 public:
  explicit Builder(bool has_k) : has_k_(has_k) {}

  Node number(const Token& token);
  Node name(const Token& token);
  Node operation(Op op, const Token& token, std::vector<Node> operands);
  // With `has_condition`, the last of the arguments is what followed `where`.
  Node call(const Token& function, std::vector<Node> arguments, bool has_condition);
  void define(const Token& name, Node value);
  Tree finish(Node result);

 private:
  const Definition* find(const std::string& name) const;
  [[noreturn]] void refuse_name(const Token& token) const;

  bool has_k_;
  std::vector<Definition> definitions_;
  std::size_t nodes_ = 0;
};

}  // namespace saddle::formula
