// Turning text into payoffs. This is the costly step, so readers check the size of a game first.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include "saddle/game/game.hpp"

namespace saddle::formats {

// Six bytes, `1e1000`, make a number of 400, so the size of the file does not bound the memory.
inline constexpr std::size_t max_payoff_bytes = std::size_t{512} << 20;

// As parse_number, but throws a Flaw at `at`.
Rational number_at(std::string_view at, std::string_view text);

// A matrix being filled, within the memory limit.
class Payoffs {
 public:
  // Throws InputError unless a game may have this shape.
  explicit Payoffs(Shape shape);

  void set(Pair pair, Rational payoff, std::string_view at);
  const Rational& operator[](Pair pair) const { return matrix_[pair]; }
  Game into_game(Labels labels) && { return Game(std::move(matrix_), std::move(labels)); }

 private:
  Matrix<Rational> matrix_;
  std::size_t bytes_ = 0;
};

}  // namespace saddle::formats
