// Steps that the readers share. Each takes from the front of `rest`, a view into the decoded text.
#pragma once

#include <algorithm>
#include <string_view>

#include "saddle/formats/flaw.hpp"

namespace saddle::formats {

inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
inline bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }
inline bool is_ascii_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// The length of the white space character, of any kind, that starts the text; or 0.
std::size_t space_length(std::string_view text);
std::string_view trimmed(std::string_view text);

// Whether the text is one of the words, which are parted by single spaces.
bool is_one_of(std::string_view text, std::string_view words);

inline bool take(std::string_view& rest, char expected) {
  if (!rest.starts_with(expected)) return false;
  rest.remove_prefix(1);
  return true;
}

inline bool take(std::string_view& rest, std::string_view expected) {
  if (!rest.starts_with(expected)) return false;
  rest.remove_prefix(expected.size());
  return true;
}

template <class Predicate>
std::string_view take_while(std::string_view& rest, const Predicate& belongs) {
  const std::string_view taken(rest.begin(), std::find_if_not(rest.begin(), rest.end(), belongs));
  rest.remove_prefix(taken.size());
  return taken;
}

inline std::string_view take_line(std::string_view& rest) {
  return take_while(rest, [](char byte) { return byte != '\n'; });
}

// `#N/A` and `#DIV/0!` are a spreadsheet's failed cells; skipping them would drop a row.
bool starts_with_failed_cell(std::string_view text);
bool starts_with_comment(std::string_view text);

// Skips white space and comments, and says whether a line ended among them.
bool skip_filler(std::string_view& rest);

// These skip white space and comments, then throw a Flaw if the expected token is not next.
void expect(std::string_view& rest, char expected);
void expect_end(std::string_view rest);
// What is between double quotes, with its backslash escapes still in it.
std::string_view take_string(std::string_view& rest);
// Everything up to white space or punctuation. `wanted` names it in the message.
std::string_view take_token(std::string_view& rest, std::string_view wanted);

// Skips white space and comments, and takes the character if it is next.
bool take_next(std::string_view& rest, char expected);

// As parse_number, but throws a Flaw.
Rational number_at(std::string_view text);

Flaw unexpected(std::string_view rest, std::string_view wanted);

}  // namespace saddle::formats
