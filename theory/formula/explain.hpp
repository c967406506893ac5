// Where a formula's value comes from.
#pragma once

#include <string>
#include <vector>

#include "saddle/language/tree.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {

struct Part {
  std::string text;
  Interval value;
};

// One sum, max or min that has a single value.
struct PairTable {
  struct Row {
    Pair pair;
    std::vector<Interval> values;  // one for each column
  };

  Part whole;
  const language::Domain* domain;  // in a row's or a column's pair, the other half is 0
  // The gap if it is over pairs, the other names that vary, each term, and last what is summed or
  // compared.
  std::vector<std::string> columns;
  std::vector<Row> rows;  // the pairs that it is over
};

// What the value did not need is left out, and so is a fold that changes with a root's unknown. A
// definition or a table may hold infinity, which language::value_text can show.
struct Explanation {
  std::vector<Part> definitions;  // those that are one number, such as lam
  std::vector<Part> terms;        // they add up to the value
  std::vector<PairTable> tables;
};

// Those of k, l, m, N and v that the formula uses. Books use these letters for other things.
std::vector<std::string> letters_used(const language::Tree& tree);

// Throws as evaluate does.
Explanation explain(const language::Tree& tree, Scope scope);

}  // namespace saddle::formula
