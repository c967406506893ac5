// Sources of cases, shared by the claims.
#pragma once

#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/claims/paper.hpp"
#include "saddle/theory/search/pilot.hpp"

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

// Throws InputError for whatever would stop a check of this setting. It makes no runs.
void require_checkable(const Bound& bound, Setting setting);

// A test's check of a claim's bound, with the claim's options.
struct Trial {
  Setting setting;
  CheckOptions options;
  Work work;  // at most
};

// On draw(0, …) to draw(count − 1, …), but for those that throw InputError or cannot be checked. It
// makes no runs, and throws if none is left.
std::vector<Trial> draw_trials(const Claim& claim, Count count, Seed seed,
                               const std::function<Setting(Count, Random&)>& draw);
Finding check_trials(const Claim& claim, const std::vector<Trial>& trials);

}  // namespace saddle
