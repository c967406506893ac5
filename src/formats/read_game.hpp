// Reading a game from a table, a bracketed matrix, JSON or Gambit's .nfg. The form is recognised
// from the content. Every failure is an InputError.
#pragma once

#include <string>
#include <string_view>

#include "saddle/game/game.hpp"

namespace saddle {

// Each member settles something that a file may leave ambiguous. Unset, the file decides.
struct ReadOptions {};

// The bytes of a file, or a matrix such as `[[0, 0.5], [-0.5, -0.2]]`.
Game parse_game(std::string_view bytes, const ReadOptions& options = {});

// `source` is a path, `-` for standard input, or the matrix itself if it starts with `[`.
Game read_game(const std::string& source, const ReadOptions& options = {});

}  // namespace saddle
