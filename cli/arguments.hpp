// What the user typed, read on demand. Every failure is an InputError that names the option.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "saddle/game/game.hpp"
#include "saddle/learners/learner.hpp"
#include "saddle/numeric/rational.hpp"
#include "saddle/theory/formula/suggestion.hpp"

namespace saddle::cli {

// The position of `word` among `known`. Otherwise the error suggests the nearest, or lists them.
std::size_t find_word(const std::string& kind, const std::string& word,
                      const std::vector<std::string>& known);

// What a caller that is itself a program can pass beside text.
struct InMemory {
  std::map<std::size_t, Game> games;  // by the position of the operand, which is then only a name
  std::vector<Learner> learners;      // which --algorithm may name
};

struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::string> options;
  const InMemory* in_memory = nullptr;

  bool has(const std::string& name) const { return options.contains(name); }
  void require(const std::string& name) const;
  // Refuses the option if it was given and does not apply to `subject`.
  void allow_if(bool applies, const std::string& name, const std::string& subject) const;

  std::optional<std::string> text(const std::string& name) const;
  std::optional<Rational> number(const std::string& name) const;
  std::optional<Integer> whole(const std::string& name, const Integer& least,
                               const Integer& most) const;
  std::optional<Count> count(const std::string& name, Count most) const;  // from 1

  // `words` name the enumerators in their order.
  template <class Choice>
  std::optional<Choice> choice(const std::string& name, const auto& words) const {
    if (!has(name)) return std::nullopt;
    return static_cast<Choice>(find_word("--" + name, *text(name), {words.begin(), words.end()}));
  }
};

}  // namespace saddle::cli
