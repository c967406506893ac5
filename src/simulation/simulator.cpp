#include "saddle/simulation/simulator.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/learners/tsallis.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/lanes.hpp"

namespace saddle {
namespace {

Policy prepared(const Learner& learner, const Setting& setting) {
  require_valid(setting);
  Task task{setting.game.pairs(), setting.horizon, setting.tuning};
  if (learner.traits.uses_k) task.tuning.k = exploration_length(setting);
  Policy policy = learner.prepare(task);
  if (setting.arithmetic == Arithmetic::exact && !policy.play_exactly) {
    throw InputError(fmt::format("{} does not run in exact arithmetic", learner.name));
  }
  return policy;
}

// The limits leave room for a sum of 10¹⁵ payoffs.
World<double> rounded(const World<Rational>& world, const Game& game, bool could_be_exact) {
  const char* const advice = could_be_exact ? "use --arithmetic exact" : "rescale the game";
  const Rational largest = power_of_ten(280);
  if (world.sigma > largest || world.sigma * largest < 1) {
    throw InputError(fmt::format("sigma is beyond the range of double arithmetic; {}", advice));
  }
  const auto mean = [&](Pair pair) {
    if (abs(world.means[pair]) > largest) {
      throw InputError(fmt::format("entry {} is too large for double arithmetic at this sigma; {}",
                                   game.pair_name(pair), advice));
    }
    return to_double(world.means[pair]);
  };
  return {tabulate(game.pairs(), mean), to_double(world.sigma), world.noise};
}

}  // namespace

Simulator::Simulator(const Learner& learner, const Setting& setting)
    : policy_(prepared(learner, setting)), horizon_(setting.horizon), engine_(setting.engine) {
  const Game& game = setting.game;
  if (learner.traits.is_scale_free && setting.noise != Noise::bernoulli) {
    centre_ = game.row_minimum(game.safest_pair().row);
    unit_ = setting.sigma;
  }
  const auto seen = [&](Pair pair) { return (game.payoffs()[pair] - centre_) / unit_; };
  exact_world_ = {tabulate(game.pairs(), seen), setting.sigma / unit_, setting.noise};
  if (setting.arithmetic == Arithmetic::floating) {
    world_ = rounded(exact_world_, game, policy_.play_exactly != nullptr);
  }
}

void Simulator::in_arithmetic(const auto& action) const {
  if (world_) return action(*world_, policy_.play);
  action(exact_world_, policy_.play_exactly);
}

bool Simulator::uses_lanes() const {
  return engine_ == Engine::batched && policy_.play.target<TsallisPlay>() != nullptr;
}

Count Simulator::block_size(Count runs) const {
  if (uses_lanes()) return lane_count;
  const bool quick = world_ && engine_ == Engine::batched;
  const Count most = quick ? 4096 / static_cast<Count>(exact_world_.means.size()) : 0;
  return std::clamp<Count>(runs / 16, 1, std::max<Count>(most, 8));
}

void Simulator::run(Seed seed, Count first, Count last, const OnRun& on_run) const {
  if (uses_lanes()) {
    std::vector<Lane> lanes;
    for (Count run = first; run < last; ++run) {
      lanes.push_back({&*world_, policy_.play.target<TsallisPlay>()->scale, Random(seed, run)});
    }
    play_tsallis_lanes(lanes, horizon_);
    for (const Lane& lane : lanes) on_run(lane.plays, false);
    return;
  }
  in_arithmetic([&](const auto& world, const auto& play) {
    SimulatedBandit bandit(world, horizon_, engine_);
    for (Count run = first; run < last; ++run) {
      const Outcome outcome = play_to_end(play, bandit.restart(Random(seed, run)));
      on_run(bandit.plays(), outcome.needed_fallback);
    }
  });
}

Trace Simulator::trace(Seed seed, Count run) const {
  Trace trace;
  const auto keep = [&](PhaseRecord phase) {
    for (const Pair pair : phase.plays.pairs()) {
      Rational& estimate = phase.estimates[pair];
      if (phase.plays[pair] > 0) estimate = estimate * unit_ + centre_;
    }
    if (phase.tolerance) *phase.tolerance *= unit_;
    trace.phases.push_back(std::move(phase));
  };
  in_arithmetic([&](const auto& world, const auto& play) {
    SimulatedBandit bandit(world, horizon_, engine_, {.on_phase = keep});
    trace.outcome = play_to_end(play, bandit.restart(Random(seed, run)));
    trace.plays = bandit.plays();
  });
  return trace;
}

}  // namespace saddle
