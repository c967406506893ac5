#include "saddle/options/option.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/options/suggestion.hpp"

namespace saddle {

std::string text_of(const OptionValue& value) {
  const auto* const number = std::get_if<Rational>(&value.value());
  return number != nullptr ? exact_text(*number) : std::get<std::string>(*value);
}

OptionValue OptionSpec::parse(const std::string& text) const {
  if (kind == Kind::flag) return Rational(1);
  if (!choices.empty()) find_word("--" + name, text, choices);
  if (kind == Kind::text) return text;
  Rational number;
  try {
    number = parse_number(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--{}: {}", name, error.what()));
  }
  if (kind == Kind::whole && (denominator(number) != 1 || number < least || number > most)) {
    throw InputError(fmt::format("--{} must be a whole number from {} to {}, not {}", name,
                                 exact_text(least), exact_text(most), quote(text)));
  }
  return number;
}

std::string shell_word(const std::string& text) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./:=";
  if (!text.empty() && text[0] != '=' && text.find_first_not_of(plain) == std::string::npos)
    return text;
  return "'" + boost::replace_all_copy(text, "'", R"('\'')") + "'";
}

std::string OptionSpec::shell_words(const OptionValue& value) const {
  if (kind == Kind::flag) return " --" + name;
  const std::string text = text_of(value);
  // A value that starts with a dash is joined by =, so that it cannot pass for an option.
  return fmt::format(" --{}{}{}", name, text.starts_with('-') ? '=' : ' ', shell_word(text));
}

OptionSpec flag_option(std::string name, std::string help) {
  return {std::move(name), OptionSpec::Kind::flag, "", std::move(help)};
}

OptionSpec number_option(std::string name, std::string placeholder, std::string help) {
  return {std::move(name), OptionSpec::Kind::number, std::move(placeholder), std::move(help)};
}

OptionSpec whole_option(std::string name, std::string placeholder, std::string help, Integer most,
                        Integer least) {
  return {std::move(name),  OptionSpec::Kind::whole, std::move(placeholder), std::move(help), {},
          std::move(least), std::move(most)};
}

OptionSpec text_option(std::string name, std::string placeholder, std::string help) {
  return {std::move(name), OptionSpec::Kind::text, std::move(placeholder), std::move(help)};
}

OptionSpec choice_option(std::string name, std::vector<std::string> choices, std::string help) {
  OptionSpec spec =
      text_option(std::move(name), fmt::to_string(fmt::join(choices, "|")), std::move(help));
  spec.choices = std::move(choices);
  return spec;
}

std::size_t find_word(const std::string& kind, const std::string& word,
                      const std::vector<std::string>& known) {
  const auto found = std::ranges::find(known, word);
  if (found != known.end()) return found - known.begin();
  std::string hint = suggestion(word, known);
  if (hint.empty()) hint = fmt::format("; choose from {}", fmt::join(known, ", "));
  throw InputError(fmt::format("unknown {} {}{}", kind, quote(word), hint));
}

}  // namespace saddle
