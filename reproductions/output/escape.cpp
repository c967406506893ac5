#include "saddle/reproductions/output/escape.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/signs.hpp"
#include "saddle/reproductions/output/tex.hpp"

namespace saddle {
namespace {

using Replacement = std::pair<std::string_view, std::string_view>;

// In one pass, so that no replacement is replaced again.
std::string replaced(std::string_view text, std::initializer_list<Replacement> replacements) {
  std::string result;
  while (!text.empty()) {
    const auto* const match = std::ranges::find_if(
        replacements, [&](const Replacement& each) { return text.starts_with(each.first); });
    const bool found = match != replacements.end();
    result += found ? match->second : text.substr(0, 1);
    text.remove_prefix(found ? match->first.size() : 1);
  }
  return result;
}

std::string ascii_latex(std::string_view text) {
  return replaced(text, {{"\\", "\\textbackslash{}"},
                         {"{", "\\{"},
                         {"}", "\\}"},
                         {"$", "\\$"},
                         {"&", "\\&"},
                         {"#", "\\#"},
                         {"%", "\\%"},
                         {"_", "\\_"},
                         {"[", "{[}"},
                         {"*", "{*}"},
                         {"^", "\\textasciicircum{}"},
                         {"~", "\\textasciitilde{}"},
                         {"<", "\\textless{}"},
                         {">", "\\textgreater{}"},
                         {"|", "\\textbar{}"}});
}

// Takes a run of raised or of lowered characters, as in 10⁻⁶. Empty if there is none.
std::string take_script(std::string_view& text) {
  for (const auto& [mark, form_of] :
       {std::pair{'^', &raised_form_of}, std::pair{'_', &lowered_form_of}}) {
    std::string script;
    while (const std::optional<std::string_view> form = form_of(first_character(text))) {
      script += *form;
      text.remove_prefix(first_character(text).size());
    }
    if (!script.empty()) return fmt::format("${}{{{}}}$", mark, script);
  }
  return "";
}

// Takes a character, and an accent that combines with it.
std::string take_character(std::string_view& text) {
  const std::string_view character = first_character(text);
  text.remove_prefix(character.size());
  const char32_t code = boost::locale::conv::utf_to_utf<char32_t>(std::string(character)).at(0);
  const Sign* const sign = code < 0x80 ? nullptr : sign_for(character);
  const bool is_sign = sign != nullptr && sign->kind != Sign::Kind::accent;
  const bool is_letter = (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
  const Sign* const accent = sign_for(first_character(text));
  if (accent != nullptr && accent->kind == Sign::Kind::accent && (is_sign || is_letter)) {
    text.remove_prefix(accent->character.size());
    return fmt::format("${}{{{}}}$", accent->tex, is_sign ? sign->tex : std::string(character));
  }
  if (code < 0x80) return ascii_latex(character);
  if (character == "†") return "\\dag{}";
  if (is_sign && character != "ı") return "$" + sign->tex.substr(0, sign->tex.find(' ')) + "$";
  return fmt::format("\\saddlechar{{{}}}{{{:04X}}}", character, static_cast<unsigned>(code));
}

}  // namespace

std::string escape_html(std::string_view text) {
  return replaced(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

std::string escape_markdown(std::string_view text) {
  return replaced(printable(text), {{"\\", "\\\\"},
                                    {"|", "\\|"},
                                    {"*", "\\*"},
                                    {"_", "\\_"},
                                    {"`", "\\`"},
                                    {"~", "\\~"},
                                    {"$", "\\$"},
                                    {"](", "]\\("},
                                    {"<", "&lt;"},
                                    {"&", "&amp;"}});
}

std::string prose_markdown(std::string_view text) {
  std::string markdown;
  for (const auto& [typed, math] : passages_of(text))
    markdown += math ? "$" + math->tex + "$" : escape_markdown(typed);
  return markdown;
}

std::string escape_latex(std::string_view text) {
  const std::string valid = printable(text);
  std::string latex;
  for (std::string_view rest = valid; !rest.empty();) {
    const std::string script = take_script(rest);
    latex += script.empty() ? take_character(rest) : script;
  }
  return latex;
}

std::string escape_csv(std::string_view text) {
  const bool formula = text.find_first_of("=+-@\t\r") == 0 && !is_numeric(text);
  std::string cell = std::string(formula ? "'" : "").append(text);
  if (cell.find_first_of(",\"\n\r") == std::string::npos) return cell;
  return '"' + replaced(cell, {{"\"", "\"\""}}) + '"';
}

// In single quotes gnuplot runs no backquoted command and expands no macro. It misreads a doubled
// quote at the start or beside another, so each quote is a string of its own, joined by dots.
std::string gnuplot_string(std::string_view text) {
  return "'" + replaced(printable(text), {{"'", R"('."'".')"}}) + "'";
}

std::string svg_data_url(std::string_view svg) {
  return "data:image/svg+xml," + replaced(svg, {{"%", "%25"},
                                                {"#", "%23"},
                                                {"\"", "%22"},
                                                {"&", "%26"},
                                                {"<", "%3C"},
                                                {">", "%3E"},
                                                {"\n", "%0A"},
                                                {"\t", "%09"},
                                                {" ", "%20"},
                                                {"://", "%3A//"}});
}

bool is_numeric(std::string_view cell) {
  try {
    return try_parse_number(cell).has_value();
  } catch (const InputError&) {  // a bound may be larger than any number that can be typed
    return cell.find_first_not_of("0123456789.e-") == std::string_view::npos;
  }
}

}  // namespace saddle
