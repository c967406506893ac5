// A two-player zero-sum game with exact payoffs. The row player maximises.
#pragma once

#include <string>
#include <vector>

#include "saddle/game/extremes.hpp"
#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

inline constexpr std::size_t max_entries = 1'000'000;

// Names of the actions. Either list may be empty.
struct Labels {
  std::vector<std::string> rows;
  std::vector<std::string> columns;

  bool operator==(const Labels&) const = default;
};

class Game {
 public:
  // Throws InputError if the matrix is empty or too large, or the labels do not fit it.
  explicit Game(Matrix<Rational> payoffs, Labels labels = {});

  const Matrix<Rational>& payoffs() const { return payoffs_; }  // A
  const Labels& labels() const { return labels_; }
  Shape pairs() const { return payoffs_.pairs(); }
  Count size() const { return static_cast<Count>(payoffs_.size()); }  // N

  const Rational& row_minimum(std::size_t row) const { return extremes_.row_minima[row]; }
  const Rational& column_maximum(std::size_t column) const {
    return extremes_.column_maxima[column];
  }

  // What each player would gain by a best reply (Δmax and Δmin), and the sum of the two (Δ).
  Rational row_gap(Pair pair) const { return column_maximum(pair.column) - payoffs_[pair]; }
  Rational column_gap(Pair pair) const { return payoffs_[pair] - row_minimum(pair.row); }
  Rational gap(Pair pair) const { return extremes_.gap(pair); }

  // The entries that are least in their row and greatest in their column, in row-major order.
  std::vector<Pair> saddle_points() const;
  // (maximin row, minimax column), the first of each.
  Pair safest_pair() const { return safest_pair_; }
  const Rational& maximin() const { return row_minimum(safest_pair_.row); }

  // The label, made printable, or else the position counted from 1.
  std::string row_name(std::size_t row) const;
  std::string column_name(std::size_t column) const;
  std::string pair_name(Pair pair) const;

 private:
  Matrix<Rational> payoffs_;
  Labels labels_;
  Extremes<Rational> extremes_;
  Pair safest_pair_;
};

// Throws InputError unless a game may have this size.
void require_valid(Shape shape);

// The payoffs on one line, exactly: `[[0,0.5],[-1/3,2]]`.
std::string inline_text(const Game& game);

}  // namespace saddle
