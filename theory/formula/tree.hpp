// A formula, parsed. docs/formulas.md describes the language.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "saddle/numeric/rational.hpp"
#include "saddle/theory/formula/tokens.hpp"

namespace saddle::formula {

inline constexpr int max_depth = 100;    // of brackets, signs and exponents
inline constexpr int max_height = 1000;  // of operations, followed through the definitions

// clang-format off
enum class Op {
  // Operators, from the loosest. The first five are chains, so that a long sum is not a deep one.
  any, all, comparison, terms, factors, negation, power,
  number, definition,
  horizon, sigma, k, size, rows, columns, value, e, pi,
  gap, nash_gap, payoff, row_min, column_max,
  // Over pairs. A second operand is the condition.
  sum, greatest, least,
  ln, log2, exp, sqrt, abs, ceil, floor, min, max,
};
// clang-format on

constexpr bool is_over_pairs(Op op) { return op >= Op::sum && op <= Op::least; }

struct Node {
  Op op;
  std::string text;  // of a number, name or function
  Place place;
  std::vector<Node> operands = {};
  std::string join = {};       // within a chain, the sign before it
  Rational number = {};        // for Op::number
  std::size_t definition = 0;  // for Op::definition
  std::size_t id = 0;          // below Tree::nodes, and no other node's
  int height = 1;
  bool needs_pair = false;
  bool is_condition = false;
};

struct Definition {
  std::string name;
  Node value;
};

struct Tree {
  std::vector<Definition> definitions;
  Node result;
  std::size_t nodes = 0;
};

// Throws InputError, naming the column and the cause. `k` is a name only if `has_k`.
Tree parse(std::string_view text, bool has_k = true);

// On one line, with no more brackets than it takes to parse as the same tree.
std::string text_of(const Node& node);
std::string text_of(const Tree& tree);

}  // namespace saddle::formula
