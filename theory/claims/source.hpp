// A paper's file as it was typed, with the TOML that it holds. TOML rounds numbers and rewrites
// backslashes, so both are taken from the text.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

// toml++ is compiled in, so that a program that links this library needs no other.
#define TOML_ENABLE_FORMATTERS 0
#define TOML_MAX_NESTED_VALUES 8
// Some of its assertions fail on malformed text, which it then goes on to refuse.
#define TOML_ASSERT(condition) static_assert(true)
#include <toml++/toml.h>

namespace saddle {

class Source {
 public:
  // Throws InputError if the bytes are not TOML, or pass a limit.
  Source(std::string_view bytes, std::filesystem::path file);

  const toml::table& root() const { return root_; }
  const std::filesystem::path& file() const { return file_; }
  // `draft.toml, line 12`
  std::string place(std::size_t line) const;

  // A string's value, or a number's digits; nothing for any other value. Throws InputError for a
  // string whose LaTeX was taken for TOML's escapes.
  std::optional<std::string> word_of(const toml::node& node) const;

 private:
  std::string typed(const toml::source_region& region) const;
  std::string advice_on(const toml::parse_error& error) const;

  std::filesystem::path file_;
  std::vector<std::u32string> lines_;  // toml++ counts columns in characters
  toml::table root_;
};

}  // namespace saddle
