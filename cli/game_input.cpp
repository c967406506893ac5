#include "saddle/cli/game_input.hpp"

#include <utility>

#include "saddle/cli/layout.hpp"
#include "saddle/formats/read_game.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

constexpr auto separators = word_list("comma", "semicolon", "tab", "space");
constexpr auto decimal_marks = word_list("point", "comma");
constexpr auto labellings = word_list("none", "rows", "columns", "both");
constexpr auto layouts = word_list("matrix", "pairs", "sized", "bimatrix", "odds", "arms");
constexpr auto summary_places = word_list("none", "row", "column", "both");
constexpr auto hash_meanings = word_list("comment", "label");

}  // namespace

Option game_operand() {
  return {"GAME", "GAME", "A file, - for standard input, or a matrix like '[[0,1],[-1,2]]'"};
}

Options reading_options() {
  return {{"separator", either(separators), "What parts a table's cells, if that is ambiguous"},
          {"decimal", either(decimal_marks), "A table's decimal mark, if that is ambiguous"},
          {"labels", either(labellings), "Which labels a table has, if that is ambiguous"},
          {"layout", either(layouts), "How the payoffs are laid out, if not as a plain matrix"},
          {"diagonal", "X", "The payoff of a chart's blank or dashed diagonal"},
          {"summaries", either(summary_places),
           "A last row or column of totals or the like, to leave out"},
          {"hash", either(hash_meanings), "What # starts in a table, if that is ambiguous"}};
}

Game game_from(const Arguments& arguments, const Console& console, std::size_t operand) {
  if (arguments.operands.empty()) throw InputError("GAME is required: a file, -, or a matrix");
  if (arguments.in_memory != nullptr && arguments.in_memory->games.contains(operand)) {
    return arguments.in_memory->games.at(operand);
  }
  ParsedGame reading = read_game_with_warnings(
      arguments.operands[operand],
      {arguments.choice<Separator>("separator", separators),
       arguments.choice<DecimalMark>("decimal", decimal_marks),
       arguments.choice<Labelled>("labels", labellings),
       arguments.choice<Layout>("layout", layouts), arguments.number("diagonal"),
       arguments.choice<Summaries>("summaries", summary_places),
       arguments.choice<Hash>("hash", hash_meanings)});
  for (const std::string& warning : reading.warnings) warn(console, warning);
  return std::move(reading.game);
}

}  // namespace saddle::cli
