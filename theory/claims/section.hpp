// One table of a paper's file. Every error that it gives names the file and the line.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "saddle/game/game.hpp"
#include "saddle/options/option.hpp"
#include "saddle/theory/claims/source.hpp"

namespace saddle {

class Section {
 public:
  // The table is one of the source's, which must outlive it.
  Section(const toml::table& table, const Source& source) : table_(&table), source_(&source) {}

  // In the order of the file.
  std::vector<std::string> keys() const;
  bool has(const std::string& key) const { return table_->contains(key); }
  // `draft.toml, line 12`: of the key, or of the table if it lacks that key.
  std::string origin(const std::string& key = "") const;
  std::size_t line(const std::string& key) const;
  [[noreturn]] void refuse(const std::string& key, const std::string& cause) const;
  // Refuses any other key, with advice(key) if that is not empty, or else the nearest known one.
  using Advice = std::function<std::string(const std::string&)>;
  void allow_only(const std::vector<std::string>& known, const Advice& advice = {}) const;
  // Does the work. If that throws InputError, the error gains the line of the formula that it is
  // in, or else of the first key that it names.
  void locating(const std::function<void()>& work) const;

  // These are empty if the key is missing. Text comes printable and on one line.
  std::string text(const std::string& key) const;
  std::vector<std::string> texts(const std::string& key) const;  // one, or a list
  std::vector<Section> sections(const std::string& key, std::size_t most) const;
  std::optional<Section> section(const std::string& key) const;

  // The key must be present.
  OptionValue value(const OptionSpec& option) const;
  // A matrix as a list of rows. Nothing if it is a string.
  std::optional<Game> matrix(const std::string& key) const;
  // Of a file that is there, named relative to the paper's.
  std::string path(const std::string& key) const;
  // A string as it stands, or a number as it was typed.
  std::string word(const std::string& key) const { return word(key, *table_->get(key)); }

 private:
  std::string word(const std::string& key, const toml::node& node) const;
  std::string text(const std::string& key, const toml::node& node) const;

  const toml::table* table_;
  const Source* source_;
};

// One line of printable text, with single spaces.
std::string as_prose(std::string_view text);

}  // namespace saddle
