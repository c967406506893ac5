// The names of the language. Each is one row of the table in names.cpp.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>

#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle::formula {

// What names are read from. Whatever is costly is computed when it is first needed.
class Scope {
 public:
  explicit Scope(const Setting& given) : setting(given), game(given.game) {}

  const Rational& value();  // v
  Count k();

  const Setting& setting;
  const Game& game;

 private:
  std::optional<Rational> value_;
  std::optional<Count> k_;
};

using Variable = Interval (*)(Scope&);
using PairVariable = Interval (*)(Scope&, Pair);  // only inside a fold over pairs
using Function = Interval (*)(const Interval&);

// With one argument, it runs over the pairs.
struct Fold {
  Interval (*combine)(const Interval&, const Interval&);
  bool takes_list;        // whether it may run over several arguments instead
  bool is_zero_if_empty;  // or else it has no value then
};

struct Name {
  const char* meaning;
  std::variant<Variable, PairVariable, Function, Fold> rule;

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
