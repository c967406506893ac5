// Solvers such as lrsnash take a line of sizes, the row player's matrix, then the column player's.
#include <algorithm>
#include <cmath>
#include <string>

#include <fmt/format.h>

#include "saddle/formats/layout/table.hpp"
#include "saddle/formats/scan.hpp"

namespace saddle::formats {
namespace {

// `2 3`, `2,3`, `2x3`, or `3` for a square.
std::optional<Shape> sizes_in(const Row& row) {
  if (row.cells.size() > 2) return std::nullopt;
  std::vector<std::size_t> sizes;
  for (const Cell& cell : row.cells) {
    std::string_view rest = cell.text;
    do {
      const std::string_view digits = take_while(rest, is_digit);
      if (digits.empty() || digits.size() > 7 || sizes.size() == 2) return std::nullopt;
      sizes.push_back(std::stoul(std::string(digits)));
    } while (take(rest, ' ') || take(rest, 'x') || take(rest, "×"));
    if (!rest.empty()) return std::nullopt;
  }
  return Shape{sizes.front(), sizes.back()};
}

// The number of rows that the first line gives, if it is a line of sizes.
std::optional<std::size_t> stated_rows(Rows rows, Grid& grid, bool expected) {
  const std::optional<Shape> shape = sizes_in(rows.front());
  const Rows body = rows.subspan(1);
  const auto fits = [&](const Row& row) { return row.cells.size() == shape->columns; };
  const std::string_view at = rows.front().cells.front().text;
  if (!shape || body.empty() || (body.size() != shape->rows && body.size() != 2 * shape->rows) ||
      !std::ranges::all_of(body, fits)) {
    if (expected) throw Flaw(at, "this line does not give the size of the matrix below it");
    return std::nullopt;
  }
  const bool set_apart = body.size() > 1 && body[0].set_off && !body[1].set_off;
  if (expected || !fits(rows.front()) || (set_apart && shape->rows > 1)) return shape->rows;
  if (shape->rows > 1) {
    grid.warnings.emplace_back(at,
                               "the first line is read as payoffs, but it may give the size of the "
                               "matrix; use --layout sized if it does, or --layout matrix");
  }
  return std::nullopt;
}

// Where the first matrix ends and the payoffs of the second start, if they are equally high.
std::optional<std::pair<std::size_t, std::size_t>> find_gap(Rows rows) {
  const Row& model = rows.back();
  const bool labelled = kind_of(model.cells.front()) == Kind::word;
  const auto is_body = [&](const Row& row) {
    const Kind first = kind_of(row.cells.front());
    return row.cells.size() == model.cells.size() && first != Kind::empty &&
           (first == Kind::word) == labelled && !has_no_payoffs(row);
  };
  std::size_t second = rows.size() - 1;
  while (second > 0 && !rows[second].set_off && is_body(rows[second - 1])) --second;
  if (second == 0) return std::nullopt;
  if (!is_body(rows[second])) return std::nullopt;
  std::size_t end = second;
  while (end > 0 && !is_body(rows[end - 1])) --end;
  std::size_t start = end;
  while (start > 0 && is_body(rows[start - 1]) && (start == end || !rows[start].set_off)) --start;
  if (start > 1 || end - start != rows.size() - second) return std::nullopt;
  return std::pair(end, second);
}

// A title or a header row, and not a row of payoffs with a typo in it.
bool introduces_matrix(const Row& row, const Row& first) {
  if (row.cells.back().text == first.cells.back().text &&
      row.cells.front().text == first.cells.front().text)
    return true;
  return count_of(row, Kind::word) > 0 &&
         (row.set_off || row.cells.size() != first.cells.size() || has_no_payoffs(row));
}

Flaw may_be_two_matrices(const Cell& cell) {
  return {cell.text,
          "the rows from here on are read as more actions, but may be a second matrix, of the "
          "other player's payoffs; use --layout bimatrix if they are, or --layout matrix"};
}

Matrices marked_matrices(std::span<Row> rows) {
  const std::size_t end =
      std::find_if(rows.begin() + 1, rows.end(), [](const Row& row) { return row.set_off; }) -
      rows.begin();
  const Rows second = rows.subspan(end);
  return {rows.first(end),
          second.subspan(second.size() > 1 && has_no_payoffs(second.front()) ? 1 : 0)};
}

}  // namespace

Matrices find_matrices(std::span<Row> rows, Grid& grid, const ReadOptions& options) {
  const std::optional<Layout> layout = options.layout;
  if (grid.two_matrices) return marked_matrices(rows);
  const bool in_cells = pair_in(rows.back().cells.back()) && !options.decimal;
  const bool expected = layout == Layout::bimatrix && !in_cells;
  if (layout == Layout::sized ||
      ((!layout || expected) && grid.separator && !grid.labelled && !options.labels)) {
    if (const std::optional<std::size_t> count = stated_rows(rows, grid, layout == Layout::sized)) {
      grid.labelled = Labelled::none;
      return {rows.subspan(1, *count), rows.subspan(1 + *count)};
    }
  }
  if (!expected && (layout || grid.literal || !grid.warnings.empty())) return {rows};
  if (const auto gap = find_gap(rows)) {
    const auto [end, second] = *gap;
    const bool high = rows.size() - second > 1;
    if (expected || (high && end < second && introduces_matrix(rows[end], rows[0]))) {
      return {rows.first(end), rows.subspan(second)};
    }
    if (high && end == second)
      grid.warnings.push_back(may_be_two_matrices(rows[end].cells.front()));
  }
  if (!expected) return {rows};
  if (rows.size() < 2)
    throw Flaw(rows[0].cells[0].text,
               "--layout bimatrix needs pairs in the cells, or two matrices");
  return {rows.first(rows.size() - rows.size() / 2), rows.last(rows.size() / 2)};
}

void add_second_matrix(Table& table, Rows second) {
  const Shape shape = table.cells.pairs();
  const std::size_t left = table.side.empty() ? 0 : 1;
  const auto fits = [&](const Row& row) { return row.cells.size() == left + shape.columns; };
  if (second.size() != shape.rows || !std::ranges::all_of(second, fits)) {
    throw Flaw(second.front().cells.front().text,
               fmt::format("this second matrix cannot be the other player's: the first is {}×{}",
                           shape.rows, shape.columns));
  }
  table.others = tabulate(shape, [&](Pair at) { return second[at.row].cells[left + at.column]; });
}

void doubt_stacked(const Table& table, Grid& grid) {
  const Lines rows{table, true};
  const std::size_t half = rows.count() / 2;
  if (rows.count() % 2 != 0 || half < 2 || rows.length() < 2 || table.others.size() > 0) return;
  const double sum = rows.number(0, 0) + rows.number(half, 0);
  bool varies = false;
  for (const auto [row, column] :
       Shape{std::min<std::size_t>(half, 30), std::min<std::size_t>(rows.length(), 30)}) {
    const double first = rows.number(row, column);
    if (!(std::abs(first + rows.number(half + row, column) - sum) <= 1e-12 * std::abs(first)))
      return;
    varies = varies || first != rows.number(0, 0);
  }
  if (varies) grid.warnings.push_back(may_be_two_matrices(rows.cell(half, 0)));
}

}  // namespace saddle::formats
