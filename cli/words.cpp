#include "saddle/cli/words.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

using Word = std::vector<std::string>::const_iterator;

// The option that `word` names, if it takes a value.
const Option* valued_option(const Command& command, const std::string& word) {
  const std::string name = word.substr(0, word.find('='));
  for (const Options& group : command.options) {
    for (const Option& option : group) {
      if (!option.value.empty() && name == "--" + option.name) return &option;
    }
  }
  return nullptr;
}

// Leaves `word` at the value.
std::string take_value(const Option& option, Word& word, Word end) {
  std::string value;
  if (const std::size_t equals = word->find('='); equals != std::string::npos) {
    value = word->substr(equals + 1);
  } else if (word + 1 != end) {
    value = *++word;
    if (value.starts_with("--")) {
      throw InputError(fmt::format("--{} needs a value, {}, before {}", option.name, option.value,
                                   quote(value)));
    }
  }
  if (value.empty()) {
    throw InputError(fmt::format("--{} needs a value, {}", option.name, option.value));
  }
  return value;
}

}  // namespace

std::vector<std::string> screen_words(const Command& command, std::vector<std::string>& words) {
  const auto end = std::find(words.cbegin(), words.cend(), "--");
  if (std::any_of(words.cbegin(), end,
                  [](auto& word) { return word == "--help" || word == "-h"; })) {
    words = {command.name, "--help"};
    return {};
  }
  std::vector<std::string> options{command.name};
  std::vector<std::string> operands;
  std::map<std::string, std::string> values;
  for (auto word = words.cbegin() + 1; word != end; ++word) {
    const Option* const option = valued_option(command, *word);
    if (option == nullptr) {
      (word->starts_with('-') && *word != "-" ? options : operands).push_back(*word);
      continue;
    }
    const std::string value = take_value(*option, word, end);
    if (!values.emplace(option->name, value).second) {
      throw InputError(fmt::format("--{} is given twice, as {} and as {}; give it once",
                                   option->name, quote(values[option->name]), quote(value)));
    }
    options.insert(options.end(), {"--" + option->name, value});
  }
  if (!command.operand.value.ends_with("...")) return {};
  if (end != words.cend()) operands.insert(operands.end(), end + 1, words.cend());
  words = std::move(options);
  return operands;
}

}  // namespace saddle::cli
