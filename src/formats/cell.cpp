#include "saddle/formats/cell.hpp"

#include <algorithm>
#include <array>

#include <boost/locale/utf.hpp>

#include "saddle/formats/scan.hpp"
#include "saddle/numeric/parse.hpp"

namespace saddle::formats {
namespace {

bool is_number(std::string_view text, DecimalMark mark) {
  const std::optional<std::string> spelling = respell(text, mark);
  try {
    return spelling && try_parse_number(*spelling);
  } catch (const InputError&) {
    return true;  // `1/0` is meant as a number, and is refused when it is read
  }
}

bool is_missing(std::string_view text) {
  static constexpr auto markers = std::to_array<std::string_view>(
      {"nan", "inf", "infinity", "∞", "na", "n/a", "n.a.", "<na>", "null", "missing"});
  if (starts_with_failed_cell(text)) return true;
  if (text.starts_with("−")) text.remove_prefix(std::string_view("−").size());
  if (!take(text, '-')) take(text, '+');
  return std::ranges::find(markers, lower_case(text)) != markers.end();
}

// Beyond ASCII, anything but the blocks of punctuation, symbols and full-width digits.
bool is_letter(boost::locale::utf::code_point code) {
  if (code < 0xc0) return (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
  return (code < 0x2000 || code >= 0x2c00) && (code < 0xfe00 || code > 0xff20);
}

bool is_word(std::string_view text) {
  if (text == "None" || text == "O" || text == "o" || text == "l") return false;  // 0 and 1
  const std::string_view front = take_while(text, [](char byte) { return !is_digit(byte); });
  for (const char *next = front.data(), *end = next + front.size(); next != end;) {
    if (is_letter(boost::locale::utf::utf_traits<char>::decode(next, end))) return true;
  }
  return false;
}

}  // namespace

Kind kind_of(const Cell& cell) {
  // No number within the limits is longer, and a cell may fill the file.
  const std::string_view text = cell.text.substr(0, std::size_t{4} * max_digits);
  if (text.empty()) return Kind::empty;
  if (is_whole({text.substr(text.starts_with('-') ? 1 : 0)})) return Kind::number;  // a short cut
  if (is_missing(text)) return Kind::missing;
  if (is_word(text)) return Kind::word;
  const bool number = is_number(text, DecimalMark::point) || is_number(text, DecimalMark::comma);
  return number ? Kind::number : Kind::unclear;
}

bool stands_for_payoff(const Cell& cell) {
  const Kind kind = kind_of(cell);
  return kind == Kind::number || kind == Kind::missing;
}

bool is_whole(const Cell& cell) {
  return !cell.text.empty() && std::ranges::all_of(cell.text, is_digit);
}

std::optional<std::string> respell(std::string_view text, DecimalMark mark) {
  const char grouping = mark == DecimalMark::point ? ',' : '.';
  std::string spelling(take_while(
      text, [](char byte) { return !is_digit(byte) && byte != ',' && byte != '.'; }));  // the sign
  const std::string_view leading = take_while(text, is_digit);
  spelling += leading;
  if (!leading.empty() && leading.size() <= 3 && leading.front() != '0') {
    while (take(text, grouping)) {
      const std::string_view group = take_while(text, is_digit);
      // `1.234e5` has a decimal mark: nobody groups the digits before an exponent.
      if (group.size() != 3 || text.starts_with('e') || text.starts_with('E')) return std::nullopt;
      spelling += group;
    }
  }
  if (text.find(grouping) != std::string_view::npos || text.ends_with(',')) return std::nullopt;
  spelling += text;
  std::ranges::replace(spelling, ',', '.');
  return spelling;
}

std::string label_of(const Cell& cell) {
  std::string label;
  for (std::string_view text = cell.text; !text.empty(); text.remove_prefix(1)) {
    if (cell.quoted && text.starts_with("\"\"")) text.remove_prefix(1);
    label += text.front();
  }
  return label;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& byte : result) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  }
  return result;
}

}  // namespace saddle::formats
