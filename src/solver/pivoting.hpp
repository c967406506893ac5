// The simplex method in long numbers, for when floating point has proposed the wrong basis.
#pragma once

#include <functional>
#include <optional>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"
#include "saddle/solver/basis.hpp"

namespace saddle {

// An optimal basis of the program in basis.hpp. `start` need not be feasible, or even regular.
// With `bits`, it rounds to that precision, and the basis is only a proposal.
Basis pivot_to_optimum(const Matrix<Rational>& positive_payoffs, const Basis& start,
                       std::optional<std::size_t> bits = {},
                       const std::function<void()>& before_pivot = {});

}  // namespace saddle
