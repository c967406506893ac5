// An option is declared once. The command line, Python's keywords, the JSON's record of a setting,
// replay commands and the jobs sent to workers are all derived from that declaration.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "saddle/numeric/rational.hpp"

namespace saddle {

// Nothing if it is unset. A flag is 0 or 1, and a choice is its word.
using OptionValue = std::optional<std::variant<Rational, std::string>>;
std::string text_of(const OptionValue& value);

// Quoted, if a shell would otherwise change it.
std::string shell_word(const std::string& text);

// All of an option but where its value is kept.
struct OptionSpec {
  enum class Kind { flag, number, whole, text };

  std::string name;  // without the dashes
  Kind kind = Kind::text;
  std::string placeholder;  // as the help shows it; it ends in "..." for a list
  std::string help;
  std::vector<std::string> choices = {};  // in the order of the enumerators, if it sets an enum
  Integer least = 1;                      // of a whole number
  Integer most = 0;

  // Throws an InputError that names the option.
  OptionValue parse(const std::string& text) const;
  // ` --name value`, quoted for a shell.
  std::string shell_words(const OptionValue& value) const;
};

OptionSpec flag_option(std::string name, std::string help);
OptionSpec number_option(std::string name, std::string placeholder, std::string help);
OptionSpec whole_option(std::string name, std::string placeholder, std::string help, Integer most,
                        Integer least = 1);
OptionSpec text_option(std::string name, std::string placeholder, std::string help);
OptionSpec choice_option(std::string name, std::vector<std::string> choices, std::string help);

// The position of `word` among `known`. Otherwise the error suggests the nearest, or lists them.
std::size_t find_word(const std::string& kind, const std::string& word,
                      const std::vector<std::string>& known);

template <class Member>
void assign(Member& member, const OptionValue& value, const OptionSpec& spec) {
  if constexpr (requires { member.emplace(); }) {
    assign(member.emplace(), value, spec);
  } else if constexpr (std::is_enum_v<Member>) {
    member = static_cast<Member>(find_word(spec.name, text_of(value), spec.choices));
  } else if constexpr (std::is_integral_v<Member>) {
    member = numerator(std::get<Rational>(*value)).convert_to<Member>();
  } else {
    member = std::get<Member>(*value);
  }
}

template <class Member>
OptionValue value_in(const Member& member, const OptionSpec& spec) {
  if constexpr (requires { member.has_value(); }) {
    return member ? value_in(*member, spec) : std::nullopt;
  } else if constexpr (std::is_enum_v<Member>) {
    return spec.choices.at(static_cast<std::size_t>(member));
  } else if constexpr (std::is_integral_v<Member>) {
    return Rational(+member);
  } else {
    return member;
  }
}

template <class Target>
struct Option : OptionSpec {
  std::function<void(Target&, const OptionValue&)> set;
  std::function<OptionValue(const Target&)> get;

  Option(OptionSpec spec, decltype(set) write, decltype(get) read = {})
      : OptionSpec(std::move(spec)), set(std::move(write)), get(std::move(read)) {}

  // Kept in this member.
  template <class Member>
  Option(const OptionSpec& spec, Member Target::*member)
      : Option(
            spec,
            [=](Target& target, const OptionValue& value) { assign(target.*member, value, spec); },
            [=](const Target& target) { return value_in(target.*member, spec); }) {}

  // An option of a base class.
  template <class Base>
  Option(const Option<Base>& base) : Option(base, base.set, base.get) {}
};

template <class Target>
using Options = std::vector<Option<Target>>;

// The options of a member, as options of the whole.
template <class Whole, class Part>
Options<Whole> options_at(Part Whole::*part, const Options<Part>& options) {
  Options<Whole> outer;
  for (const Option<Part>& option : options) {
    outer.emplace_back(
        option, [=](Whole& whole, const OptionValue& value) { option.set(whole.*part, value); },
        [=](const Whole& whole) { return option.get(whole.*part); });
  }
  return outer;
}

// One of the two targets derives from the other, and the result is about that one.
template <class First, class Second>
auto operator+(const Options<First>& options, const Options<Second>& more) {
  using Target = std::conditional_t<std::is_base_of_v<First, Second>, Second, First>;
  Options<Target> all(options.begin(), options.end());
  all.insert(all.end(), more.begin(), more.end());
  return all;
}

template <class Target>
const Option<Target>& option_named(const Options<Target>& options, std::string_view name) {
  return options.at(std::ranges::find(options, name, &OptionSpec::name) - options.begin());
}

using OptionNames = std::initializer_list<std::string_view>;

template <class Target>
Options<Target> only(Options<Target> options, OptionNames names) {
  std::erase_if(options, [&](const OptionSpec& option) {
    return std::ranges::count(names, option.name) == 0;
  });
  return options;
}

template <class Target>
Options<Target> all_but(Options<Target> options, OptionNames names) {
  std::erase_if(options, [&](const OptionSpec& option) {
    return std::ranges::count(names, option.name) > 0;
  });
  return options;
}

// The words of a command line that set the target, without those at their defaults.
template <class Target>
std::string shell_words(const Options<Target>& options, const Target& target) {
  std::string words;
  for (const Option<Target>& option : options) {
    const OptionValue value = option.get(target);
    if (value != option.get(Target())) words += option.shell_words(value);
  }
  return words;
}

}  // namespace saddle
