// Sources of cases, shared by the claims.
#pragma once

#include <string_view>

#include "saddle/theory/claim.hpp"
#include "saddle/theory/search.hpp"

namespace saddle {

inline constexpr std::string_view example_game = "[[0, 0.5], [-0.5, -0.2]]";
// (2,1) is dropped after one phase, often with an estimate above 0, and later evicts (1,1).
inline constexpr std::string_view stale_game = "[[0, 0.1], [-0.05, -10]]";
// (2,1) is nearly tied with the saddle point, and only the dropped (2,2) could tell against it.
inline constexpr std::string_view near_tie_game = "[[0, 10], [-0.001, -0.1]]";

Setting setting_of(std::string_view game, std::string_view sigma, std::string_view horizon,
                   const Tuning& tuning = {});

// For statements about one gap alone.
struct GapCase {
  Rational gap;
  Rational sigma;
  Count horizon;

  std::string text() const;
};

// 500 cases: Δ/σ from 10⁻³ to 10³, σ from 10⁻² to 10², T from 10² to 10¹².
std::vector<GapCase> random_gap_cases(Seed seed);

// Checks the bound on settings drawn from each space in turn, at most 2¹⁴ runs each.
Finding check_random_settings(const Bound& bound, const std::vector<SearchSpace>& spaces,
                              Count cases, Seed seed);

// Each of the shapes under each noise law, at horizons where a verdict is within reach.
std::vector<SearchSpace> under_every_noise(const std::vector<Shape>& shapes);

}  // namespace saddle
