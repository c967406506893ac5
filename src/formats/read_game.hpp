// Reading a game from a table, a bracketed matrix, JSON or Gambit's .nfg. The form is recognised
// from the content. Every failure is an InputError. docs/formats.md gives the rules.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "saddle/game/game.hpp"

namespace saddle {

inline constexpr std::size_t max_file_bytes = std::size_t{64} << 20;

enum class Separator { comma, semicolon, tab, space };
enum class DecimalMark { point, comma };
enum class Labelled { none, rows, columns, both };

// Each member settles something that a table may leave ambiguous. Unset, the file decides. The
// other forms leave nothing open, and are refused if any member is set.
struct ReadOptions {
  std::optional<Separator> separator = {};  // --separator
  std::optional<DecimalMark> decimal = {};  // --decimal
  std::optional<Labelled> labels = {};      // --labels
};

// The bytes of a file, or a matrix such as `[[0, 0.5], [-0.5, -0.2]]`.
Game parse_game(std::string_view bytes, const ReadOptions& options = {});

// `source` is a path, `-` for standard input, or the matrix itself if it starts with `[`.
Game read_game(const std::string& source, const ReadOptions& options = {});

}  // namespace saddle
