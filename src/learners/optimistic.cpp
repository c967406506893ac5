// Optimism at both levels of the maximin problem: a known idea, not in the paper. Unlike the
// elimination algorithms it never stops listening to a pair. docs/proofs.md bounds its regret.
#include <algorithm>
#include <cmath>

#include "saddle/game/extremes.hpp"
#include "saddle/learners/learner.hpp"

namespace saddle {
namespace {

Outcome play_optimistically(Bandit& bandit) {
  const Shape shape = bandit.pairs();
  const double first_width =
      bandit.sigma() * std::sqrt(2 * std::log(static_cast<double>(bandit.horizon())));
  Matrix<double> upper(shape);                // Â + w
  Matrix<double> lower(shape);                // Â − w
  std::vector<double> row_hopes(shape.rows);  // min_j (Â + w)

  const auto play = [&](Pair pair, Count times) {
    bandit.play(pair, times);
    const double width = first_width / std::sqrt(static_cast<double>(bandit.plays()[pair]));
    upper[pair] = bandit.estimates()[pair] + width;
    lower[pair] = bandit.estimates()[pair] - width;
  };
  const auto update_hope = [&](std::size_t row) {
    row_hopes[row] = std::ranges::min(upper.row(row));
  };

  for (const Pair pair : shape) {
    if (bandit.rounds_left() > 0) play(pair, 1);
  }
  for (std::size_t row = 0; row < shape.rows; ++row) update_hope(row);

  while (bandit.rounds_left() > 0) {
    const std::size_t row = position_of_greatest(row_hopes);
    const Pair pair{row, position_of_least(lower.row(row))};
    play(pair, (bandit.plays()[pair] + 3) / 4);  // ⌈n/4⌉
    update_hope(row);
  }
  return {bandit.most_played()};
}

}  // namespace

const Learner& optimistic() {
  static const Learner learner{
      "optimistic",
      [](const Task&) { return Policy{.play = play_optimistically, .opening_passes = 1}; },
      {.is_scale_free = true, .is_deterministic = true, .plays_in_batches = true}};
  return learner;
}

}  // namespace saddle
