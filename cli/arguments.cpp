#include "saddle/cli/arguments.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

// Levenshtein's, blind to the case of `typed`.
std::size_t edit_distance(const std::string& typed, const std::string& known) {
  std::vector<std::size_t> row(known.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const unsigned char letter : typed) {
    std::size_t diagonal = row[0]++;
    for (std::size_t index = 1; index < row.size(); ++index) {
      const std::size_t replace = diagonal + (std::tolower(letter) == known[index - 1] ? 0 : 1);
      diagonal = std::exchange(row[index], std::min({replace, row[index] + 1, row[index - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string suggestion(const std::string& word, const std::vector<std::string>& known) {
  const auto distance = [&](const std::string& other) { return edit_distance(word, other); };
  const auto nearest = std::ranges::min_element(known, {}, distance);
  if (nearest == known.end() || 2 * distance(*nearest) > std::max(word.size(), nearest->size())) {
    return "";
  }
  return fmt::format("; did you mean {}?", *nearest);
}

std::size_t find_word(const std::string& kind, const std::string& word,
                      const std::vector<std::string>& known) {
  const auto found = std::ranges::find(known, word);
  if (found != known.end()) return found - known.begin();
  std::string hint = suggestion(word, known);
  if (hint.empty()) hint = fmt::format("; choose from {}", fmt::join(known, ", "));
  throw InputError(fmt::format("unknown {} {}{}", kind, quote(word), hint));
}

void Arguments::require(const std::string& name) const {
  if (!has(name)) throw InputError(fmt::format("--{} is required", name));
}

void Arguments::allow_if(bool applies, const std::string& name, const std::string& subject) const {
  if (has(name) && !applies)
    throw InputError(fmt::format("--{} does not apply to {}", name, subject));
}

std::optional<std::string> Arguments::text(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  return options.at(name);
}

std::optional<Rational> Arguments::number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  try {
    return parse_number(*text(name));
  } catch (const InputError& error) {
    throw InputError(fmt::format("--{}: {}", name, error.what()));
  }
}

std::optional<Integer> Arguments::whole(const std::string& name, const Integer& least,
                                        const Integer& most) const {
  const std::optional<Rational> value = number(name);
  if (!value) return std::nullopt;
  if (denominator(*value) != 1 || *value < least || *value > most) {
    throw InputError(fmt::format("--{} must be a whole number from {} to {}, not {}", name,
                                 exact_text(least), exact_text(most), quote(*text(name))));
  }
  return numerator(*value);
}

std::optional<Count> Arguments::count(const std::string& name, Count most) const {
  const std::optional<Integer> value = whole(name, 1, most);
  if (!value) return std::nullopt;
  return value->convert_to<Count>();
}

}  // namespace saddle::cli
