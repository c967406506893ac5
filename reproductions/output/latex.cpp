// A table that fits the page. If it is too wide as it is, each setting becomes a heading, and each
// long text a line below its row. LaTeX then picks the largest of three type sizes that fits, and
// columns that would not fit in the smallest go on in a further table.
#include <algorithm>
#include <array>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/table.hpp"
#include "saddle/reproductions/output/tex.hpp"

namespace saddle {
namespace {

// In em. The line of the class `article` holds 40.6 em of \footnotesize.
constexpr double usual_line = 40;
constexpr double tiny_line = 49;
constexpr double widest_text_column = 12;
constexpr double column_gap = 0.8;

// Stand-ins for what the document may lack, so that a table needs no further package. pdfLaTeX
// shows a character that it has no font for by its code, and the Unicode engines take any.
constexpr std::array<std::pair<const char*, const char*>, 5> stand_ins{
    {{"\\mathbb", R"({\mathbf})"},
     {"\\boldsymbol", R"([1]{{#1{}}})"},
     {"\\lesssim", R"({\mathrel{\vcenter{\offinterlineskip\hbox{$<$}\hbox{$\sim$}}}})"},
     {"\\gtrsim", R"({\mathrel{\vcenter{\offinterlineskip\hbox{$>$}\hbox{$\sim$}}}})"},
     {"\\saddlechar", R"([2]{{\def\TextSymbolUnavailable##1{[U+#2]}\ifdefined\Umathcode#1\else)"
                      R"(\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi\fi}})"}}};

bool starts_character(char byte) { return (byte & 0xc0) != 0x80; }

// Errs on the wide side for Computer Modern and Times.
double width_in_em(std::string_view text) {
  double width = 0;
  for (const char byte : text) {
    const auto is_among = [&](std::string_view letters) {
      return letters.find(byte) != std::string_view::npos;
    };
    if (is_among(" .,-ijlft[]")) {
      width += 0.39;
    } else if (is_among("0123456789acegorsz")) {
      width += 0.51;
    } else if (is_among("bdhknpquvxy")) {
      width += 0.56;
    } else if (starts_character(byte)) {
      width += is_among("MW") ? 1.03 : 0.84;
    }
  }
  return width;
}

// A game or a path has no spaces, so a long word may break anywhere.
std::string breakable_latex(std::string_view text) {
  constexpr std::size_t longest_word = 24;
  std::string latex;
  std::size_t start = 0;
  std::size_t word_length = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    word_length = text[at] == ' ' ? 0 : word_length + 1;
    if (word_length <= longest_word || !starts_character(text[at])) continue;
    latex += escape_latex(text.substr(start, at - start)) + "\\allowbreak{}";
    start = at;
    word_length = 1;
  }
  return latex + escape_latex(text.substr(start));
}

std::string text_latex(const Table& table, std::string_view text,
                       std::string (*escape)(std::string_view)) {
  if (table.is_literal) return escape(text);
  std::string latex;
  for (const auto& [typed, math] : passages_of(text))
    latex += math ? "$" + math->tex + "$" : escape(typed);
  return latex;
}

// As figure_text writes it, with a true minus and a true power of ten. Nothing for any other text.
std::optional<std::string> number_latex(const std::string& cell) {
  const std::string plain = boost::replace_all_copy(cell, " ± ", "+");
  const std::size_t e = plain.find('e');
  if (plain.find_first_not_of("0123456789.-+()e") != std::string::npos) return std::nullopt;
  if (plain.find_first_of("-e") == std::string::npos) return std::nullopt;
  const std::string digits = boost::replace_all_copy(cell.substr(0, cell.find('e')), "±", "\\pm");
  if (e == std::string::npos) return "$" + digits + "$";
  return fmt::format("${}10^{{{}}}$", digits == "1" ? "" : digits + "{\\times}",
                     plain.substr(e + 1));
}

using Columns = std::vector<std::size_t>;

struct LatexLayout {
  Columns headings;
  Columns cells;
  Columns texts;
  double width = -column_gap;
};

double column_width(const Table& table, std::size_t column) {
  double width = width_in_em(table.header[column]);
  for (const Table::Row& row : table.rows) {
    const bool has_power = row[column].find('e') != std::string::npos && number_latex(row[column]);
    width = std::max(width, width_in_em(row[column]) + (has_power ? 1.3 : 0));
  }
  return width;
}

// One for each table that it takes. The settings and the first column after them are in each.
std::vector<LatexLayout> layouts_of(const Table& table, bool saves_room, double line = tiny_line) {
  std::vector<LatexLayout> layouts(1);
  LatexLayout start;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    const double width = column_width(table, column);
    if (saves_room && column < table.setting_columns) {
      layouts.back().headings.push_back(column);
    } else if (saves_room && width > widest_text_column && !layouts.back().cells.empty() &&
               !table.is_numeric_column(column)) {
      layouts.back().texts.push_back(column);
    } else {
      if (saves_room && layouts.back().cells.size() > 1 &&
          layouts.back().width + width + column_gap > line) {
        layouts.push_back(start);
      }
      layouts.back().cells.push_back(column);
      layouts.back().width += width + column_gap;
      if (start.cells.empty()) start = layouts.back();
    }
  }
  return layouts;
}

// `letters` has r for each column of numbers.
std::string cells_latex(const Table& table, const Table::Row& row, const Columns& columns,
                        std::string_view letters = "") {
  std::vector<std::string> cells;
  for (const std::size_t column : columns) {
    const bool is_number = !letters.empty() && letters[cells.size()] == 'r';
    const std::optional<std::string> number = is_number ? number_latex(row[column]) : std::nullopt;
    cells.push_back(number ? *number : text_latex(table, row[column], escape_latex));
  }
  return fmt::format("{} \\\\\n", fmt::join(cells, " & "));
}

// These columns of the row, with their names, across the whole table. Nothing if they are empty.
std::string paragraph_latex(const Table& table, const Table::Row& row, const Columns& columns,
                            std::size_t span) {
  std::vector<std::string> parts;
  for (const std::size_t column : columns) {
    if (row[column].empty()) continue;
    parts.push_back(text_latex(table, table.header[column], escape_latex) + ": " +
                    text_latex(table, row[column], breakable_latex));
  }
  if (parts.empty()) return "";
  return fmt::format(
      R"(\multicolumn{{{}}}{{@{{}}l}}{{\rlap{{\parbox[t]{{\linewidth}}{{\raggedright\strut {}\strut}}}}}} \\)",
      span, fmt::join(parts, "; "));
}

std::string longtable_latex(const Table& table, const LatexLayout& layout) {
  std::string letters;
  for (const std::size_t column : layout.cells)
    letters += table.is_numeric_column(column) ? 'r' : 'l';
  const bool has_paragraphs = layout.cells.size() < table.header.size();
  std::string text =
      fmt::format("{}\\begin{{longtable}}{{{}}}\n\\toprule\n{}\\midrule\n\\endhead\n",
                  has_paragraphs ? "\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}\n" : "",
                  has_paragraphs ? "@{\\extracolsep{\\fill}}" + letters + "@{}" : letters,
                  cells_latex(table, table.header, layout.cells));
  std::string last_heading;
  for (const Table::Row& row : table.rows) {
    const std::string heading = paragraph_latex(table, row, layout.headings, layout.cells.size());
    if (heading != last_heading)
      text += (last_heading.empty() ? "" : "\\addlinespace\n") + heading + "*\n";
    last_heading = heading;
    text += cells_latex(table, row, layout.cells, letters);
    const std::string below = paragraph_latex(table, row, layout.texts, layout.cells.size());
    if (!below.empty()) text += below + "[0.5ex]\n";
  }
  return text + "\\bottomrule\n\\end{longtable}\n";
}

}  // namespace

std::string to_latex(const Table& table) {
  std::vector<LatexLayout> layouts = layouts_of(table, false);
  if (layouts.front().width > usual_line) layouts = layouts_of(table, true);
  if (layouts.size() > 1) layouts = layouts_of(table, true, usual_line - column_gap);
  std::string body;
  for (const LatexLayout& layout : layouts) body += longtable_latex(table, layout);
  for (const std::string& note : table.notes)
    body += "{\\raggedright\\noindent " + text_latex(table, note, breakable_latex) + "\\par}\n";
  std::string text = fmt::format(
      R"(% Needs \usepackage{{booktabs,longtable}}.
\begingroup\footnotesize
\ifdim\linewidth<{0:.1f}em \scriptsize\fi \ifdim\linewidth<{0:.1f}em \tiny\fi
\setlength{{\tabcolsep}}{{{1}em}}
)",
      std::ranges::max(layouts, {}, &LatexLayout::width).width + column_gap, column_gap / 2);
  for (const auto& [command, definition] : stand_ins) {
    if (body.find(command) != std::string::npos)
      text += fmt::format("\\providecommand{{{}}}{}\n", command, definition);
  }
  return text + body + "\\endgroup\n";
}

}  // namespace saddle
