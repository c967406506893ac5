#include "saddle/formats/brackets.hpp"

#include <cctype>
#include <optional>
#include <utility>

#include "saddle/formats/payoffs.hpp"
#include "saddle/formats/scan.hpp"

namespace saddle::formats {
namespace {

std::string_view take_entry(std::string_view& rest) {
  if (rest.starts_with('[')) throw Flaw(rest, "the brackets are nested too deeply for a matrix");
  if (rest.starts_with('"')) return take_string(rest);
  const std::string_view token = take_token(rest, "a number");
  if (token == "...") throw Flaw(token, "\"...\" stands for entries that were not printed");
  return token;
}

// Stops before `]` or `;`, or after a line that does not end in a comma if lines are rows.
void take_row(std::string_view& rest, Entries& entries, bool lines_are_rows) {
  skip_filler(rest);
  const std::string_view start = rest;
  std::optional<bool> has_commas;
  std::size_t length = 0;
  while (true) {
    if (entries.texts.size() == max_entries) throw too_many_entries(rest);
    entries.texts.push_back(take_entry(rest));
    ++length;
    const bool line_ended = skip_filler(rest);
    const bool comma = take(rest, ',');
    skip_filler(rest);
    if (rest.empty()) throw unexpected(rest, "\"]\"");
    if (rest.starts_with(']') || rest.starts_with(';')) break;
    if (lines_are_rows && line_ended && !comma) break;
    // `[0,5 1,5]` must not pass for four entries.
    if (has_commas.value_or(comma) != comma) {
      throw Flaw(rest, "this row separates some entries by commas and others by spaces");
    }
    has_commas = comma;
  }
  if (entries.shape.rows++ == 0) entries.shape.columns = length;
  if (length != entries.shape.columns) throw ragged_row(start, length, entries.shape.columns);
}

// Takes `A =` and NumPy's `array(`, where they are there. Returns whether a `)` is owed.
bool take_code_before(std::string_view& rest) {
  const auto take_name = [](std::string_view& text) {
    skip_filler(text);
    return take_while(text, [](unsigned char byte) {
      return std::isalnum(byte) != 0 || byte == '_' || byte == '.';
    });
  };
  std::string_view ahead = rest;
  if (!take_name(ahead).empty() && take_next(ahead, '=')) rest = ahead;
  ahead = rest;
  const std::string_view name = take_name(ahead);
  const bool called =
      (name == "array" || name == "np.array" || name == "numpy.array") && take(ahead, '(');
  if (called) rest = ahead;
  return called;
}

}  // namespace

bool is_bracketed(std::string_view text) {
  take_code_before(text);
  return take_next(text, '[');
}

Entries take_matrix(std::string_view& rest) {
  expect(rest, '[');
  skip_filler(rest);
  const bool nested = rest.starts_with('[');
  Entries entries;
  do {
    if (nested) expect(rest, '[');
    take_row(rest, entries, !nested);
    if (nested) expect(rest, ']');
    if (!take_next(rest, ';') && nested) take(rest, ',');
    if (rest.empty()) throw unexpected(rest, "\"]\"");
  } while (!take_next(rest, ']'));
  return entries;
}

Game to_game(const Entries& entries, Labels labels) {
  Payoffs payoffs(entries.shape);
  for (const Pair pair : entries.shape) {
    const std::string_view text = entries.texts[pair.row * entries.shape.columns + pair.column];
    payoffs.set(pair, number_at(text, text), text);
  }
  return std::move(payoffs).into_game(std::move(labels));
}

Game read_brackets(std::string_view text) {
  const bool called = take_code_before(text);
  const Entries entries = take_matrix(text);
  if (called) {
    if (take_next(text, ',')) take_while(text, [](char byte) { return byte != ')'; });  // dtype=…
    expect(text, ')');
  }
  take_next(text, ';');
  expect_end(text);
  return to_game(entries, {});
}

}  // namespace saddle::formats
