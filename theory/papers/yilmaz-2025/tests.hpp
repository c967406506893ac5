// The tests of this paper that need code, and what they share.
#pragma once

#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/coded.hpp"

namespace saddle {

// One list for each file of this folder.
CodedTests theorem_tests();
CodedTests definition_tests();
CodedTests symmetry_tests();
CodedTests lemma_tests();
CodedTests probability_tests();
CodedTests tail_tests();
CodedTests etc_tests();
CodedTests phase_tests();
CodedTests stale_tests();
CodedTests rate_tests();
CodedTests limit_tests();
CodedTests our_tests();

// For statements about one gap alone.
struct GapCase {
  Rational gap;
  Rational sigma;
  Count horizon;

  std::string text() const;
};

// 500 cases: Δ/σ from 10⁻³ to 10³, σ from 10⁻² to 10², T from 10² to 10¹².
std::vector<GapCase> random_gap_cases(Seed seed);

// A test that only remarks on how many of those games this variant of a fact holds in.
std::function<Finding(Seed)> remark_on_fact(const char* change, const char* fact);

// A verdict can take a few dozen runs. A witness gets this many, so that it shows the margin too.
inline constexpr Count witness_runs = 1 << 15;

}  // namespace saddle
