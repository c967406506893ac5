#include "saddle/formats/read_game.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "saddle/formats/decode.hpp"
#include "saddle/formats/layout/layout.hpp"
#include "saddle/formats/syntax/syntax.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

[[noreturn]] void fail_to_read() {
  throw InputError("cannot be read: " + std::generic_category().message(errno));
}

// Stops just past the limit, because a stream may be endless.
std::string read_stream(std::FILE* stream) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  bytes.reserve(max_file_bytes + block.size());  // pages that stay unused cost nothing
  while (bytes.size() <= max_file_bytes && std::feof(stream) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), stream));
    if (std::ferror(stream) != 0) fail_to_read();
  }
  return bytes;
}

std::string read_file(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             &std::fclose);
  if (!file) fail_to_read();
  return read_stream(file.get());
}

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
    ParsedGame parsed = parse_game_with_warnings(
        piped ? formats::read_stream(stdin) : formats::read_file(source), options);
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
