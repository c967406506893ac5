// The symbol that each name of a claim has on the page.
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

// No two symbols look alike. A built-in name keeps its symbol, and so do the page's R, O and δ. A
// name such as `eta` becomes its letter if that is free, and any other that is taken gets primes.
class Symbols {
 public:
  // A name that the claim's author chose.
  struct Chosen {
    language::Op op;  // a definition, a parameter or an unknown
    std::string name;
    const language::Tree* tree = nullptr;  // of a definition, since no other tree sees it
    Symbol symbol = {};
  };

  // For trees that are shown together, with parameters that they need not use.
  Symbols(const std::vector<const language::Tree*>& trees,
          const std::vector<std::string>& parameters, bool has_regret, bool has_delta);

  // Of a name or a function that is used in that tree.
  Symbol of(const language::Node& node, const language::Tree& tree) const;
  const Symbol& of(const Chosen& name) const;
  // Whether these two, side by side, could be the start of a word, as l and n could.
  bool starts_a_word(const Symbol& first, const Symbol& second) const;
  // The first use of `[ ]`, and of each built-in name with each domain.
  const std::vector<const language::Node*>& built_in() const { return built_in_; }
  const std::vector<Chosen>& chosen() const { return chosen_; }

 private:
  void choose_symbols();
  void add(const Chosen& name);
  void gather(const language::Node& node, const language::Tree& tree);
  bool is_taken(const Symbol& symbol) const;

  std::vector<const language::Node*> built_in_;  // these point into the trees
  std::vector<Chosen> chosen_;
  std::vector<std::string> looks_;
};

Symbol built_in_symbol(const std::string& name);

}  // namespace saddle
