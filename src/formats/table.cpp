#include "saddle/formats/table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "saddle/formats/decimal.hpp"
#include "saddle/formats/flaw.hpp"
#include "saddle/formats/labels.hpp"
#include "saddle/formats/payoffs.hpp"
#include "saddle/formats/separator.hpp"
#include "saddle/formats/title.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

// The fault of a row that ends before the given length.
Flaw ends_early(const Row& row, std::size_t length, std::size_t expected, std::string_view advice) {
  const std::string_view at = row.cells.back().text;
  Flaw flaw = row.padded && row.cells.size() < length
                  ? Flaw(at, "the cell is empty")
                  : ragged_row(at, row.cells.size(), expected, advice);
  flaw.cell = row.cells.size() + 1;
  return flaw;
}

void require_rectangle(Rows body, Separator separator) {
  const std::size_t width = body.front().cells.size();
  for (const Row& row : body.subspan(1)) {
    if (!row.bare_line.empty()) throw Flaw(row.bare_line, "the cells of this row are empty");
    const std::size_t length = row.cells.size();
    if (length == width) continue;
    const bool halved = separator == Separator::comma && length + width == 3 &&
                        is_whole(length == 2 ? row.cells[1] : body.front().cells[1]) &&
                        stands_for_payoff(row.cells[0]);
    const std::string_view advice = halved ? "; for decimal commas use --decimal comma" : "";
    if (length < width) throw ends_early(row, width, width, advice);
    if (body.front().padded) throw ends_early(body.front(), length, width, advice);
    throw ragged_row(row.cells[width].text, length, width, advice);
  }
}

std::vector<std::string> column_labels(const Row& header, const Row& first, std::size_t columns) {
  const std::size_t expected = header.cells.size();
  const std::size_t length = first.cells.size();
  if (expected > length) throw ends_early(first, expected, expected, "");
  if (expected == 1 && columns > 1 && header.padded) {
    throw Flaw(header.cells.front().text,
               "the rest of this row is empty; if it is a title, put a blank line below it");
  }
  if (expected < columns) throw ragged_row(first.cells[expected].text, length, expected);
  // The corner may be left out. An empty one that is there never labels a column.
  const bool short_of_labels = expected < length && header.cells.front().text.empty();
  if (short_of_labels) throw ends_early(header, length, length, "");
  std::vector<std::string> labels;
  for (const Cell& cell : std::span(header.cells).last(columns)) labels.push_back(label_of(cell));
  return labels;
}

Flaw not_a_payoff(const Cell& cell, bool may_be_label) {
  std::string cause =
      cell.text.empty() ? "the cell is empty" : quote(cell.text) + " is not a number";
  if (!cell.quoted && cell.text.find_first_of(";\t") != std::string_view::npos) {
    cause += "; if it is several cells, use --separator comma|semicolon|tab|space";
  } else if (may_be_label && kind_of(cell) != Kind::missing) {
    cause += "; if it belongs to the labels, use --labels rows|columns|both";
  }
  return {cell.text, cause};
}

Game read_rows(Rows rows, Separator separator, const ReadOptions& options) {
  rows = without_title(rows, separator, options.labels);
  const Labelled labelled = options.labels ? *options.labels : guess_labels(rows);
  const std::size_t top = labelled == Labelled::columns || labelled == Labelled::both ? 1 : 0;
  const std::size_t left = labelled == Labelled::rows || labelled == Labelled::both ? 1 : 0;
  const Rows body = rows.subspan(top);
  if (!body.empty()) require_rectangle(body, separator);
  if (body.empty() || body.front().cells.size() == left) {
    throw Flaw(rows.back().cells.back().text, "the table has labels but no payoffs");
  }
  const Shape shape{body.size(), body.front().cells.size() - left};
  if (shape.size() > max_entries) {
    throw too_many_entries(
        body[max_entries / shape.columns].cells[left + max_entries % shape.columns].text);
  }

  Labels labels;
  if (top == 1) labels.columns = column_labels(rows.front(), body.front(), shape.columns);
  if (left == 1) {
    for (const Row& row : body) labels.rows.push_back(label_of(row.cells.front()));
  }
  const Notation notation = guess_notation(body, left, options.decimal);
  Payoffs payoffs(shape);
  for (const Pair pair : shape) {
    const Cell& cell = body[pair.row].cells[left + pair.column];
    std::optional<Rational> payoff = payoff_of(cell, notation);
    const bool on_edge = top + pair.row == 0 || left + pair.column == 0;
    if (!payoff) throw not_a_payoff(cell, on_edge && !options.labels);
    payoffs.set(pair, std::move(*payoff), cell.text);
  }
  return std::move(payoffs).into_game(std::move(labels));
}

// The column of the cell that starts at `place`, or 0.
std::size_t column_at(Rows rows, const char* place) {
  for (const Row& row : rows) {
    const auto cell =
        std::ranges::find(row.cells, place, [](const Cell& each) { return each.text.data(); });
    if (cell != row.cells.end()) return cell - row.cells.begin() + 1;
  }
  return 0;
}

}  // namespace

Game read_table(std::string_view text, const ReadOptions& options) {
  std::optional<Separator> separator = take_declared_separator(text);
  if (options.separator) separator = options.separator;
  if (!separator) separator = guess_separator(text, options.decimal);
  const std::vector<Row> rows = split(text, *separator);
  if (rows.empty()) throw InputError("there are no payoffs: every cell is empty");
  try {
    return read_rows(rows, *separator, options);
  } catch (Flaw& flaw) {
    if (flaw.cell == 0) flaw.cell = column_at(rows, flaw.place);
    throw;
  }
}

}  // namespace saddle::formats
