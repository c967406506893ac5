// The simplex method in integers, for when floating point has proposed the wrong basis.
#pragma once

#include <optional>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"
#include "saddle/solver/basis.hpp"

namespace saddle {

// An optimal basis of the program in basis.hpp. `start` need not be feasible, or even regular.
// With `bits`, it rounds to about that precision, and the basis is only a proposal.
Basis pivot_to_optimum(const Matrix<Rational>& positive_payoffs, const Basis& start,
                       std::optional<std::size_t> bits = {});

}  // namespace saddle
