// A new learner and a conjectured bound, put through the checks that the paper's went through.
#include <cmath>
#include <iostream>

#include <saddle/saddle.hpp>

using namespace saddle;

// Plays each pair about √T times, then commits to the safest pair of its estimates.
Outcome explore_root(Bandit& bandit) {
  const auto k = static_cast<Count>(std::sqrt(static_cast<double>(bandit.horizon())));
  bandit.explore(Matrix<Count>(bandit.pairs(), k));
  return bandit.commit(Extremes(bandit.estimates()).safest_pair());
}

// The conjecture: gap regret is at most √T · Σ (Δ + 2σ).
Interval root_bound(const Setting& setting) {
  Rational sum = 0;
  for (const Pair pair : setting.game.pairs()) sum += setting.game.gap(pair) + 2 * setting.sigma;
  return sqrt(Interval(setting.horizon)) * sum;
}

int main() {
  Learner learner = make_learner("explore-root", explore_root);
  learner.traits.plays_in_batches = true;  // so the search may try long horizons
  const Bound bound{"root-bound", learner, Regret::gap, root_bound};

  const Setting setting{parse_game("[[0, 0.5], [-0.5, -0.2]]"), 1, 10'000};
  const Check result = check(bound, setting);
  std::cout << "check: " << name_of(result.verdict) << ", " << comparison_text(result) << '\n';

  if (const auto witness = search(bound).witness) {
    std::cout << "search: refuted on " << setting_text(witness->setting) << ", "
              << comparison_text(witness->result) << '\n';
  } else {
    std::cout << "search: no counterexample\n";
  }
}
