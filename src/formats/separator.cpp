#include "saddle/formats/separator.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "saddle/formats/commas.hpp"
#include "saddle/formats/scan.hpp"

namespace saddle::formats {
namespace {

constexpr std::size_t sample_bytes = 1 << 16;

struct Score {
  std::size_t clean_rows = 0;  // nothing but numbers, after a label if there is one
  std::size_t numbers = 0;
  std::size_t cells = 0;  // counted only if there are no numbers, as when a header fills the sample

  bool operator<(const Score& other) const {
    return std::tie(clean_rows, numbers, cells) <
           std::tie(other.clean_rows, other.numbers, other.cells);
  }
};

// `Up;1;0` is no label, but a row cut at the wrong character.
bool is_plain_label(const Cell& cell) {
  return kind_of(cell) == Kind::word &&
         (cell.quoted || !(cell.contains(';') || cell.contains('\t') || cell.text.ends_with(',')));
}

// A title such as `Game 1` is no evidence for spaces.
Rows without_prose(Rows rows) {
  for (bool first = true; rows.size() > 1; first = false) {
    const bool fits = rows.front().cells.size() == rows[1].cells.size();
    if (count_of(rows.front(), Kind::word) == 0 || (fits && !first)) break;
    rows = rows.subspan(1);
  }
  return rows;
}

Score score_of(Rows rows, bool decimal_comma) {
  if (rows.empty()) return {.cells = sample_bytes};  // nothing but this separator
  Score score;
  for (const Row& row : without_prose(rows)) {
    const std::size_t numbers = payoffs_in(row);
    const std::size_t filled = row.cells.size() - count_of(row, Kind::empty);
    // `0,1` alone on a line is two payoffs, not one with a decimal comma.
    const Cell& last = row.cells.back();
    if (filled == 1 && !decimal_comma && !last.quoted && last.contains(',')) continue;
    const std::size_t labels = is_plain_label(row.cells.front()) ? 1 : 0;
    if (numbers > 0 && numbers + labels == filled) ++score.clean_rows;
    score.numbers += numbers;
  }
  if (score.numbers == 0) score.cells = rows.back().cells.size();
  if (decimal_comma && score.clean_rows > 0) score.numbers = 0;  // cutting at commas makes more
  return score;
}

}  // namespace

std::optional<Separator> take_declared_separator(std::string_view& text) {
  std::optional<Separator> separator;
  if (text.starts_with("sep=,\n")) separator = Separator::comma;
  if (text.starts_with("sep=;\n")) separator = Separator::semicolon;
  if (text.starts_with("sep=\t\n")) separator = Separator::tab;
  if (separator) take_line(text);
  return separator;
}

Separator guess_separator(std::string_view text, std::optional<DecimalMark> decimal) {
  using enum Separator;
  const std::string_view sample = text.substr(0, sample_bytes);
  const bool decimal_comma = decimal == DecimalMark::comma;
  // A tie goes to the character that is less likely to stand inside a cell.
  const auto candidates = decimal_comma ? std::array{semicolon, tab, space, comma}
                                        : std::array{semicolon, tab, comma, space};
  std::array<Score, candidates.size()> scores;
  std::ranges::transform(candidates, scores.begin(), [&](Separator candidate) {
    return score_of(split(sample, candidate), decimal_comma);
  });
  const Separator best =
      candidates[std::max_element(scores.begin(), scores.end()) - scores.begin()];
  if (best == comma) require_separating_commas(sample, decimal);
  return best;
}

}  // namespace saddle::formats
