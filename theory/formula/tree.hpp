// A formula, parsed. docs/formulas.md describes the language.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <set>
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
  name,  // a built-in variable, or a function or fold of the operands
  over,  // a fold of the first operand over a domain; a second operand is the condition
};

// Which of a pair's row and column a value depends on, or a fold sets.
struct Axes {
  bool row = false;
  bool column = false;

  bool any() const { return row || column; }
  Axes with(Axes other) const { return {row || other.row, column || other.column}; }
  Axes without(Axes other) const { return {row && !other.row, column && !other.column}; }
};

// What a fold runs over.
struct Domain {
  std::string_view word;  // after `over`
  const char* element;
  Axes sets;
  const char* meaning;
};
// The first is the default: the pairs with a positive gap.
inline constexpr std::array domains{
    Domain{"", "pair", {true, true}, "the pairs of a row and a column whose gap is positive"},
    Domain{"pairs", "pair", {true, true}, "all pairs of a row and a column"},
    Domain{"rows", "row", {true, false}, "all rows"},
    Domain{"columns", "column", {false, true}, "all columns"}};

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
  std::string join = {};           // within a chain, the sign before it
  Rational number = {};            // for Op::number
  std::size_t definition = 0;      // for Op::definition
  const Name* name = nullptr;      // for Op::name and Op::over
  const Domain* domain = nullptr;  // for Op::over
  std::size_t id = 0;              // below Tree::nodes, and no other node's
  int height = 1;
  Axes needs = {};
  bool is_condition = false;
};

struct Definition {
  std::string name;
  Node value;
};

struct Assumption {
  Node condition;
  std::size_t after;  // so many definitions, since a later one may hide a name that it uses
};

// What a formula is for, which decides the names that it may use and how it must end.
struct Context {
  bool has_k = true;
  std::optional<Rational> delta = {};
  bool is_fact = false;
};

struct Tree {
  std::vector<Definition> definitions;
  std::vector<Assumption> assumptions;
  Node result;  // of O(x), just x
  bool has_unknown_constant = false;
  std::optional<Rational> delta = {};
  std::set<std::string> names = {};  // the built-in ones that it uses
  std::size_t nodes = 0;
};

// Throws InputError, naming the column and the cause.
Tree parse(std::string_view text, const Context& context = {});

// On one line, with no more brackets than it takes to parse as the same tree.
std::string text_of(const Node& node);
std::string text_of(const Tree& tree);

}  // namespace saddle::formula
