#include "saddle/formats/grid.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <utility>

#include "saddle/formats/scan.hpp"

namespace saddle::formats {

std::size_t count_of(const Row& row, Kind kind) {
  return std::ranges::count(row.cells, kind, kind_of);
}

std::size_t payoffs_in(const Row& row) {
  return std::ranges::count_if(row.cells, stands_for_payoff);
}

bool has_no_payoffs(const Row& row) { return std::ranges::none_of(row.cells, stands_for_payoff); }

std::vector<Cell> first_column(Rows rows) {
  std::vector<Cell> cells;
  cells.reserve(rows.size());
  for (const Row& row : rows) cells.push_back(row.cells.front());
  return cells;
}

Row row_of(std::vector<Cell> cells) {
  const std::size_t length = cells.size();
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
  const bool padded = cells.size() < length;
  return {.cells = std::move(cells), .padded = padded};
}

void Grid::count_cell(std::string_view at) {
  if (++cells_ > max_cells || rows.size() > max_length) throw too_many_entries(at);
}

Cell Grid::rewritten(std::string_view original, std::string text) {
  if (text == original) return {original};
  rewritings_.push_back({original, std::move(text)});
  return {rewritings_.back().text};
}

std::vector<std::string_view> Grid::left_out(Rows kept) const {
  std::vector<bool> is_read(source.size());
  const auto mark = [&](std::string_view text) {
    if (std::less()(text.data(), source.data()) || std::less()(source.end(), text.end())) return;
    std::fill_n(is_read.begin() + (text.data() - source.data()), text.size(), true);
  };
  for (const Rewriting& rewriting : rewritings_) mark(rewriting.source);
  for (const Row& row : kept) {
    for (const Cell& cell : row.cells) mark(cell.text);
  }
  std::vector<std::string_view> pieces;
  for (std::size_t start = 0, end = 0; end <= source.size(); ++end) {
    if (end < source.size() && !is_read[end]) continue;
    const std::string_view piece = source.substr(start, end - start);
    if (std::ranges::any_of(piece, is_digit)) pieces.push_back(piece);
    start = end + 1;
  }
  return pieces;
}

void Grid::transpose(std::size_t first) {
  std::vector<Row> columns(rows[first].cells.size());
  for (const auto [row, column] : Shape{rows.size() - first, columns.size()})
    columns[column].cells.push_back(rows[first + row].cells[column]);
  rows.resize(first);
  std::ranges::move(columns, std::back_inserter(rows));
}

void Grid::add_labels(const std::vector<Cell>& side, std::vector<Cell> top) {
  for (std::size_t row = 0; row < side.size(); ++row) {
    rows[row].cells.insert(rows[row].cells.begin(), side[row]);
  }
  labelled = side.empty() ? Labelled::none : Labelled::rows;
  if (top.empty()) return;
  labelled = side.empty() ? Labelled::columns : Labelled::both;
  if (!side.empty()) top.insert(top.begin(), {top.front().text.substr(0, 0)});
  rows.insert(rows.begin(), {std::move(top)});
}

Flaw Grid::placed(Flaw flaw) const {
  const auto holds = [&](std::string_view text) {
    return std::less_equal()(text.data(), flaw.place) &&
           std::less_equal()(flaw.place, text.data() + text.size());
  };
  for (auto row = rows.begin(); !literal && flaw.cell == 0 && row != rows.end(); ++row) {
    auto cell = std::ranges::find(row->cells, flaw.place,
                                  [](const Cell& each) { return each.text.data(); });
    if (cell == row->cells.end()) cell = std::ranges::find_if(row->cells, holds, &Cell::text);
    if (cell != row->cells.end()) flaw.cell = cell - row->cells.begin() + 1;
  }
  const auto rewriting = std::ranges::find_if(rewritings_, holds, &Rewriting::text);
  if (rewriting != rewritings_.end()) flaw.place = rewriting->source.data();
  return flaw;
}

}  // namespace saddle::formats
