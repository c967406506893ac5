// Tsallis-INF (Zimmert and Seldin). Against itself it is the baseline that the paper takes from Ito
// et al. (2025), and simulation/lanes.hpp has a faster form of that match.
//
// In round t a player with summed loss estimates L picks action a with probability
// w_a = 4/(η(L_a − x))², where η = 2/√t and x < min L makes them sum to 1. With
// z_a = (L_a − min L)/√t and y = (min L − x)/√t, that is w_a = 1/(z_a + y)², and 1 ≤ y ≤ √K for
// K actions. Solving for y keeps full accuracy however large the losses are.
#pragma once

#include <span>

#include "saddle/learners/bandit.hpp"

namespace saddle {

// The root search ends when the probabilities sum to 1 within this much for each action.
inline constexpr double tsallis_tolerance = 1e-13;
inline constexpr int tsallis_max_steps = 100;

// Throws std::runtime_error if the root search fails, as it does once a loss is not finite.
void tsallis_probabilities(std::span<const double> losses, Count round,
                           std::span<double> probabilities);

[[noreturn]] void throw_tsallis_failure();

}  // namespace saddle
