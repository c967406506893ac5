// A formula's text, cut into numbers, names and signs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace saddle::formula {

inline constexpr std::size_t max_characters = 10'000;

// In characters, from 1. The line is 0 in a formula that has only one.
struct Place {
  int line = 0;
  int column = 0;
};

struct Token {
  enum class Kind { number, name, sign, end };

  Kind kind;
  std::string text;  // in its plain spelling: `sigma` for σ, `<=` for ≤
  Place place;
};

// The last is Kind::end. Throws InputError.
std::vector<Token> tokens_of(std::string_view text);

// `formula, column 3: cause`
std::string located(Place place, std::string_view cause);

// A valid formula without its comments and line breaks. It is never longer than it was.
std::string one_line(std::string_view text);

}  // namespace saddle::formula
