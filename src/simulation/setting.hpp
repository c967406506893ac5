// Everything that defines an experiment, apart from the learner and the random streams.
#pragma once

#include <functional>

#include "saddle/game/game.hpp"
#include "saddle/learners/learner.hpp"

namespace saddle {

inline constexpr Count max_horizon = 1'000'000'000'000'000;
inline constexpr Count max_runs = max_horizon;

// Each is σ-subgaussian.
enum class Noise {
  gaussian,    // standard deviation σ
  rademacher,  // ±σ
  bernoulli,   // the payoff is 0 or 1; needs entries in [0, 1] and σ ≥ 1/2
  none,
  signs,  // the payoff is −1 or 1; needs entries in [−1, 1] and σ ≥ 1
};

namespace detail {
// If each payoff is the toss of a coin, heads pays 1 and tails pays this.
inline std::optional<int> tails_payoff(Noise noise) {
  if (noise == Noise::bernoulli) return 0;
  return noise == Noise::signs ? std::optional(-1) : std::nullopt;
}
}  // namespace detail

enum class Engine {
  batched,  // draws a sum of payoffs in one step, from its exact law
  rounds,   // draws every payoff: the plain reference
};

enum class Arithmetic { floating, exact };

struct Setting {
  Game game;
  Rational sigma;  // σ
  Count horizon;   // T
  Tuning tuning = {};
  Noise noise = Noise::gaussian;
  Engine engine = Engine::batched;
  Arithmetic arithmetic = Arithmetic::floating;
};

namespace detail {
class Executor;  // makes runs for the Python package; not for callers
}

// Told the share of the work that is done, from 0 to 1, by one thread at a time.
using Progress = std::function<void(double)>;

inline void report(const Progress& progress, Count done, Count total) {
  if (progress) progress(static_cast<double>(done) / static_cast<double>(total));
}

// Throw InputError, naming the cause.
void require_valid(const Setting& setting);
void require_valid(const Rational& sigma, Count horizon, const Tuning& tuning);
void require_valid_runs(Count runs);

// The k of `etc`: the one given, or else the paper's tuned k, which looks at the true game.
Count exploration_length(const Setting& setting);

}  // namespace saddle
