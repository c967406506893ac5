// The simplex method in multiple precision, for when GLPK's doubles have led to the wrong basis.
#pragma once

#include <functional>
#include <optional>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"
#include "saddle/solver/basis.hpp"

namespace saddle {

// An optimal basis of the program in basis.hpp. `start` may be infeasible, or even singular. With
// `bits`, the arithmetic is rounded to that precision, so the result must still be certified.
Basis pivot_to_optimum(const Matrix<Rational>& positive_payoffs, const Basis& start,
                       std::optional<std::size_t> bits = {},
                       const std::function<void()>& before_pivot = {});

}  // namespace saddle
