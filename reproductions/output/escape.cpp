#include "saddle/reproductions/output/escape.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"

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

std::string escape_latex(std::string_view text) {
  return replaced(printable(text), {{"\\", "\\textbackslash{}"},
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
                                    {"|", "\\textbar{}"},
                                    {"†", "\\dag{}"},
                                    {"×", "$\\times$"},
                                    {"σ", "$\\sigma$"},
                                    {"Δ", "$\\Delta$"},
                                    {"λ", "$\\lambda$"},
                                    {"α", "$\\alpha$"},
                                    {"±", "$\\pm$"},
                                    {"≥", "$\\geq$"},
                                    {"≤", "$\\leq$"},
                                    {"≪", "$\\ll$"},
                                    {"·", "$\\cdot$"},
                                    {"−", "$-$"},
                                    {"⌈", "$\\lceil$"},
                                    {"⌉", "$\\rceil$"}});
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

bool is_numeric(std::string_view cell) { return try_parse_number(cell).has_value(); }

}  // namespace saddle
