#include "saddle/theory/claims/source.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

#include "saddle/formats/decode.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/paper.hpp"

namespace saddle {
namespace {

using boost::locale::conv::utf_to_utf;

// Each dot of a key nests a table, and toml++ would follow them until the stack ends.
constexpr std::ptrdiff_t max_dots_in_line = 1000;

constexpr const char* advice_on_backslash = "put text with a backslash in 'single quotes'";

std::string decoded_paper(std::string_view bytes, const std::filesystem::path& file) {
  try {
    if (bytes.size() > max_paper_bytes) throw InputError("it is larger than the limit of 1 MB");
    return formats::decode(bytes).value_or(std::string(bytes));
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("{}: {}", printable(file.string()),
                    boost::replace_all_copy(std::string(error.what()), "CSV", "TOML")));
  }
}

// Nobody means a backspace or a form feed. But a tab or a line break may well stand before a word,
// so it is suspect only in $…$, before a brace, or as the start of a usual command.
bool is_latex(const std::string& word, bool is_in_mathematics, bool is_before_brace) {
  constexpr std::string_view usual =
      " nabla ne neg neq newline ni noindent nonumber not notin nu rangle rbrace rceil ref rfloor "
      "rho right rightarrow rm rvert tan tanh tau text textstyle tfrac theta tilde times to top "
      "triangleq ";
  if (word.size() < 2 || std::string_view("bfnrt").find(word[0]) == std::string_view::npos)
    return false;
  return word[0] == 'b' || word[0] == 'f' || is_in_mathematics || is_before_brace ||
         usual.find(" " + word + " ") != std::string_view::npos;
}

// The first command in a double-quoted string that TOML takes for an escape, as `\tau` for a tab.
std::optional<std::string> garbled_command(std::string_view typed) {
  bool is_in_mathematics = false;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    if (typed[at] == '$')
      is_in_mathematics = !is_in_mathematics && typed.find('$', at + 1) != std::string_view::npos;
    if (typed[at] != '\\') continue;
    const std::string_view rest = typed.substr(++at);
    const auto is_letter = [](unsigned char byte) { return std::isalpha(byte) != 0; };
    std::string word(rest.begin(), std::ranges::find_if_not(rest, is_letter));
    if (is_latex(word, is_in_mathematics, rest.substr(word.size()).starts_with('{'))) return word;
  }
  return std::nullopt;
}

}  // namespace

Source::Source(std::string_view bytes, std::filesystem::path file) : file_(std::move(file)) {
  const std::string content = decoded_paper(bytes, file_);
  std::istringstream lines(content);
  for (std::string line; std::getline(lines, line);) {
    lines_.push_back(utf_to_utf<char32_t>(line));
    if (std::ranges::count(line, '.') <= max_dots_in_line) continue;
    throw InputError(fmt::format("{}: a line may hold at most {} full stops; break it",
                                 place(lines_.size()), max_dots_in_line));
  }
  try {
    root_ = toml::parse(content);
  } catch (const toml::parse_error& error) {
    const auto [line, column] = error.source().begin;
    throw InputError(fmt::format("{}, column {}: {}", place(line), column, advice_on(error)));
  }
}

std::string Source::place(std::size_t line) const {
  return fmt::format("{}, line {}", printable(file_.string()), line);
}

std::string Source::advice_on(const toml::parse_error& error) const {
  std::string cause = printable(error.description());
  const auto says = [&](const char* words) { return cause.find(words) != std::string::npos; };
  const std::size_t number = error.source().begin.line;
  const std::u32string line = number - 1 < lines_.size() ? lines_[number - 1] : U"";
  const auto has = [&](const char32_t* any) {
    return line.find_first_of(any) != std::u32string::npos;
  };
  if (says("escape sequence") || says("unicode scalar")) {
    const bool is_formula = line.starts_with(U"bound") || line.starts_with(U"fact");
    return cause + "; " +
           (is_formula ? "a formula is not LaTeX: type it as in sqrt(N*T) + sum(sigma^2*ln(T)/gap)"
                       : advice_on_backslash);
  }
  if (has(U"“”„‘’«»")) return cause + "; type straight quotes, \" or ', in place of curly ones";
  if (has(U"−–")) return cause + "; type a minus sign as -";
  if (has(U"\u00a0")) return cause + "; type a plain space in place of the no-break space";
  if (says("interpreted as a value") || says("not representable") || says("exceeds"))
    return cause + "; put such a number in quotes";
  if (has(U"=") &&
      (says("parsing value") || says("boolean") || says("floating") || says("saw '/'")))
    return cause + "; put text, a formula or a fraction in quotes";
  return cause;
}

std::string Source::typed(const toml::source_region& region) const {
  std::u32string text;
  for (std::size_t number = region.begin.line; number <= region.end.line && number <= lines_.size();
       ++number) {
    std::u32string_view line = lines_[number - 1];
    if (number == region.end.line) line = line.substr(0, region.end.column - 1);
    if (number == region.begin.line)
      line.remove_prefix(std::min<std::size_t>(region.begin.column - 1, line.size()));
    text.append(text.empty() ? U"" : U"\n").append(line);
  }
  return utf_to_utf<char>(text);
}

std::optional<std::string> Source::word_of(const toml::node& node) const {
  if (const auto* const whole = node.as_integer()) return std::to_string(whole->get());
  if (!node.is_floating_point() && !node.is_string()) return std::nullopt;
  std::string text = typed(node.source());
  if (node.is_floating_point()) {
    std::erase(text, '_');
    return text;
  }
  if (const auto command = text.starts_with('"') ? garbled_command(text) : std::nullopt) {
    throw InputError(fmt::format(
        "{}: in double quotes, the \\{} of \\{} is an escape, which would garble it; {}",
        place(node.source().begin.line), command->front(), command->substr(0, 40),
        advice_on_backslash));
  }
  return node.as_string()->get();
}

}  // namespace saddle
