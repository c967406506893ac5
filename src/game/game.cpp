#include "saddle/game/game.hpp"

#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"

namespace saddle {
namespace {

std::string action_name(const std::vector<std::string>& labels, std::size_t index) {
  const bool labelled = !labels.empty() && !labels[index].empty();
  return labelled ? printable(labels[index]) : std::to_string(index + 1);
}

void require_fit(const std::vector<std::string>& labels, std::size_t count, const char* kind) {
  if (!labels.empty() && labels.size() != count) {
    throw InputError(fmt::format("{} labels for {} {}", labels.size(), count, kind));
  }
}

}  // namespace

void require_valid(Shape shape) {
  if (shape.rows == 0 || shape.columns == 0) throw InputError("the game has no payoffs");
  if (shape.rows > max_entries / shape.columns) {
    throw InputError(fmt::format("a {}×{} game has more than the limit of {} entries", shape.rows,
                                 shape.columns, max_entries));
  }
}

Game::Game(Matrix<Rational> payoffs, Labels labels)
    : payoffs_(std::move(payoffs)), labels_(std::move(labels)), extremes_(payoffs_) {
  require_valid(pairs());
  require_fit(labels_.rows, payoffs_.rows(), "rows");
  require_fit(labels_.columns, payoffs_.columns(), "columns");
  safest_pair_ = extremes_.safest_pair();
}

std::vector<Pair> Game::saddle_points() const {
  std::vector<Pair> points;
  for (const Pair pair : pairs()) {
    if (extremes_.is_saddle_point(pair)) points.push_back(pair);
  }
  return points;
}

std::string Game::row_name(std::size_t row) const { return action_name(labels_.rows, row); }

std::string Game::column_name(std::size_t column) const {
  return action_name(labels_.columns, column);
}

std::string Game::pair_name(Pair pair) const {
  return fmt::format("({}, {})", row_name(pair.row), column_name(pair.column));
}

std::string inline_text(const Game& game) {
  std::string text = "[[";
  for (const Pair pair : game.pairs()) {
    if (pair != Pair{}) text += pair.column == 0 ? "],[" : ",";
    text += exact_text(game.payoffs()[pair]);
  }
  return text + "]]";
}

}  // namespace saddle
