// A learner picks both players' actions for exactly T rounds, seeing only a bandit.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "saddle/learners/bandit.hpp"

namespace saddle {

// Completion C1: is a phase's k_t a total that candidates are topped up to, or new plays?
enum class Sampling { cumulative, fresh };

// Completion C7: are dropped pairs still rivals in the elimination test?
enum class Rivals { all, candidates };

struct Tuning {
  std::optional<Count> k = {};               // etc: plays of each pair before it commits
  Sampling sampling = Sampling::cumulative;  // ae and nue
  Rivals rivals = Rivals::all;               // ae and nue
  Rational scale = 1;                        // tsallis: s, the size of payoff it expects
};

// What is known before the first round.
struct Task {
  Shape shape;
  Count horizon = 0;
  Tuning tuning = {};
};

// One run. It is called from several threads at once, and must use up the horizon.
using Play = std::function<Outcome(Bandit&)>;

struct Policy {
  Play play;
  // Optional: the same learner on rationals. It is used wherever doubles could change a play.
  std::function<Outcome(ExactBandit&)> play_exactly = {};
  // Every run begins with this many passes over all pairs, as far as the horizon allows. Exact
  // verdicts rest on it.
  Count opening_passes = 0;
};

// Which parts of Tuning a learner reads, and what else the simulator may assume of it.
struct Traits {
  bool uses_k = false;
  bool uses_completions = false;
  bool uses_scale = false;
  bool has_phases = false;
  // It plays alike when payoffs and σ are shifted or rescaled, so it may be shown (A − v)/σ,
  // which doubles hold best. Otherwise it sees the payoffs as they are.
  bool is_scale_free = false;
  // Without noise, it has only one run.
  bool is_deterministic = false;
  // It asks for many plays at a time, so that on the batched engine any horizon is cheap.
  bool plays_in_batches = false;
  // Its outcome says whether it needed completion C4.
  bool may_fall_back = false;
};

struct Learner {
  std::string name;
  // Called once for an experiment, so work that all runs share belongs here.
  std::function<Policy(const Task&)> prepare;
  Traits traits = {};
};

// A learner with nothing to prepare.
Learner make_learner(std::string name, Play play);

const Learner& etc();      // Algorithm 1: explore, then commit
const Learner& ae();       // Algorithm 2: adaptive elimination
const Learner& nue();      // Algorithm 3: elimination with non-uniform exploration
const Learner& tsallis();  // the paper's baseline: Tsallis-INF for each player

// Not in the paper.
const Learner& ae_repaired();  // Algorithm 2, with every rival's estimate kept fresh
const Learner& optimistic();   // optimism at both levels of the maximin; ties can make it linear
const Learner& ucb();          // the same, one play at a time: on one column, textbook UCB

const std::vector<Learner>& learners();

}  // namespace saddle
