// The readers give back any game written in any form, and meet damage with a one-line InputError.
#include <array>
#include <cstddef>
#include <iostream>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "harness.hpp"
#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::readers {
namespace {

using Texts = std::vector<std::string>;

template <class Value>
Value one_of(const std::vector<Value>& values) {
  return *rc::gen::elementOf(values);
}

template <class Number>
Number between(Number least, Number most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<Number>(least, most + 1));
}

bool coin() { return between(0, 1) == 1; }

Rational any_payoff() {
  const Rational whole = between(-999, 999);
  return one_of<Rational>({between(-2, 2), whole, whole / 100, whole / between(1, 9) / 7,
                           whole * power_of_ten(between(6, 400))});
}

Texts any_labels(std::size_t count) {
  Texts labels;
  while (labels.size() < count) {
    labels.push_back(one_of<std::string>({"Up", "Café", "go left", "a,b", "c;d", "say \"hi\""}));
  }
  return labels;
}

Game any_game(bool row_labels, bool column_labels) {
  const Shape shape{between<std::size_t>(1, 4), between<std::size_t>(1, 4)};
  return Game(
      tabulate(shape, [](Pair) { return any_payoff(); }),
      {any_labels(row_labels ? shape.rows : 0), any_labels(column_labels ? shape.columns : 0)});
}

std::string replaced(std::string_view text, char old, std::string_view substitute) {
  std::string result;
  for (const char& byte : text) result += byte == old ? substitute : std::string_view(&byte, 1);
  return result;
}

// Each label in quotes, with `escape` for a quote inside it.
Texts in_quotes(Texts labels, std::string_view escape) {
  for (std::string& label : labels) label = '"' + replaced(label, '"', escape) + '"';
  return labels;
}

Matrix<std::string> texts_of(const Game& game) {
  return tabulate(game.pairs(), [&](Pair pair) { return exact_text(game.payoffs()[pair]); });
}

std::string table_text(const Matrix<std::string>& cells, const Labels& labels,
                       const std::string& separator) {
  const std::string ending = (coin() ? separator : "") + one_of<std::string>({"\n", "\r\n", "\r"});
  auto text = one_of<std::string>({"", "# a note, 1;2\n", "\n"});
  if (!labels.columns.empty()) {
    if (!labels.rows.empty()) text += separator;
    text += fmt::format("{}{}", fmt::join(in_quotes(labels.columns, "\"\""), separator), ending);
  }
  const Texts rows = in_quotes(labels.rows, "\"\"");
  for (const Pair pair : cells.pairs()) {
    if (pair.column == 0 && !rows.empty()) text += rows[pair.row] + separator;
    text += cells[pair] + (pair.column + 1 == cells.columns() ? ending : separator);
  }
  return text;
}

std::string any_separator() { return one_of<std::string>({",", ", ", ";", "\t", " ", "   "}); }

std::string json_text(const Game& game) {
  return fmt::format(
      R"({{"payoffs": {}, "other": [{{}}], "row_labels": [{}], "column_labels": [{}]}})",
      inline_text(game), fmt::join(in_quotes(game.labels().rows, "\\\""), ","),
      fmt::join(in_quotes(game.labels().columns, "\\u0022"), ","));
}

// The game must have both kinds of label.
std::string nfg_text(const Game& game) {
  const Rational sum = between(-3, 3);
  const bool listed = coin();
  std::string body;
  std::string numbers;
  for (std::size_t index = 0; index < game.payoffs().size(); ++index) {
    const std::size_t rows = game.payoffs().rows();
    const Rational& payoff = game.payoffs()[{index % rows, index / rows}];
    const std::string both = exact_text(payoff) + ' ' + exact_text(sum - payoff) + ' ';
    body += listed ? "{ \"\" " + both + "}\n" : both;
    numbers += fmt::format(" {}", index + 1);
  }
  return fmt::format(R"(NFG 1 R "" {{ "A" "B" }} {{ {{ {} }} {{ {} }} }} {})",
                     fmt::join(in_quotes(game.labels().rows, "\\\""), " "),
                     fmt::join(in_quotes(game.labels().columns, "\\\""), " "),
                     listed ? '{' + body + '}' + numbers : body);
}

std::string any_encoding_of(const std::string& text) {
  if (coin()) return (coin() ? "\xef\xbb\xbf" : "") + text;
  const bool little_endian = coin();
  std::string bytes;
  for (const char16_t unit : u'\ufeff' + boost::locale::conv::utf_to_utf<char16_t>(text)) {
    bytes += static_cast<char>(little_endian ? unit : unit >> 8);
    bytes += static_cast<char>(little_endian ? unit >> 8 : unit);
  }
  return bytes;
}

void require_reads_as(const std::string& text, const Game& game, const ReadOptions& options = {}) {
  RC_LOG() << text;
  const Game read = parse_game(any_encoding_of(text), options);
  RC_ASSERT(inline_text(read) == inline_text(game));
  RC_ASSERT(read.labels().rows == game.labels().rows);
  RC_ASSERT(read.labels().columns == game.labels().columns);
}

// Empty if the text is read.
std::string error_of(const std::string& text) {
  RC_LOG() << text;
  try {
    parse_game(text);
    return "";
  } catch (const InputError& error) {
    return error.what();
  }
}

RC_GTEST_PROP(Readers, TablesRoundTrip, (bool row_labels, bool column_labels)) {
  const Game game = any_game(row_labels, column_labels);
  Matrix<std::string> cells = texts_of(game);
  // A header that counts from 0 is ambiguous, and so is such a first column.
  RC_PRE((cells[{0, 0}] != "0"));
  const std::string separator = any_separator();
  ReadOptions options;
  if (separator == "," && cells.columns() == 2) options.separator = Separator::comma;  // `1,234`
  require_reads_as(table_text(cells, game.labels(), separator), game, options);
}

RC_GTEST_PROP(Readers, DecimalCommasRoundTrip, (bool row_labels, bool column_labels)) {
  const Game game = any_game(row_labels, column_labels);
  Matrix<std::string> cells = texts_of(game);
  for (std::string& cell : cells) cell = replaced(cell, '.', ",");
  require_reads_as(table_text(cells, game.labels(), one_of<std::string>({";", "\t", " "})), game,
                   {.decimal = DecimalMark::comma});
}

RC_GTEST_PROP(Readers, BracketsRoundTrip, ()) {
  const Game game = any_game(false, false);
  const std::string text = inline_text(game);
  require_reads_as(coin() ? text : replaced(text, ',', "\n "), game);
}

RC_GTEST_PROP(Readers, JsonRoundTrips, (bool row_labels, bool column_labels)) {
  const Game game = any_game(row_labels, column_labels);
  require_reads_as(json_text(game), game);
}

RC_GTEST_PROP(Readers, NfgRoundTrips, ()) {
  const Game game = any_game(true, true);
  require_reads_as(nfg_text(game), game);
}

// How each row starts, parts its cells and ends, and what is around the rows.
struct Form {
  std::string name;
  std::string opening;
  std::array<std::string, 3> row;
  std::string closing = {};
  bool labelled = false;
  std::size_t width = 0;  // of each cell, aligned to the right
};

std::vector<Form> forms_for(Shape shape) {
  std::string r_header = "    ";
  for (std::size_t column = 1; column <= shape.columns; ++column)
    r_header += fmt::format("    [,{}]", column);
  return {
      {"CSV", "", {"", ",", "\n"}},
      {"CSV with labels", "", {"", ",", "\n"}, "", true},
      {"tabs with labels", "", {"", "\t", "\n"}, "", true},
      {"spaces", "", {"", "  ", "\n"}},
      {"pandas", "", {"", " ", "\n"}, "", true, 9},
      {"Markdown", "", {"| ", " | ", " |\n"}, "", true},
      {"pmatrix", "\\begin{pmatrix}\n", {"", " & ", " \\\\\n"}, "\\end{pmatrix}"},
      {"tabular", "\\begin{tabular}{l|r}", {"", " & ", " \\\\ \\hline\n"}, "\\end{tabular}", true},
      {"R", r_header + '\n', {"", " ", "\n"}, "", false, 7},
      {"Julia",
       fmt::format("{}×{} Matrix{{Float64}}:\n", shape.rows, shape.columns),
       {" ", " ", "\n"},
       "",
       false,
       7},
      {"Mathematica", "{", {"{", ", ", "},"}, "}"},
      {"Sage", "", {"[", " ", "]\n"}, "", false, 7},
      {"MATLAB", "A = [", {"", " ", ";\n"}, "];"},
      {"tensor", "tensor([", {"[", ", ", "],\n"}, "], dtype=torch.float64)"}};
}

std::string text_in(const Form& form, const Game& game) {
  std::string text = form.opening;
  const auto add_row = [&](Texts cells, std::size_t number) {
    for (std::string& cell : cells)
      cell = fmt::format("{:>{}}", cell, std::max(form.width, cell.size()));
    const std::string start = form.name == "R" ? fmt::format("[{},]", number) : form.row[0];
    text += fmt::format("{}{}{}", start, fmt::join(cells, form.row[1]), form.row[2]);
  };
  if (form.labelled) {
    Texts header = game.labels().columns;
    header.insert(header.begin(), "");
    add_row(header, 0);
    if (form.name == "Markdown") add_row(Texts(header.size(), "---"), 0);
  }
  for (std::size_t row = 0; row < game.pairs().rows; ++row) {
    Texts cells;
    if (form.labelled) cells.push_back(game.labels().rows[row]);
    for (const Rational& payoff : game.payoffs().row(row)) cells.push_back(exact_text(payoff));
    add_row(cells, row + 1);
  }
  return text + form.closing;
}

// Payoffs of one everyday kind, and labels as people choose them.
Game everyday_game() {
  const Shape shape{between<std::size_t>(2, 6), between<std::size_t>(2, 6)};
  const auto kind = one_of<std::array<int, 3>>(
      {{-1, 1, 1}, {-9, 9, 1}, {0, 100, 1}, {0, 100, 100}, {-999, 999, 100}});
  const auto names = [](std::size_t count) {
    auto all = one_of<Texts>({{"A", "B", "C", "D", "E", "F"},
                              {"go left", "go right", "wait", "Café", "Plan 1", "Plan 2"}});
    all.resize(count);
    return all;
  };
  return Game(tabulate(shape, [&](Pair) { return Rational(between(kind[0], kind[1])) / kind[2]; }),
              {names(shape.rows), names(shape.columns)});
}

// A plain table that starts 0, 1, 2 is refused as ambiguous, which counts as an alarm too.
TEST(Readers, EveryFormReadsBackAndRarelyWarns) {
  int games = 0;
  std::map<std::string, int> alarms;
  properties::for_all(1000, [&] {
    const Game game = everyday_game();
    ++games;
    for (const Form& form : forms_for(game.pairs())) {
      const std::string text = text_in(form, game);
      const bool refused = error_of(text).find(" may ") != std::string::npos;
      alarms[form.name] += refused || !parse_game_with_warnings(text).warnings.empty() ? 1 : 0;
      if (!refused) require_reads_as(text, form.labelled ? game : Game(game.payoffs()));
      RC_ASSERT(!refused || form.name == "CSV" || form.name == "spaces");
    }
  });
  for (const auto& [name, count] : alarms) {
    std::cout << fmt::format("{}: alarms for {} of {} games\n", name, count, games);
    EXPECT_LT(count, games / 40) << name;
  }
}

// Numbers that the game does not have, in a place where a reader might skip them.
std::string with_strays(const Game& game, const Texts& strays) {
  const std::string table = text_in(one_of(forms_for(game.pairs())), game);
  const std::string list = fmt::format("[[{}]]", fmt::join(strays, ", "));
  const std::string matrix = inline_text(game);
  if (coin()) {
    return fmt::format(fmt::runtime(one_of<std::string>(
                           {"Game(np.array({0}), np.array({1}))", "Game({0}, -np.array({1}))",
                            "Game({0}, B=2 * {1})", "np.array({0}, mask={1})", "A = {1}\nB = {0}",
                            ">>> A = {1}\n>>> B = {0}", R"({{"payoffs": {0}, "theirs": {1}}})"})),
                       matrix, list);
  }
  const auto line = fmt::format(
      "{}{}\n", one_of<std::string>({"", "Up ", "Up,", "a few of the very best shares to buy "}),
      fmt::join(strays, any_separator()));
  std::vector<std::size_t> starts{0};
  for (std::size_t at = 0; at < table.size(); ++at) {
    if (table[at] == '\n') starts.push_back(at + 1);
  }
  return coin() ? table + '\n' + line : std::string(table).insert(one_of(starts), line);
}

TEST(Readers, EveryNumberIsAPayoffALabelOrNamedInAMessage) {
  int read = 0;
  properties::for_all(4000, [&] {
    const Game game = everyday_game();
    Texts strays(coin() ? game.pairs().columns : between<std::size_t>(2, 7));
    for (std::string& stray : strays) stray = fmt::to_string(between(7001, 7999));
    const std::string text = with_strays(game, strays);
    if (!error_of(text).empty()) return;
    ++read;
    const auto [found, warnings] = parse_game_with_warnings(text);
    const std::string shown =
        fmt::format("{} {} {} {}", inline_text(found), fmt::join(found.labels().rows, " "),
                    fmt::join(found.labels().columns, " "), fmt::join(warnings, " "));
    // A warning quotes the start of what was left out.
    const bool is_named = shown.find(" is left out") != std::string::npos;
    for (const std::string& stray : strays)
      RC_ASSERT(shown.find(is_named ? strays[0] : stray) != std::string::npos);
  });
  EXPECT_GT(read, 1000);
}

RC_GTEST_PROP(Readers, ASpoiltPayoffIsAnError, (bool row_labels, bool column_labels)) {
  const Game game = any_game(row_labels, column_labels);
  Matrix<std::string> cells = texts_of(game);
  const Pair pair{between<std::size_t>(0, cells.rows() - 1),
                  between<std::size_t>(0, cells.columns() - 1)};
  cells[pair] = one_of<std::string>({"nan", "-inf", "NA", "#N/A", "1O", "O.5", "1..2", "-", "1/0"});
  RC_ASSERT(error_of(table_text(cells, game.labels(), any_separator())).starts_with("line "));
}

RC_GTEST_PROP(Readers, DamageGivesAGameOrOneLine, ()) {
  const Game game = any_game(true, true);
  auto text = one_of<std::string>({table_text(texts_of(game), game.labels(), any_separator()),
                                   table_text(texts_of(game), {}, any_separator()),
                                   inline_text(game), json_text(game), nfg_text(game),
                                   text_in(one_of(forms_for(game.pairs())), game)});
  constexpr std::string_view syntax = "\n\r\t ,;.\"\\#[]{}()|&%-/e01x";
  for (int edits = between(1, 6); edits > 0; --edits) {
    const char byte = coin() ? *rc::gen::elementOf(syntax) : static_cast<char>(between(0, 255));
    text.replace(between<std::size_t>(0, text.size()), one_of<std::size_t>({0, 0, 1, 1, 5, 500}),
                 between<std::size_t>(0, 2), byte);
  }
  const std::string error = error_of(text);
  RC_ASSERT(printable(error) == error);
}

}  // namespace
}  // namespace saddle::readers
