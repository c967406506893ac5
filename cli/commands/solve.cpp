#include "saddle/solver/solve.hpp"

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/options.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

Json solution_json(const Game& game, const Solution& solution) {
  const auto strings = [](const std::vector<Rational>& strategy) {
    Json list = Json::array();
    for (const Rational& chance : strategy) list.push_back(chance.str());
    return list;
  };
  Json json{{"payoffs", payoffs_json(game)},
            {"value", solution.value.str()},
            {"row_strategy", strings(solution.row_strategy)},
            {"column_strategy", strings(solution.column_strategy)},
            {"saddle_points", Json::array()}};
  for (const Pair point : game.saddle_points()) json["saddle_points"].push_back(pair_json(point));
  if (!game.labels().rows.empty()) json["row_labels"] = game.labels().rows;
  if (!game.labels().columns.empty()) json["column_labels"] = game.labels().columns;
  return json;
}

std::string fraction_text(const Rational& number) {
  if (denominator(number) == 1) return number.str();
  const std::string decimal = rounded_text(number);
  return fmt::format("{} {} {}", number.str(), decimal == exact_text(number) ? "=" : "≈", decimal);
}

std::string strategy_text(const Game& game, std::string (Game::*name)(std::size_t) const,
                          const std::vector<Rational>& strategy) {
  Grid grid;
  for (std::size_t action = 0; action < strategy.size(); ++action) {
    grid.push_back({(game.*name)(action), fraction_text(strategy[action])});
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

void run_solve(const Arguments& arguments, const Console& console) {
  const bool json = wants_json(arguments);
  const Game game = game_from(arguments, console);
  const Solution solution = solve(game);
  if (json) return print_json(console, solution_json(game, solution));
  console.out << fmt::format(
      "{}\nValue: {}\nSaddle points: {}\nRow strategy (maximises):\n{}Column strategy "
      "(minimises):\n{}",
      size_text(game), fraction_text(solution.value), saddle_points_text(game),
      strategy_text(game, &Game::row_name, solution.row_strategy),
      strategy_text(game, &Game::column_name, solution.column_strategy));
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Find a game's value and optimal strategies, exactly",
          "saddle solve '[[3,0],[1,2]]'",
          game_operand(),
          {format_option(), reading_options()},
          run_solve};
}

}  // namespace saddle::cli
