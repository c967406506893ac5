// A formula, parsed. docs/formulas.md describes the language.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/numeric/rational.hpp"
#include "saddle/theory/formula/tokens.hpp"

namespace saddle::formula {

inline constexpr int max_depth = 100;    // of brackets, signs and exponents
inline constexpr int max_height = 1000;  // of operations, followed through the definitions

enum class Op {
  // These five are chains of any length, so that a long sum is not a deep one.
  any,
  all,
  comparison,
  terms,
  factors,
  negation,
  power,
  number,
  definition,
  name,        // a built-in variable, or a function or fold of the operands
  over_pairs,  // a fold of the first operand; a second is the condition
};

// The operators, from the one that binds most loosely.
inline constexpr std::array precedence{Op::any,     Op::all,      Op::comparison, Op::terms,
                                       Op::factors, Op::negation, Op::power};
// Its place in that list; past the end for what is no operator.
constexpr std::size_t tightness(Op op) {
  return std::ranges::find(precedence, op) - precedence.begin();
}
constexpr bool joins_conditions(Op op) { return op == Op::any || op == Op::all; }

struct Name;

struct Node {
  Op op;
  std::string text;  // of a number, name or function
  Place place;
  std::vector<Node> operands = {};
  std::string join = {};       // within a chain, the sign before it
  Rational number = {};        // for Op::number
  std::size_t definition = 0;  // for Op::definition
  const Name* name = nullptr;  // for Op::name and Op::over_pairs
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
