// Hunts for a setting that refutes a bound, and shrinks it. It knows no counterexample in advance.
//
// Short pilot checks pick the suspects and steer the shrinking, so they prove nothing. The witness
// is then checked on fresh streams, the j-th such attempt at α/(j(j + 1)), so the chance that a
// true bound is ever reported refuted is at most α however many games are tried.
#pragma once

#include <optional>

#include "saddle/theory/evidence/check.hpp"

namespace saddle {

// The settings to try. What is unset is drawn across many orders of magnitude, and then shrunk.
struct SearchSpace {
  std::optional<Shape> shape = {};  // unset: the bound's own, or 2×2
  std::optional<Rational> sigma = {};
  std::optional<Count> horizon = {};
  // Unset: 10¹⁰ where a run's cost hardly grows with the horizon, else 10⁴.
  std::optional<Count> longest_horizon = {};
  std::optional<Rational> max_gap = {};  // in units of σ
  Tuning tuning = {};
  Noise noise = Noise::gaussian;
  Engine engine = Engine::batched;
  Arithmetic arithmetic = Arithmetic::floating;
};

struct SearchOptions {
  Count games = 2000;
  SearchSpace space = {};
  CheckOptions check = {};  // its progress is that of the whole search
};

// check(bound, setting, options) gives `result` again.
struct Counterexample {
  Setting setting;
  CheckOptions options;
  Check result;
};

struct SearchResult {
  Count games_tried = 0;
  std::optional<Counterexample> witness;
};

// Throws InputError if the space holds no setting that meets the bound's assumptions.
SearchResult search(const Bound& bound, const SearchOptions& options = {});

}  // namespace saddle
