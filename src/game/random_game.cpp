#include "saddle/game/random_game.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace saddle {
namespace {

// Fisher–Yates, because std::shuffle differs between standard libraries.
void shuffle(std::span<double> values, Random& random) {
  for (std::size_t left = values.size(); left > 1; --left) {
    std::swap(values[left - 1], values[random.index(left)]);
  }
}

}  // namespace

Matrix<double> random_payoffs(Shape shape, Random& random) {
  require_valid(shape);
  const Pair point{random.index(shape.rows), random.index(shape.columns)};
  std::vector<double> cross(shape.rows + shape.columns - 1);
  for (double& entry : cross) entry = random.normal();
  std::sort(cross.begin(), cross.end());
  const std::span<double> smaller = std::span(cross).first(shape.rows - 1);
  const std::span<double> larger = std::span(cross).last(shape.columns - 1);
  shuffle(smaller, random);
  shuffle(larger, random);

  auto next_smaller = smaller.begin();
  auto next_larger = larger.begin();
  return tabulate(shape, [&](Pair pair) {
    if (pair == point) return cross[shape.rows - 1];
    if (pair.column == point.column) return *next_smaller++;
    if (pair.row == point.row) return *next_larger++;
    return random.normal();
  });
}

Game random_game(Shape shape, const Rational& sigma, Random& random) {
  const Matrix<double> payoffs = random_payoffs(shape, random);
  return Game(tabulate(shape, [&](Pair pair) { return sigma * Rational(payoffs[pair]); }));
}

}  // namespace saddle
