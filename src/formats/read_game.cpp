#include "saddle/formats/read_game.hpp"

#include <utility>

#include <fmt/format.h>

#include "saddle/formats/decode.hpp"
#include "saddle/formats/file.hpp"
#include "saddle/formats/layout/layout.hpp"
#include "saddle/formats/syntax/syntax.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

ParsedGame read_text(std::string_view text, const ReadOptions& options) {
  Grid grid;
  try {
    grid = read_grid(text, options);
    ParsedGame parsed{to_game(grid, options)};
    for (const Flaw& flaw : grid.warnings)
      parsed.warnings.push_back(located(grid.placed(flaw), text));
    return parsed;
  } catch (const Flaw& flaw) {
    throw InputError(located(grid.placed(flaw), text));
  }
}

}  // namespace
}  // namespace saddle::formats

namespace saddle {

ParsedGame parse_game_with_warnings(std::string_view bytes, const ReadOptions& options) {
  if (bytes.size() > max_file_bytes) {
    throw InputError(
        fmt::format("the input is larger than the limit of {} MB", max_file_bytes >> 20));
  }
  const std::optional<std::string> decoded = formats::decode(bytes);
  return formats::read_text(decoded ? *decoded : bytes, options);
}

ParsedGame read_game_with_warnings(const std::string& source, const ReadOptions& options) {
  if (source.starts_with('[')) return parse_game_with_warnings(source, options);
  const bool piped = source == "-";
  const std::string path = source.empty() ? quote(source) : printable(source);
  const std::string name = (piped ? "standard input" : path) + ": ";
  try {
    ParsedGame parsed =
        parse_game_with_warnings(formats::read_file(source, max_file_bytes), options);
    for (std::string& warning : parsed.warnings) warning.insert(0, name);
    return parsed;
  } catch (const InputError& error) {
    throw InputError(name + error.what());
  }
}

Game parse_game(std::string_view bytes, const ReadOptions& options) {
  return parse_game_with_warnings(bytes, options).game;
}

Game read_game(const std::string& source, const ReadOptions& options) {
  return read_game_with_warnings(source, options).game;
}

}  // namespace saddle
