// The symbol that each name of a formula has on the page.
#pragma once

#include <string>
#include <vector>

#include "saddle/language/tree.hpp"

namespace saddle {

struct Symbol {
  std::string base;        // a letter or a word
  std::string marks = {};  // raised: a star, or primes

  bool is_letter() const;
};

// No two symbols look alike. A built-in name keeps its symbol, and so do the page's R and O. A
// definition whose symbol is taken, as `λ` is after `lam`, gets primes.
class Symbols {
 public:
  explicit Symbols(const language::Tree& tree, bool has_delta = false);

  // Of a variable, a definition's use, or a function.
  Symbol of(const language::Node& node) const;
  const Symbol& of_definition(std::size_t index) const { return definitions_.at(index); }
  // Whether these two, side by side, could be the start of a word, as l and n could.
  bool starts_a_word(const Symbol& first, const Symbol& second) const;
  // The first use of each built-in name, and of a fold over each domain.
  const std::vector<const language::Node*>& built_in() const { return built_in_; }

 private:
  void gather(const language::Node& node);

  std::vector<const language::Node*> built_in_;  // these point into the tree
  std::vector<Symbol> definitions_;
  std::vector<std::string> looks_;
};

}  // namespace saddle
