#include "saddle/formats/split.hpp"

#include <array>
#include <optional>
#include <utility>

#include "saddle/formats/scan.hpp"

namespace saddle::formats {
namespace {

// A row or column may also hold labels, a title and empty cells.
constexpr std::size_t max_length = max_entries + 1000;
constexpr std::size_t max_cells = 4 * max_length;

constexpr std::string_view no_break_space = "\u00a0";

void skip_padding(std::string_view& rest, char separator) {
  while (!rest.empty()) {
    if (rest.front() == ' ' || (rest.front() == '\t' && separator != '\t')) {
      rest.remove_prefix(1);
    } else if (rest.starts_with(no_break_space)) {
      rest.remove_prefix(no_break_space.size());
    } else {
      break;
    }
  }
}

std::string_view trimmed(std::string_view text) {
  skip_padding(text, ' ');
  while (!text.empty() && (is_blank(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
  }
  return text;
}

// After a cell, a comment needs a space before it, and must not be the end of `Plan #1`.
bool starts_with_remark(std::string_view rest) {
  return rest.size() > 2 && is_blank(rest[0]) && rest[1] == '#' && !is_digit(rest[2]) &&
         starts_with_comment(rest.substr(1));
}

std::string_view take_bare(std::string_view& rest, char separator) {
  std::size_t length = 0;
  for (; length < rest.size() && rest[length] != separator && rest[length] != '\n'; ++length) {
    if (is_blank(rest[length]) && (separator == ' ' || starts_with_remark(rest.substr(length)))) {
      break;
    }
  }
  const std::string_view text = rest.substr(0, length);
  rest.remove_prefix(length);
  return trimmed(text);
}

// Quotes that do not enclose a whole cell are ordinary characters.
std::optional<std::string_view> take_quoted(std::string_view& rest, char separator) {
  std::string_view after = rest;
  if (!take(after, '"')) return std::nullopt;
  do {
    take_while(after, [](char byte) { return byte != '"'; });
    if (!take(after, '"')) return std::nullopt;
  } while (take(after, '"'));
  const std::string_view text(rest.data() + 1, after.data() - 1);
  if (!take_bare(after, separator).empty()) return std::nullopt;
  rest = after;
  return trimmed(text);
}

bool take_separator(std::string_view& rest, char separator) {
  if (starts_with_remark(rest)) take_line(rest);
  if (separator != ' ') return take(rest, separator);
  skip_padding(rest, separator);
  if (starts_with_comment(rest)) take_line(rest);
  return !rest.empty() && rest.front() != '\n';
}

// Counts `allowance` down by one for each cell.
void take_cells(std::string_view& rest, char separator, std::vector<Cell>& cells,
                std::size_t& allowance) {
  cells.clear();
  do {
    if (allowance-- == 0 || cells.size() == max_length) throw too_many_entries(rest);
    if (!starts_with_remark(rest)) skip_padding(rest, separator);
    const std::optional<std::string_view> quoted = take_quoted(rest, separator);
    cells.push_back({quoted ? *quoted : take_bare(rest, separator), quoted.has_value()});
  } while (take_separator(rest, separator));
}

}  // namespace

std::size_t count_of(const Row& row, Kind kind) {
  return std::ranges::count(row.cells, kind, kind_of);
}

std::size_t payoffs_in(const Row& row) {
  return std::ranges::count_if(row.cells, stands_for_payoff);
}

std::vector<Row> split(std::string_view text, Separator separator) {
  const char character = std::array{',', ';', '\t', ' '}[static_cast<std::size_t>(separator)];
  std::vector<Row> rows;
  rows.reserve(std::min(text.size() / 2, max_length));
  std::vector<Cell> cells;
  std::size_t allowance = max_cells;
  for (Row row; !text.empty(); take(text, '\n')) {
    row.indented = text.front() == ' ';
    skip_padding(text, character);
    if (starts_with_comment(text)) take_line(text);
    if (text.empty() || text.front() == '\n') {
      row.set_off = true;
      continue;
    }
    if (rows.size() == max_length) throw too_many_entries(text);
    const std::string_view line = text;
    take_cells(text, character, cells, allowance);
    const std::size_t length = cells.size();
    // A lone `""` is how pandas writes a missing number in a one-column table.
    while (length > 1 && !cells.empty() && cells.back().text.empty()) cells.pop_back();
    if (cells.empty()) {
      row = {.set_off = true, .bare_line = line};
    } else {
      row.cells = cells;
      row.padded = cells.size() < length;
      rows.push_back(std::exchange(row, {}));
    }
  }
  return rows;
}

}  // namespace saddle::formats
