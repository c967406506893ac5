#include "saddle/options/suggestion.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

#include <fmt/format.h>

namespace saddle {
namespace {

// Levenshtein's, blind to case.
std::size_t edit_distance(const std::string& typed, const std::string& known) {
  const auto lower = [](unsigned char letter) { return std::tolower(letter); };
  std::vector<std::size_t> row(known.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : typed) {
    std::size_t diagonal = row[0]++;
    for (std::size_t index = 1; index < row.size(); ++index) {
      const std::size_t replace = diagonal + (lower(letter) == lower(known[index - 1]) ? 0 : 1);
      diagonal = std::exchange(row[index], std::min({replace, row[index] + 1, row[index - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::size_t typing_slips(const std::string& typed, const std::string& known) {
  const std::size_t edits = edit_distance(typed, known);
  return edits == 2 && std::ranges::is_permutation(typed, known) ? 1 : edits;
}

std::string suggestion(const std::string& word, const std::vector<std::string>& known) {
  const auto distance = [&](const std::string& other) { return typing_slips(word, other); };
  const auto nearest = std::ranges::min_element(known, {}, distance);
  if (nearest == known.end() || 2 * distance(*nearest) > std::max(word.size(), nearest->size())) {
    return "";
  }
  return fmt::format("; did you mean {}?", *nearest);
}

}  // namespace saddle
