// Σ Δ(p)·K(p) + (2N − m − l) Σ_t 4ᵗ D_t, in the symbols of docs/proofs.md. It is a rational.
#include <algorithm>
#include <vector>

#include "saddle/learners/schedule.hpp"
#include "saddle/theory/bounds/bound.hpp"

namespace saddle {
namespace {

// e: by how much each pair fails to be a saddle point. The saddle point takes the least of the
// rest.
Matrix<Rational> failure_margins(const Game& game) {
  Matrix<Rational> margins = tabulate(
      game.pairs(), [&](Pair pair) { return std::max(game.row_gap(pair), game.column_gap(pair)); });
  Rational& own = margins[game.safest_pair()];
  own = std::ranges::max(margins);
  own = std::ranges::min(margins);
  return margins;
}

// g: the resolution at which each pair stops being played.
Matrix<Rational> resolutions(const Game& game) {
  const Matrix<Rational> margins = failure_margins(game);
  const Extremes<Rational> rows(margins);
  const Extremes<Rational> columns(
      tabulate(game.pairs(), [&](Pair pair) { return -margins[pair]; }));
  return tabulate(game.pairs(), [&](Pair pair) -> Rational {
    const Rational as_low = std::max(game.column_gap(pair), rows.row_minima[pair.row]);
    const Rational as_high = std::max(game.row_gap(pair), -columns.column_maxima[pair.column]);
    return std::min(as_low, as_high);
  });
}

Interval ae_repaired_formula(const Setting& setting) {
  const Game& game = setting.game;
  const Schedule schedule = ae_schedule(setting.horizon);
  const Matrix<Rational> resolution = resolutions(game);
  std::vector<Rational> at_stake(schedule.size());  // D_t
  Rational sum = 0;
  for (const Pair pair : game.pairs()) {
    const Rational gap = game.gap(pair);
    Count plays = setting.horizon;  // K
    for (const Phase& phase : schedule) {
      at_stake[phase.index()] = std::max(at_stake[phase.index()], gap);
      if (setting.sigma * phase.gap_guess() > resolution[pair]) continue;
      plays = phase.plays();
      break;
    }
    sum += gap * plays;
  }
  const std::size_t events = 2 * game.pairs().size() - game.pairs().rows - game.pairs().columns;
  for (const Phase& phase : schedule) {
    sum += events * at_stake[phase.index()] * (Count{1} << (2 * phase.index()));
  }
  return sum;
}

}  // namespace

Bound ae_repaired_bound() {
  return {"ae-repaired-bound", ae_repaired(), Regret::gap, ae_repaired_formula};
}

}  // namespace saddle
