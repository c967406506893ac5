// A table that fits the page. If it is too wide as it is, each setting becomes a heading, and each
// long text a line below its row. LaTeX then picks the largest of three type sizes that fits.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/table.hpp"

namespace saddle {
namespace {

// In em. The line of the class `article` holds 40.6 em of \footnotesize.
constexpr double usual_line = 40;
constexpr double widest_text_column = 12;
constexpr double column_gap = 0.8;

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

using Columns = std::vector<std::size_t>;

struct LatexLayout {
  Columns headings;
  Columns cells;
  Columns texts;
  double width = -column_gap;
};

LatexLayout layout_of(const Table& table, bool saves_room) {
  LatexLayout layout;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    double width = width_in_em(table.header[column]);
    for (const Table::Row& row : table.rows) width = std::max(width, width_in_em(row[column]));
    if (saves_room && column < table.setting_columns) {
      layout.headings.push_back(column);
    } else if (saves_room && width > widest_text_column && !layout.cells.empty() &&
               !table.is_numeric_column(column)) {
      layout.texts.push_back(column);
    } else {
      layout.cells.push_back(column);
      layout.width += width + column_gap;
    }
  }
  return layout;
}

std::string cells_latex(const Table::Row& row, const Columns& columns) {
  std::vector<std::string> cells;
  for (const std::size_t column : columns) cells.push_back(escape_latex(row[column]));
  return fmt::format("{} \\\\\n", fmt::join(cells, " & "));
}

// These columns of the row, with their names, across the whole table. Nothing if they are empty.
std::string paragraph_latex(const Table& table, const Table::Row& row, const Columns& columns,
                            std::size_t span) {
  std::vector<std::string> parts;
  for (const std::size_t column : columns) {
    if (!row[column].empty()) parts.push_back(table.header[column] + ": " + row[column]);
  }
  if (parts.empty()) return "";
  return fmt::format(
      R"(\multicolumn{{{}}}{{@{{}}l}}{{\rlap{{\parbox[t]{{\linewidth}}{{\raggedright\strut {}\strut}}}}}} \\)",
      span, breakable_latex(fmt::to_string(fmt::join(parts, "; "))));
}

}  // namespace

std::string to_latex(const Table& table) {
  LatexLayout layout = layout_of(table, false);
  if (layout.width > usual_line) layout = layout_of(table, true);
  std::string letters;
  for (const std::size_t column : layout.cells)
    letters += table.is_numeric_column(column) ? 'r' : 'l';
  std::string text = fmt::format(R"(% Needs \usepackage{{booktabs,longtable}}.
\begingroup\footnotesize
\ifdim\linewidth<{0:.1f}em \scriptsize\fi \ifdim\linewidth<{0:.1f}em \tiny\fi
\setlength{{\tabcolsep}}{{{1}em}}
)",
                                 layout.width + column_gap, column_gap / 2);
  if (layout.cells.size() < table.header.size()) {  // as wide as its paragraphs
    text += "\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}\n";
    letters = "@{\\extracolsep{\\fill}}" + letters + "@{}";
  }
  text += fmt::format("\\begin{{longtable}}{{{}}}\n\\toprule\n{}\\midrule\n\\endhead\n", letters,
                      cells_latex(table.header, layout.cells));
  std::string last_heading;
  for (const Table::Row& row : table.rows) {
    const std::string heading = paragraph_latex(table, row, layout.headings, layout.cells.size());
    if (heading != last_heading)
      text += (last_heading.empty() ? "" : "\\addlinespace\n") + heading + "*\n";
    last_heading = heading;
    text += cells_latex(row, layout.cells);
    const std::string below = paragraph_latex(table, row, layout.texts, layout.cells.size());
    if (!below.empty()) text += below + "[0.5ex]\n";
  }
  text += "\\bottomrule\n\\end{longtable}\n";
  for (const std::string& note : table.notes) {
    text += "{\\raggedright\\noindent " + breakable_latex(note) + "\\par}\n";
  }
  return text + "\\endgroup\n";
}

}  // namespace saddle
