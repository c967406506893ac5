#include "saddle/cli/arguments.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {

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
