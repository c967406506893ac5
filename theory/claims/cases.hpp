// Sources of cases, shared by the claims.
#pragma once

#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/claims/finding.hpp"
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

// Up to 4×4, with few different entries, so that ties are common.
Game small_game(Random& random);
std::vector<Game> games_with_one_saddle_point(Seed seed, std::size_t count = 1000);
// A test that only remarks on how many of those games this variant of a fact holds in.
std::function<Finding(Seed)> remark_on_fact(const char* change, const char* fact);

// A verdict can take a few dozen runs. A witness gets this many, so that it shows the margin too.
inline constexpr Count witness_runs = 1 << 15;

// Checks the bound on draw(0, …) to draw(cases − 1, …), in parallel, at most 2¹⁴ runs each.
Finding check_settings(const Bound& bound, Count cases, Seed seed,
                       const std::function<Setting(Count, Random&)>& draw);

// The same, on settings drawn from each space in turn.
Finding check_random_settings(const Bound& bound, const std::vector<SearchSpace>& spaces,
                              Count cases, Seed seed);

// Each of the shapes under each noise law, at horizons where a verdict is within reach.
std::vector<SearchSpace> under_every_noise(const std::vector<Shape>& shapes);

}  // namespace saddle
