#include "saddle/theory/formula/hints.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/options/suggestion.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {
namespace {

constexpr const char* decimal_digits = "0123456789";

// One wrong letter makes another word of a short one, as `sup` and `sum`, and a digit is seldom a
// slip, as in `sigma2`.
bool is_slip_for(const std::string& word, const std::string& name) {
  if (word.size() < 2 || word.find_first_of(decimal_digits) != std::string::npos) return false;
  const bool may_differ = word.size() > 3 || std::ranges::is_permutation(word, name);
  return typing_slips(word, name) <= (may_differ ? 1U : 0U);
}

std::string proposal(const std::string& name) {
  return fmt::format("did you mean {}? That is {}", name, built_in_names().at(name).meaning);
}

}  // namespace

std::string letters_text() {
  std::vector<std::string> parts;
  for (const auto& [name, entry] : built_in_names()) {
    if (name.size() == 1) parts.push_back(fmt::format("{} is {}", name, entry.meaning));
  }
  return fmt::format("here {}", fmt::join(parts, ", "));
}

std::string hint_for(const std::string& word, const std::vector<std::string>& defined) {
  if (word == "t") return proposal("T");
  if (word == "Delta") return "a pair's Δ is called gap";
  if (word == "δ") return proposal("delta");
  if (word == "assume") return "an assumption stands by itself, before the last expression";
  const std::size_t base = word.find_last_not_of(decimal_digits) + 1;
  if (base < word.size() && (word.substr(0, base) == "log" || word.substr(0, base) == "log_")) {
    return fmt::format("for the logarithm to base {0}, write ln(x)/ln({0})", word.substr(base));
  }
  if (word.size() == 1) return "define it first, or use one of our letters: " + letters_text();
  for (const std::string& name : defined) {
    if (is_slip_for(word, name)) return fmt::format("did you mean {}?", name);
  }
  std::vector<std::string> names;
  for (const auto& [name, entry] : built_in_names()) {
    if (is_slip_for(word, name)) return proposal(name);
    names.push_back(name);
  }
  return fmt::format("define it first, or choose from {}", fmt::join(names, " "));
}

}  // namespace saddle::formula
