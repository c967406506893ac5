// Whatever a reader skips, be it a title, prose, an argument or a member, is searched here. A
// number among words is part of a name, as in `Game 1`. Numbers side by side may be payoffs.
#include <algorithm>
#include <string>

#include <fmt/format.h>

#include "saddle/formats/layout/table.hpp"
#include "saddle/formats/scan.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

constexpr std::size_t max_warnings = 5;

bool parts_words(char byte) { return contains(" \t\n,;|&=()[]", {&byte, 1}); }

// The next word outside comments, without the braces around it. It is empty at the end.
std::string_view take_word(std::string_view& rest) {
  while (true) {
    take_while(rest, [](char byte) { return parts_words(byte) || byte == '{' || byte == '}'; });
    if (!starts_with_comment(rest) && !rest.starts_with('%')) break;
    take_line(rest);
  }
  const std::string_view word = take_while(rest, [](char byte) { return !parts_words(byte); });
  return word.substr(0, word.find_last_not_of('}') + 1);
}

// The first numbers that may be payoffs, if any. One is enough if it ends a line like a row's.
std::string_view doubtful_numbers(std::string_view rest, Shape shape, bool one_is_a_row) {
  for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
    std::vector<std::string_view> run;
    for (; run.size() < 8 && kind_of({word}) == Kind::number; word = take_word(rest)) {
      if (one_is_a_row && rest.starts_with('\n')) return word;
      run.push_back(word);
    }
    const bool is_size = run.size() == 2 && run[0] == std::to_string(shape.rows) &&
                         run[1] == std::to_string(shape.columns);
    if (run.size() > 1 && !is_size) return {run.front().begin(), run.back().end()};
  }
  return {};
}

// Above labelled rows of one payoff, `Table (1)` looks like another.
bool starts_with_caption(const Table& table, const Grid& grid) {
  if (!table.guessed || !table.top.empty() || table.side.size() < 2) return false;
  const auto is_enclosed = [](const Cell& cell) { return cell.text.starts_with('('); };
  const bool is_named =
      is_one_of(lower_case(table.side[0].text),
                "table tab. figure fig. game matrix example exercise problem question payoffs "
                "results version");
  const auto second = std::ranges::find(grid.rows, table.side[1].text.data(),
                                        [](const Row& row) { return row.cells[0].text.data(); });
  const bool stands_apart =
      (second != grid.rows.end() && second->set_off && !grid.rows.back().set_off) ||
      (is_enclosed(table.cells[{0, 0}]) && std::ranges::count_if(table.cells, is_enclosed) == 1);
  return (is_named || stands_apart) && table.side[0].text != table.side[1].text;
}

}  // namespace

void doubt_left_out(std::span<const std::string_view> pieces, const Table& table, Grid& grid) {
  const bool is_spaced = grid.separator == Separator::space;
  const bool one_is_a_row = is_spaced && table.cells.columns() == 1 && !table.side.empty();
  if (one_is_a_row && starts_with_caption(table, grid)) {
    grid.warnings.emplace_back(table.side[0].text,
                               "this line is read as a label and a payoff, but may be a title; "
                               "start a title with #, or use --labels rows");
  }
  for (const std::string_view piece : pieces) {
    const std::string_view numbers =
        doubtful_numbers(piece, table.cells.pairs(), one_is_a_row && table.top.empty());
    if (numbers.empty()) continue;
    const char* const advice =
        is_spaced ? "; put a row's label in quotes, or start a title with #" : "";
    grid.warnings.emplace_back(
        numbers, fmt::format("{} is left out, and is no part of the {}×{} matrix that is read{}",
                             quote(numbers), table.cells.rows(), table.cells.columns(), advice));
    if (grid.warnings.size() >= max_warnings) return;
  }
}

}  // namespace saddle::formats
