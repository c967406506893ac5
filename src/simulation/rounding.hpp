// Whether doubles can hold a game well enough for a learner's plays not to depend on rounding.
#pragma once

#include "saddle/simulation/world.hpp"

namespace saddle {

// Whether they hold every estimate to within 2⁻¹² of the least standard error, σ/√T.
bool doubles_suffice(const World<Rational>& world, Count horizon);

// For a learner that has only doubles. Throws InputError if they cannot hold the game, or would
// merge entries that the learner might tell apart.
void require_doubles_to_serve(const World<Rational>& world, const Game& game, Count horizon);

World<double> rounded(const World<Rational>& world);

}  // namespace saddle
