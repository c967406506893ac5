// Makes the nodes of a tree, and refuses those that mean nothing. The grammar is in parse.cpp.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

[[noreturn]] void refuse(Place place, std::string_view cause);

class Builder {
 public:
  explicit Builder(Context context) : context_(std::move(context)) {}

  bool is_defined(const std::string& name) const { return find(name) != nullptr; }

  Node number(const Token& token);
  Node name(const Token& token);
  Node operation(Op op, const Token& token, std::vector<Node> operands);
  // With `has_condition`, the last of the arguments is what followed `where`.
  // `over` is the word that names a domain, if there was one.
  Node call(const Token& function, std::vector<Node> arguments, const Token* over,
            bool has_condition);
  void define(const Token& name, Node value);
  void assume(Node condition);
  Tree finish(Node result, bool has_unknown_constant);

 private:
  const Definition* find(const std::string& name) const;
  [[noreturn]] void refuse_name(const Token& token) const;

  Context context_;
  Tree tree_{};
};

}  // namespace saddle::formula
