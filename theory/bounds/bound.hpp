// A claimed upper bound on a learner's expected regret.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "saddle/game/regret.hpp"
#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

struct Bound {
  std::string id;
  Learner learner;
  Regret regret;
  // May be called again at a higher precision. The game has exactly one saddle point.
  std::function<Interval(const Setting&)> formula;
  // Throws InputError if the setting breaks a further assumption.
  std::function<void(const Setting&)> require = {};
  // For a bound on games of one size only.
  std::optional<Shape> shape = {};
  // For a bound with a threshold λ: the same bound at another λ than the least.
  std::function<Bound(const Rational&)> with_lambda = {};
};

// The paper's, exactly as printed. docs/bounds.md gives the formulas.
Bound theorem1();
Bound theorem2();
Bound theorem3();
Bound theorem4();
Bound theorem5();
Bound etc_two_rows();

// Ours, proved in docs/proofs.md.
Bound etc_repaired();
Bound optimistic_bound();
Bound ae_repaired_bound();

// Controls: true theorems from the literature, which a fair checker must support.
Bound ucb_textbook();
Bound tsallis_worst_case();
Bound tsallis_gaps();

// Throws InputError, naming the assumption of the bound that the setting breaks.
void require_assumptions(const Bound& bound, const Setting& setting);

// v, for a game with a saddle point.
Rational saddle_value(const Game& game);

}  // namespace saddle
