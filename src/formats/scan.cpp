#include "saddle/formats/scan.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"

namespace saddle::formats {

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
    if (rest.front() == '\n' || is_blank(rest.front())) {
      line_ended = line_ended || rest.front() == '\n';
      rest.remove_prefix(1);
    } else if (rest.starts_with("\u00a0")) {
      rest.remove_prefix(2);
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
  const std::string_view token = take_while(rest, [](char byte) {
    return !is_blank(byte) && byte != '\n' && byte != ',' && byte != ';' && byte != '"' &&
           byte != '[' && byte != ']' && byte != '{' && byte != '}';
  });
  if (token.empty()) throw unexpected(rest, wanted);
  return token;
}

bool take_next(std::string_view& rest, char expected) {
  skip_filler(rest);
  return take(rest, expected);
}

Flaw unexpected(std::string_view rest, std::string_view wanted) {
  if (rest.empty()) return {rest, fmt::format("expected {}, but the input ends", wanted)};
  const std::string_view line = take_line(rest);
  return {line, fmt::format("expected {}, but found {}", wanted, quote(line))};
}

}  // namespace saddle::formats
