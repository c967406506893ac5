// An object with the matrix "payoffs" and, optionally, "row_labels" and "column_labels".
// nlohmann-json only decodes the strings: its parser refuses 1e400, and gives no place for a value.
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "saddle/formats/scan.hpp"
#include "saddle/formats/syntax/brackets.hpp"
#include "saddle/formats/syntax/syntax.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

constexpr std::size_t max_json_depth = 100;

// Calls `take_item` for each item between the brackets.
template <class Function>
void take_items(std::string_view& rest, char opening, char closing, const Function& take_item) {
  expect(rest, opening);
  while (!take_next(rest, closing)) {
    take_item();
    if (!take_next(rest, ',')) return expect(rest, closing);
  }
}

std::string_view take_key(std::string_view& rest) {
  const std::string_view key = take_string(rest);
  expect(rest, ':');
  return key;
}

void skip_value(std::string_view& rest, std::size_t depth) {
  skip_filler(rest);
  if (depth > max_json_depth) {
    throw Flaw(rest, fmt::format("the JSON is nested deeper than the limit of {}", max_json_depth));
  }
  if (rest.starts_with('[')) {
    take_items(rest, '[', ']', [&] { skip_value(rest, depth + 1); });
  } else if (rest.starts_with('{')) {
    take_items(rest, '{', '}', [&] {
      take_key(rest);
      skip_value(rest, depth + 1);
    });
  } else if (rest.starts_with('"')) {
    take_string(rest);
  } else {
    take_token(rest, "a value");
  }
}

std::vector<std::string_view> take_strings(std::string_view& rest) {
  std::vector<std::string_view> strings;
  take_items(rest, '[', ']', [&] {
    if (strings.size() == max_entries) throw too_many_entries(rest);
    strings.push_back(take_string(rest));
  });
  return strings;
}

std::string json_string(std::string_view text) {
  if (text.find('\\') == std::string_view::npos) return std::string(text);
  const auto value = nlohmann::json::parse(fmt::format("\"{}\"", text), nullptr, false);
  if (!value.is_string()) throw Flaw(text, quote(text) + " is not a valid JSON string");
  return value.get<std::string>();
}

std::vector<Cell> json_labels(Grid& grid, const std::optional<std::vector<std::string_view>>& texts,
                              std::size_t count, std::string_view actions) {
  if (!texts || texts->empty()) return {};
  if (texts->size() != count) {
    throw Flaw(texts->front(), fmt::format("{} labels for {} {}", texts->size(), count, actions));
  }
  std::vector<Cell> labels;
  for (const std::string_view text : *texts)
    labels.push_back(grid.rewritten(text, json_string(text)));
  return labels;
}

}  // namespace

Grid read_json(std::string_view text) {
  Grid grid;
  std::optional<Bracketed> matrix;
  std::optional<std::vector<std::string_view>> rows;
  std::optional<std::vector<std::string_view>> columns;
  std::string_view rest = text;
  take_items(rest, '{', '}', [&] {
    const std::string_view key = take_key(rest);
    const auto take_once = [&](auto& member, const auto& take_value) {
      if (member) throw Flaw(key, quote(key) + " is given twice");
      member = take_value(rest);
    };
    if (key == "payoffs")
      return take_once(matrix,
                       [&](std::string_view& from) { return take_matrix(from, grid, false); });
    if (key == "row_labels") return take_once(rows, take_strings);
    if (key == "column_labels") return take_once(columns, take_strings);
    skip_value(rest, 1);
  });
  expect_end(rest);
  if (!matrix) throw Flaw(text, "the JSON object has no member \"payoffs\"");
  const std::vector<Cell> side = json_labels(grid, rows, grid.rows.size(), "rows");
  grid.add_labels(side, json_labels(grid, columns, grid.rows.front().cells.size(), "columns"));
  grid.literal = true;
  return grid;
}

}  // namespace saddle::formats
