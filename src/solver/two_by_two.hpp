// A short cut past GLPK, whose set-up costs more than a whole run of nue. An estimated game that
// lacks a saddle point usually has an equilibrium on two rows and two columns near its safest pair.
#pragma once

#include "saddle/solver/glpk.hpp"

namespace saddle {

// For a game without a saddle point. Only a clear proposal means anything: it is then the game's
// one equilibrium, verified against every other action.
Proposal propose_two_by_two(const Matrix<double>& payoffs, Pair safest);

}  // namespace saddle
