#include "saddle/formats/scan.hpp"

#include <array>

#include <fmt/format.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {

std::size_t space_length(std::string_view text) {
  static constexpr auto wide = std::to_array<std::string_view>(
      {"\u0085", "\u00a0", "\u1680", "\u2028", "\u2029", "\u202f", "\u205f", "\u3000", "\ufeff"});
  if (text.empty()) return 0;
  const auto first = static_cast<unsigned char>(text.front());
  if (first < 0x80) return first == ' ' || (first >= '\t' && first <= '\r') ? 1 : 0;
  if (text.substr(0, 3) >= "\u2000" && text.substr(0, 3) <= "\u200b") return 3;
  const auto* const space =
      std::ranges::find_if(wide, [&](auto each) { return text.starts_with(each); });
  return space == wide.end() ? 0 : space->size();
}

std::string_view trimmed(std::string_view text) {
  while (const std::size_t length = space_length(text)) text.remove_prefix(length);
  while (!text.empty()) {
    std::size_t start = text.size() - 1;
    while (start > 0 && (text[start] & 0xc0) == 0x80) --start;
    if (space_length(text.substr(start)) == 0) break;
    text = text.substr(0, start);
  }
  return text;
}

bool is_one_of(std::string_view text, std::string_view words) {
  for (; !words.empty(); take(words, ' ')) {
    if (take_while(words, [](char byte) { return byte != ' '; }) == text) return true;
  }
  return false;
}

bool starts_with_failed_cell(std::string_view text) {
  if (!take(text, '#')) return false;
  const std::string_view name = take_while(
      text, [](char byte) { return (byte >= 'A' && byte <= 'Z') || byte == '/' || byte == '0'; });
  if (name.empty()) return false;
  return name == "N/A" || name == "NV" || text.starts_with('!') || text.starts_with('?');
}

bool starts_with_comment(std::string_view text) {
  if (text.starts_with("//")) return true;
  // `#,Left,Right` is a header whose first column numbers the rows.
  return text.starts_with('#') && !text.starts_with("#,") && !text.starts_with("#;") &&
         !starts_with_failed_cell(text);
}

bool skip_filler(std::string_view& rest) {
  bool line_ended = false;
  while (!rest.empty()) {
    if (const std::size_t length = space_length(rest); length > 0) {
      line_ended = line_ended || rest.front() == '\n';
      rest.remove_prefix(length);
    } else if (starts_with_comment(rest)) {
      take_line(rest);
    } else {
      break;
    }
  }
  return line_ended;
}

void expect(std::string_view& rest, char expected) {
  if (!take_next(rest, expected)) throw unexpected(rest, quote({&expected, 1}));
}

void expect_end(std::string_view rest) {
  skip_filler(rest);
  if (!rest.empty()) throw unexpected(rest, "the end of the input");
}

std::string_view take_string(std::string_view& rest) {
  skip_filler(rest);
  if (!rest.starts_with('"')) throw unexpected(rest, "text in double quotes");
  std::size_t end = 1;
  while (end < rest.size() && rest[end] != '"') end += rest[end] == '\\' ? 2 : 1;
  if (end >= rest.size()) throw Flaw(rest, "this quotation mark is never closed");
  const std::string_view text = rest.substr(1, end - 1);
  rest.remove_prefix(end + 1);
  return text;
}

std::string_view take_token(std::string_view& rest, std::string_view wanted) {
  skip_filler(rest);
  std::size_t length = 0;
  while (length < rest.size() && space_length(rest.substr(length)) == 0 &&
         !contains(",;\"[]{}", rest.substr(length, 1))) {
    ++length;
  }
  const std::string_view token = rest.substr(0, length);
  rest.remove_prefix(length);
  if (token.empty()) throw unexpected(rest, wanted);
  return token;
}

bool take_next(std::string_view& rest, char expected) {
  skip_filler(rest);
  return take(rest, expected);
}

Rational number_at(std::string_view text) {
  try {
    return parse_number(text);
  } catch (const InputError& error) {
    throw Flaw(text, error.what());
  }
}

Flaw unexpected(std::string_view rest, std::string_view wanted) {
  if (rest.empty()) return {rest, fmt::format("expected {}, but the input ends", wanted)};
  const std::string_view line = take_line(rest);
  return {line, fmt::format("expected {}, but found {}", wanted, quote(line))};
}

}  // namespace saddle::formats
