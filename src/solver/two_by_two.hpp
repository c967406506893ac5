// A fast path that avoids GLPK, whose set-up costs more than a whole run of nue. An estimated game
// with no saddle point usually has an equilibrium on a 2×2 support that includes its maximin row
// and minimax column (the pair `safest`).
#pragma once

#include "saddle/solver/glpk.hpp"

namespace saddle {

// For a game without a saddle point. The result is valid only if `is_clear` is set. It is then the
// game's unique equilibrium, verified against every other action.
Proposal propose_two_by_two(const Matrix<double>& payoffs, Pair safest);

}  // namespace saddle
