// Hunts for a setting that refutes a bound, and shrinks it. It knows no counterexample in advance.
//
// Short pilot checks pick the suspects and steer the shrinking, so they prove nothing. The witness
// is then checked on fresh streams, the j-th such attempt at α/(j(j + 1)), so the chance that a
// true bound is ever reported refuted is at most α however many games are tried.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "saddle/theory/evidence/check.hpp"
#include "saddle/theory/evidence/undecided.hpp"

namespace saddle {

// The settings to try. What is unset is drawn across many orders of magnitude, and then shrunk.
// Every game has exactly one saddle point, even if the bound takes any.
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
  // No shorter horizon is drawn, or shrunk to.
  std::optional<Count> shortest_horizon = {};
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
  bool is_shrunk = true;  // not if the shrunk setting failed to be confirmed
};

struct SearchResult {
  Count games_tried = 0;
  std::optional<Counterexample> witness;
  // Each game tried is counted once among these three.
  Count games_decided = 0;  // by a pilot, or as the witness
  Undecided undecided = {};
  Count games_undefined = 0;         // skipped, since the formula has no value there
  std::string first_undefined = {};  // why it had none on the first of them

  // So that `auto [games_tried, witness] = search(...)` names just those two.
  template <std::size_t index>
  auto& get() & {
    return std::get<index>(std::tie(games_tried, witness));
  }
  template <std::size_t index>
  const auto& get() const& {
    return std::get<index>(std::tie(games_tried, witness));
  }
  template <std::size_t index>
  auto&& get() && {
    return std::move(get<index>());
  }
};

// Throws InputError if the space holds no setting that meets the bound's assumptions, and
// EvaluationError if the formula has a value on no game, or on none of the first 100.
SearchResult search(const Bound& bound, const SearchOptions& options = {});

}  // namespace saddle

template <>
struct std::tuple_size<saddle::SearchResult> : std::integral_constant<std::size_t, 2> {};

template <std::size_t index>
struct std::tuple_element<index, saddle::SearchResult>
    : std::tuple_element<index, std::tuple<saddle::Count, std::optional<saddle::Counterexample>>> {
};
