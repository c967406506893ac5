// Sources of cases, shared by the claims.
#pragma once

#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/claims/claim.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle {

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
