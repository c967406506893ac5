#include "saddle/formats/read_game.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <fmt/format.h>

#include "saddle/formats/brackets.hpp"
#include "saddle/formats/decode.hpp"
#include "saddle/formats/flaw.hpp"
#include "saddle/formats/json.hpp"
#include "saddle/formats/nfg.hpp"
#include "saddle/formats/scan.hpp"
#include "saddle/formats/table.hpp"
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

// Text copied from Markdown brings its code fence along.
std::string_view without_fence(std::string_view text) {
  const std::size_t opening_end = text.find('\n');
  const std::size_t closing = text.starts_with("```") ? text.rfind("\n```") : 0;
  if (closing == 0 || closing == std::string_view::npos) return text;
  std::string_view after = text.substr(closing + 4);
  skip_filler(after);
  return after.empty() ? text.substr(opening_end, closing - opening_end) : text;
}

void refuse_options(const ReadOptions& options, std::string_view form) {
  const auto refuse = [&](bool given, std::string_view name) {
    if (given) throw InputError(fmt::format("{} applies to tables, but this is {}", name, form));
  };
  refuse(options.separator.has_value(), "--separator");
  refuse(options.decimal.has_value(), "--decimal");
  refuse(options.labels.has_value(), "--labels");
}

Game read_text(std::string_view text, const ReadOptions& options) {
  std::string_view content = text;
  skip_filler(content);
  if (content.empty()) throw InputError("there are no payoffs: the input is empty");
  if (is_bracketed(content)) {
    refuse_options(options, "a matrix in brackets");
    return read_brackets(content);
  }
  if (content.starts_with('{')) {
    refuse_options(options, "JSON");
    return read_json(content);
  }
  // Below a title, Gambit's lines of numbers could pass for a table.
  const std::size_t titled = content.substr(0, 4096).find("\nNFG");
  if (!is_gambit(content) && titled != std::string_view::npos &&
      is_gambit(content.substr(titled + 1))) {
    content.remove_prefix(titled + 1);
  }
  if (is_gambit(content)) {
    refuse_options(options, "a Gambit file");
    return read_nfg(content);
  }
  // A tab before the first cell may be a separator, so the table starts with its line.
  const std::size_t line_start = text.rfind('\n', content.data() - text.data()) + 1;
  return read_table(text.substr(line_start), options);
}

}  // namespace
}  // namespace saddle::formats

namespace saddle {

Game parse_game(std::string_view bytes, const ReadOptions& options) {
  if (bytes.size() > max_file_bytes) {
    throw InputError(
        fmt::format("the input is larger than the limit of {} MB", max_file_bytes >> 20));
  }
  const std::optional<std::string> decoded = formats::decode(bytes);
  const std::string_view text = decoded ? *decoded : bytes;
  try {
    return formats::read_text(formats::without_fence(text), options);
  } catch (const formats::Flaw& flaw) {
    throw formats::located(flaw, text);
  }
}

ParsedGame parse_game_with_warnings(std::string_view bytes, const ReadOptions& options) {
  return {parse_game(bytes, options)};
}

ParsedGame read_game_with_warnings(const std::string& source, const ReadOptions& options) {
  return {read_game(source, options)};
}

Game read_game(const std::string& source, const ReadOptions& options) {
  if (source.starts_with('[')) return parse_game(source, options);
  const bool piped = source == "-";
  try {
    return parse_game(piped ? formats::read_stream(stdin) : formats::read_file(source), options);
  } catch (const InputError& error) {
    const std::string name = source.empty() ? quote(source) : printable(source);
    throw InputError(fmt::format("{}: {}", piped ? "standard input" : name, error.what()));
  }
}

}  // namespace saddle
