// One cell of a table, and what it appears to hold.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "saddle/formats/read_game.hpp"

namespace saddle::formats {

struct Cell {
  std::string_view text;  // without padding or enclosing quotes; an empty one still has its place
  bool quoted = false;

  bool contains(char byte) const { return text.find(byte) != std::string_view::npos; }
};

enum class Kind {
  empty,
  number,   // with either decimal mark
  missing,  // `nan`, `inf`, `NA`, `#DIV/0!`: what programs write in place of a number
  word,     // has a letter before any digit
  unclear,  // `1O`, `2nd`, `$5`, `-`: a label or a spoilt number
};

Kind kind_of(const Cell& cell);
bool stands_for_payoff(const Cell& cell);  // a number, or the mark of a missing one
bool is_whole(const Cell& cell);           // nothing but digits

// The text as parse_number expects it, given that `mark` is the decimal mark and the other mark
// groups thousands. Nothing if the other mark stands where it cannot do that.
std::optional<std::string> respell(std::string_view text, DecimalMark mark);

std::string label_of(const Cell& cell);
std::string lower_case(std::string_view text);

}  // namespace saddle::formats
