#include "saddle/reproductions/output/table.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/reproductions/output/escape.hpp"

namespace saddle {
namespace {

std::string joined(const Table::Row& row, std::string (*escape)(std::string_view),
                   std::string_view separator) {
  Table::Row cells(row.size());
  std::ranges::transform(row, cells.begin(), escape);
  return fmt::to_string(fmt::join(cells, separator));
}

Table::Row alignments(const Table& table, const char* left, const char* right) {
  Table::Row marks;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    marks.emplace_back(table.is_numeric_column(column) ? right : left);
  }
  return marks;
}

}  // namespace

bool Table::is_numeric_column(std::size_t column) const {
  return std::ranges::all_of(rows, [&](const Row& row) {
    const std::string_view first = std::string_view(row[column]).substr(0, row[column].find(" ± "));
    return row[column].empty() || is_numeric(first.substr(first.starts_with('(') ? 1 : 0));
  });
}

std::string to_csv(const Table& table) {
  std::string text = joined(table.header, escape_csv, ",") + "\n";
  for (const Table::Row& row : table.rows) text += joined(row, escape_csv, ",") + "\n";
  return text;
}

std::string to_markdown(const Table& table) {
  const auto escape = table.is_literal ? escape_markdown : prose_markdown;
  const auto line = [&](const Table::Row& row) {
    return fmt::format("| {} |\n", joined(row, escape, " | "));
  };
  std::string text = line(table.header) + line(alignments(table, "---", "--:"));
  for (const Table::Row& row : table.rows) text += line(row);
  for (const std::string& note : table.notes) text += "\n" + escape(note) + "\n";
  return text;
}

std::string to_html(const Table& table) {
  const Table::Row classes = alignments(table, "", " class=\"number\"");
  const auto line = [&](const Table::Row& row, const char* tag) {
    std::string text = "<tr>";
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string& cell = row[column];
      const bool is_verdict = table.header[column] == "verdict" && cell == "refuted";
      text += fmt::format("<{0}{1}>{2}</{0}>", tag,
                          is_verdict ? " class=\"refuted\"" : classes[column], escape_html(cell));
    }
    return text + "</tr>\n";
  };
  std::string text = "<table>\n<thead>" + line(table.header, "th") + "</thead>\n<tbody>\n";
  for (const Table::Row& row : table.rows) text += line(row, "td");
  return text + "</tbody>\n</table>\n";
}

}  // namespace saddle
