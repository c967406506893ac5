// What the readers' tests share.
#pragma once

#include <string>
#include <string_view>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"

namespace saddle::formats {

using testing::HasSubstr;
using testing::StartsWith;

// The game and its labels, as in `[[1,2]] rows Up columns Left|Right`, or else the error.
inline std::string reading(std::string_view bytes, const ReadOptions& options = {}) {
  try {
    const Game game = parse_game(bytes, options);
    const auto& [rows, columns] = game.labels();
    std::string text = inline_text(game);
    if (!rows.empty()) text += fmt::format(" rows {}", fmt::join(rows, "|"));
    if (!columns.empty()) text += fmt::format(" columns {}", fmt::join(columns, "|"));
    return text;
  } catch (const InputError& error) {
    return error.what();
  }
}

// The warnings, one a line. Throws if the game is refused.
inline std::string warnings(std::string_view bytes, const ReadOptions& options = {}) {
  return fmt::to_string(fmt::join(parse_game_with_warnings(bytes, options).warnings, "\n"));
}

inline void expect_read(std::string_view bytes, std::string_view meant,
                        const ReadOptions& options = {}) {
  ASSERT_EQ(reading(bytes, options), meant) << bytes;
  EXPECT_EQ(warnings(bytes, options), "") << bytes;
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

}  // namespace saddle::formats
