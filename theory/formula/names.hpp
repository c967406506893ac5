// The names of the language. Each is one row of the table in names.cpp.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"
#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

// What names are read from. Whatever is costly is computed when it is first needed.
class Scope {
 public:
  Scope(const Setting& given, const Tree& formula)
      : setting(given), game(given.game), tree(formula) {}

  const Rational& value();  // v
  Count k();

  // One player's optimal strategy, and by how much each of the other's actions falls short of a
  // best reply to it.
  struct Strategy {
    std::vector<Rational> shares;
    std::vector<Rational> reply_gaps;
    bool is_unique = false;
  };
  // These throw Fault unless it is unique.
  const Strategy& row_strategy();
  const Strategy& column_strategy();

  const Setting& setting;
  const Game& game;
  const Tree& tree;

 private:
  const std::pair<Strategy, Strategy>& strategies();

  std::optional<Rational> value_;
  std::optional<Count> k_;
  std::optional<std::pair<Strategy, Strategy>> strategies_;
};

using Variable = Interval (*)(Scope&);
// Only inside folds that set what it needs.
struct PairVariable {
  Axes needs;
  Interval (*read)(Scope&, Pair);
};
using Function = Interval (*)(const Interval&);

// With one argument, it runs over a domain.
struct Fold {
  Interval (*combine)(const Interval&, const Interval&);
  bool takes_list;        // whether it may run over several arguments instead
  bool is_zero_if_empty;  // or else it has no value then
};

struct Name {
  const char* meaning;
  std::variant<Variable, PairVariable, Function, Fold> rule;
  // Formulas of version 1 may define any name that was not built in then. So a definition hides a
  // later name, and only those of version 1 are reserved.
  bool is_reserved = false;
  const char* symbol = nullptr;  // on the report's page, if that is not the name

  template <class Rule>
  bool is() const {
    return std::holds_alternative<Rule>(rule);
  }
};

const std::map<std::string, Name>& built_in_names();

inline bool is_keyword(const std::string& word) {
  return word == "where" || word == "and" || word == "or";
}

}  // namespace saddle::formula
