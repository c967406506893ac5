#include "saddle/theory/claims/section.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>

#include "saddle/language/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/options/suggestion.hpp"
#include "saddle/theory/claims/inquiry.hpp"
#include "saddle/theory/claims/paper.hpp"

namespace saddle {

std::string as_prose(std::string_view text) {
  std::istringstream words{std::string(text)};
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
  return printable(line);
}

std::vector<std::string> Section::keys() const {
  std::vector<std::string> found;
  for (const auto& entry : *table_) found.emplace_back(entry.first.str());
  std::ranges::sort(found, {}, [&](const std::string& key) {
    const toml::source_position start = table_->get(key)->source().begin;
    return std::pair(start.line, start.column);
  });
  return found;
}

std::string Section::origin(const std::string& key) const { return source_->place(line(key)); }

std::size_t Section::line(const std::string& key) const {
  return (has(key) ? table_->get(key) : table_)->source().begin.line;
}

void Section::refuse(const std::string& key, const std::string& cause) const {
  throw InputError(origin(key) + ": " + cause);
}

void Section::allow_only(const std::vector<std::string>& known, const Advice& advice) const {
  for (const std::string& key : keys()) {
    if (std::ranges::count(known, key) > 0) continue;
    const std::string advised = advice ? advice(key) : "";
    const std::string hint = advised.empty() ? suggestion(key, known) : "; " + advised;
    const auto slips = [&](const std::string& each) {
      return typing_slips(key.substr(0, 100), each);
    };
    refuse(key, fmt::format("unknown key {}{}", quote(key),
                            hint.empty() ? "; the nearest known here is " +
                                               *std::ranges::min_element(known, {}, slips)
                                         : hint));
  }
}

void Section::locating(const std::function<void()>& work) const {
  try {
    work();
  } catch (const InputError& error) {
    const std::string cause = in_keys(error.what());
    std::vector<std::string> named;
    if (const auto* const placed = dynamic_cast<const language::TextError*>(&error)) {
      named = {in_keys(placed->place.source)};
      if (named[0] == "formula") named = {"bound", "bound-file", "fact"};
    }
    std::istringstream words(cause);
    for (std::string word; words >> word;)
      named.push_back(word.substr(0, word.find_first_of(":,")));
    const auto first =
        std::ranges::find_if(named, [&](const std::string& key) { return has(key); });
    refuse(first == named.end() ? "" : *first, cause);
  }
}

std::string Section::word(const std::string& key, const toml::node& node) const {
  if (std::optional<std::string> typed = source_->word_of(node)) return std::move(*typed);
  refuse(key, fmt::format("{} must be a number, or one text in quotes", printable(key)));
}

std::string Section::text(const std::string& key, const toml::node& node) const {
  if (!node.is_string()) refuse(key, fmt::format("{} must be text, in quotes", printable(key)));
  const std::string string = word(key, node);
  if (string.size() > max_text_bytes) {
    refuse(key,
           fmt::format("{} is longer than the limit of {} bytes", printable(key), max_text_bytes));
  }
  return as_prose(string);
}

std::string Section::text(const std::string& key) const {
  return has(key) ? text(key, *table_->get(key)) : "";
}

std::vector<std::string> Section::texts(const std::string& key) const {
  if (!has(key)) return {};
  const toml::array* const list = table_->get(key)->as_array();
  if (list == nullptr) return {text(key)};
  std::vector<std::string> all;
  for (const toml::node& each : *list) all.push_back(text(key, each));
  return all;
}

std::vector<Section> Section::sections(const std::string& key, std::size_t most) const {
  if (!has(key)) return {};
  const toml::array* const list = table_->get(key)->as_array();
  if (list == nullptr || !(list->empty() || list->is_array_of_tables()))
    refuse(key, fmt::format("each {} must be a table, headed in [[double brackets]]", key));
  std::vector<Section> all;
  for (const toml::node& each : *list) {
    all.emplace_back(*each.as_table(), *source_);
    if (all.size() > most)
      all.back().refuse("", fmt::format("this {} is past the limit of {}", key, most));
  }
  return all;
}

std::optional<Section> Section::section(const std::string& key) const {
  if (!has(key)) return std::nullopt;
  const toml::table* const inner = table_->get(key)->as_table();
  if (inner == nullptr) refuse(key, fmt::format("{0} must be a table, headed [{0}]", key));
  return Section(*inner, *source_);
}

OptionValue Section::value(const OptionSpec& option) const {
  if (option.kind == OptionSpec::Kind::flag) {
    const auto* const flag = table_->get(option.name)->as_boolean();
    if (flag == nullptr) refuse(option.name, option.name + " must be true or false");
    return Rational(flag->get() ? 1 : 0);
  }
  const std::string typed = option.placeholder == "FILE" ? path(option.name) : word(option.name);
  try {
    return option.parse(typed);
  } catch (const InputError& error) {
    refuse(option.name, in_keys(error.what()));
  }
}

std::optional<Game> Section::matrix(const std::string& key) const {
  const toml::node& node = *table_->get(key);
  if (node.is_string()) return std::nullopt;
  const toml::array* const rows = node.as_array();
  if (rows == nullptr || !rows->is_homogeneous(toml::node_type::array))
    refuse(key, key + " must be a list of rows, such as [[0, 1], [-1, 2]], or a file's path");
  const auto row_at = [&](std::size_t row) -> const toml::array& {
    return *(*rows)[row].as_array();
  };
  const Shape shape{rows->size(), row_at(0).size()};
  for (std::size_t row = 0; row < shape.rows; ++row) {
    if (row_at(row).empty() || row_at(row).size() != shape.columns) {
      refuse(key, fmt::format("row {} of the game has {} entries, and row 1 has {}", row + 1,
                              row_at(row).size(), shape.columns));
    }
  }
  return Game(tabulate(shape, [&](Pair at) {
    const std::string entry = word(key, row_at(at.row)[at.column]);
    try {
      return parse_number(entry);
    } catch (const InputError& error) {
      refuse(key, fmt::format("row {}, column {} of the game: {}", at.row + 1, at.column + 1,
                              error.what()));
    }
  }));
}

// Only a plain file, so that a paper cannot make the audit wait on a pipe or a device.
std::string Section::path(const std::string& key) const {
  const std::string typed = word(key);
  const std::filesystem::path& file = source_->file();
  const std::filesystem::path whole = (file.has_parent_path() ? file.parent_path() : ".") / typed;
  std::error_code ignored;
  if (typed.find('\0') != std::string::npos || !std::filesystem::is_regular_file(whole, ignored))
    refuse(key, fmt::format("{}: there is no file {}", key, printable(whole.string())));
  return whole.is_absolute() || !whole.string().starts_with('[') ? whole : "." / whole;
}

}  // namespace saddle
