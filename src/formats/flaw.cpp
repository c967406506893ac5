#include "saddle/formats/flaw.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/game/game.hpp"

namespace saddle::formats {

InputError located(const Flaw& flaw, std::string_view text) {
  const std::string_view before(text.data(), flaw.place);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto starts_character = [](char byte) { return (byte & 0xc0) != 0x80; };
  const std::size_t characters = std::ranges::count_if(line, starts_character);
  return InputError{fmt::format("line {}, column {}: {}", std::ranges::count(before, '\n') + 1,
                                flaw.cell != 0 ? flaw.cell : characters + 1, flaw.what())};
}

Flaw too_many_entries(std::string_view at) {
  return {at, fmt::format("there are more than the limit of {} entries", max_entries)};
}

Flaw ragged_row(std::string_view at, std::size_t length, std::size_t expected,
                std::string_view advice) {
  return {at, fmt::format("the rows differ in length: this one has {}, the first has {}{}", length,
                          expected, advice)};
}

}  // namespace saddle::formats
