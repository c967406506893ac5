#include "saddle/solver/solve.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

struct Solved {
  Solution solution;
  Uniqueness unique;
};

// The solver cannot tell how much is left, so the line shows its stage.
Solved solve_in_view(const Game& game, const Console& console) {
  ProgressLine line(console);
  const SolveProgress note = [&](std::string_view stage) {
    stop_if_interrupted();
    line.set_stage(stage);
  };
  const Solution solution = solve_with_progress(game, note);
  note("looking for other optimal strategies");
  return {solution, uniqueness(game, solution)};
}

Json solution_json(const Game& game, const Solution& solution, Uniqueness unique) {
  const auto strings = [](const std::vector<Rational>& strategy) {
    Json list = Json::array();
    for (const Rational& chance : strategy) list.push_back(chance.str());
    return list;
  };
  Json json{{"payoffs", payoffs_json(game)},
            {"value", solution.value.str()},
            {"row_strategy", strings(solution.row_strategy)},
            {"column_strategy", strings(solution.column_strategy)},
            {"row_strategy_unique", unique.row},
            {"column_strategy_unique", unique.column},
            {"saddle_points", Json::array()}};
  for (const Pair point : game.saddle_points()) json["saddle_points"].push_back(pair_json(point));
  if (!game.labels().rows.empty()) json["row_labels"] = game.labels().rows;
  if (!game.labels().columns.empty()) json["column_labels"] = game.labels().columns;
  return json;
}

// Prints numbers, and remembers whether it left a fraction out.
struct FractionPrinter {
  bool exact;
  bool rounded = false;

  std::string operator()(const Rational& number) {
    std::string fraction = number.str();
    const std::string decimal = rounded_text(number);
    const bool ends = decimal == exact_text(number);
    if (!exact && fraction.size() > 20) {
      rounded = rounded || !ends;
      return ends ? decimal : "≈ " + decimal;
    }
    if (denominator(number) == 1) return fraction;
    return fmt::format("{} {} {}", fraction, ends ? "=" : "≈", decimal);
  }
};

std::string strategy_text(const Game& game, std::string (Game::*name)(std::size_t) const,
                          const std::vector<Rational>& strategy, FractionPrinter& print) {
  Grid grid;
  for (std::size_t action = 0; action < strategy.size(); ++action) {
    grid.push_back({(game.*name)(action), print(strategy[action])});
  }
  return columns(grid);
}

std::string saddle_points_text(const Game& game) {
  constexpr std::size_t shown = 10;
  const std::vector<Pair> points = game.saddle_points();
  std::vector<std::string> names;
  for (const Pair point : points) {
    if (names.size() < shown) names.push_back(game.pair_name(point));
  }
  if (points.size() > shown) names.push_back(fmt::format("and {} more", points.size() - shown));
  return points.empty() ? "none" : fmt::to_string(fmt::join(names, ", "));
}

std::string uniqueness_text(Uniqueness unique) {
  if (unique.row && unique.column) return "";
  const std::string subject =
      unique.row == unique.column
          ? "The optimal strategies of both players are"
          : fmt::format("The {} player's optimal strategy is", unique.row ? "column" : "row");
  return subject + " not unique: other tools may differ.\n";
}

struct SolveRequest : Request {
  bool exact = false;
};

void run_solve(const SolveRequest& request, const Console& console) {
  const Statement nothing = request.measured({});
  request.settle({nothing}, false);
  request.allow_if(nothing.depends_on("sigma"), "sigma", "a game whose payoffs do not use it");
  request.allow_if(nothing.depends_on("T"), "horizon", "a game whose payoffs do not use T");
  const Setting setting = request.setting(console, nothing);
  const Game& game = setting.game;
  if (nothing.family && nothing.family->is_rounded_in(setting))
    warn(console, "some payoffs are irrational, and were rounded");
  if (!request.wants_json()) console.out << game_text(game) << std::flush;
  const Solved solved = solve_in_view(game, console);
  const Solution& solution = solved.solution;
  const Uniqueness& unique = solved.unique;
  const auto members = [&] { return solution_json(game, solution, unique); };
  if (answered_in_json(console, request.wants_json(), members)) return;
  FractionPrinter print{request.exact};
  console.out << fmt::format(
      "Value: {}\nSaddle points: {}\nRow strategy (maximises):\n{}Column strategy "
      "(minimises):\n{}{}",
      print(solution.value), saddle_points_text(game),
      strategy_text(game, &Game::row_name, solution.row_strategy, print),
      strategy_text(game, &Game::column_name, solution.column_strategy, print),
      uniqueness_text(unique));
  if (print.rounded) console.out << "Long fractions are rounded; --exact prints them in full.\n";
}

}  // namespace

Command solve_command() {
  return with_options(
      {"solve", "Find a zero-sum game's value and optimal strategies, exactly",
       "saddle solve '[[3,0],[1,2]]'", game_operand()},
      Options<SolveRequest>{{flag_option("exact", "Print every fraction in full, however long"),
                             &SolveRequest::exact}} +
          format_option() + game_options() + only(setting_options(), {"set", "sigma", "horizon"}),
      run_solve);
}

}  // namespace saddle::cli
