#include "saddle/formats/grid.hpp"

#include <algorithm>
#include <functional>
#include <utility>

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

Cell Grid::rewritten(std::string_view source, std::string text) {
  if (text == source) return {source};
  rewritings_.push_back({source.data(), std::move(text)});
  return {rewritings_.back().text};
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
  if (rewriting != rewritings_.end()) flaw.place = rewriting->source;
  return flaw;
}

}  // namespace saddle::formats
