// A table of plain text, and the forms that it is written in.
#pragma once

#include <string>
#include <vector>

namespace saddle {

struct Table {
  using Row = std::vector<std::string>;

  Row header;
  std::vector<Row> rows = {};
  std::vector<std::string> notes = {};  // shown below it, in Markdown and LaTeX
  // The first so many say what a row is about. Where room is short, they become headings.
  std::size_t setting_columns = 0;
  // Whether $…$ stays as it is typed, as in a file's name. Otherwise Markdown and LaTeX typeset it.
  bool is_literal = false;

  // Such columns are aligned to the right.
  bool is_numeric_column(std::size_t column) const;
};

std::string to_csv(const Table& table);
std::string to_markdown(const Table& table);
std::string to_latex(const Table& table);  // needs the booktabs and longtable packages
std::string to_html(const Table& table);   // without the notes

}  // namespace saddle
