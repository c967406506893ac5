#include "saddle/simulation/simulator.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/simulation/lanes.hpp"
#include "saddle/simulation/rounding.hpp"

namespace saddle {
namespace {

Policy prepared(const Learner& learner, const Setting& setting) {
  stop_if_interrupted();
  require_valid(setting);
  Task task{setting.game.pairs(), setting.horizon, setting.tuning};
  if (learner.traits.uses_k) task.tuning.k = exploration_length(setting);
  Policy policy = learner.prepare(task);
  if (policy.opening_passes < 0) throw std::logic_error("a policy's opening passes are negative");
  if (setting.arithmetic == Arithmetic::exact && !policy.play_exactly) {
    throw InputError(fmt::format("{} does not run in exact arithmetic", learner.name));
  }
  return policy;
}

// On a finer lattice, or with more pairs, watching for doubts costs more than rationals do.
bool is_worth_watching(const Lattice& lattice) {
  return lattice.reach < 0x1p40 && lattice.bases.size() <= 10'000;
}

}  // namespace

Simulator::Simulator(const Learner& learner, const Setting& setting)
    : policy_(prepared(learner, setting)),
      offers_(offers_of(policy_)),
      horizon_(setting.horizon),
      engine_(setting.engine),
      plays_in_batches_(learner.traits.plays_in_batches),
      opening_(
          first_rounds_of(Matrix<Count>(setting.game.pairs(), policy_.opening_passes), horizon_)) {
  const Game& game = setting.game;
  if (delegate_ != nullptr) {
    const bool is_batched = engine_ == Engine::batched;
    order_ = {.learner = learner.name,
              .setting = setting_to_ship(setting),
              .grain = is_batched && offers_.lane_scale ? Count{lane_count} : 1,
              .steps = is_batched && plays_in_batches_ ? 16 * game.size() : horizon_,
              .record_size = game.size() + 1};
  }
  if (learner.traits.is_scale_free && setting.noise != Noise::bernoulli) {
    centre_ = game.row_minimum(game.safest_pair().row);
    unit_ = setting.sigma;
  }
  const auto seen = [&](Pair pair) { return (game.payoffs()[pair] - centre_) / unit_; };
  exact_world_ = {tabulate(game.pairs(), seen), setting.sigma / unit_, setting.noise};
  if (setting.noise == Noise::bernoulli) {
    exact_world_.coins = tabulate(game.pairs(), [&](Pair pair) {
      return Coin{to_double(game.payoffs()[pair]), to_double(1 - game.payoffs()[pair])};
    });
  }
  if (setting.arithmetic == Arithmetic::exact) return;

  if (setting.noise != Noise::gaussian) lattice_.emplace(exact_world_);
  if (has_exact_form(policy_)) {
    if (!doubles_suffice(exact_world_, horizon_)) return;
    if (lattice_ && !(offers_.notes_margins && is_worth_watching(*lattice_))) return;
  } else {
    require_doubles_to_serve(exact_world_, game, horizon_);
  }
  world_ = rounded(exact_world_);
}

void Simulator::on_stage(const Stage& stage, bool exactly, const auto& action) const {
  const auto& [engine, observer, heartbeat] = stage;
  if (exactly || !world_) {
    SimulatedBandit bandit(exact_world_, horizon_, engine, observer, heartbeat);
    action(bandit, policy_.play_exactly);
  } else if (lattice_) {
    LatticeBandit bandit(*world_, exact_world_, *lattice_, horizon_, engine, observer, heartbeat);
    action(bandit, policy_.play);
  } else {
    SimulatedBandit bandit(*world_, horizon_, engine, observer, heartbeat);
    action(bandit, policy_.play);
  }
}

Outcome Simulator::make_run(auto& bandit, const auto& play, Seed seed, Count run) const {
  const Outcome outcome = play_to_end(play, bandit.restart(Random(seed, run)));
  if (!std::ranges::equal(bandit.plays(), opening_, std::greater_equal())) {
    throw std::logic_error("the learner made fewer opening passes than its policy declares");
  }
  return outcome;
}

bool Simulator::uses_lanes() const {
  return engine_ == Engine::batched && offers_.lane_scale && world_;
}

Count Simulator::block_size(Count runs) const {
  if (uses_lanes()) return lane_count;
  if (!world_ || engine_ == Engine::rounds) return std::clamp<Count>(runs / 16, 1, 8);
  const Count most = std::max<Count>(4096 / static_cast<Count>(opening_.size()), 8);
  return std::clamp<Count>(runs / 16, plays_in_batches_ ? most / 32 + 1 : 1, most);
}

void Simulator::run(Seed seed, Count first, Count last, const OnRun& on_run) const {
  if (delegate_ != nullptr) {
    Delivery alone(last);
    Delivery* const of_loop = Ambient<Delivery>::current();
    return (of_loop != nullptr ? *of_loop : alone)
        .take(*delegate_, order_, opening_.pairs(), seed, first, last, on_run);
  }
  if (uses_lanes()) {
    std::vector<Lane> lanes;
    for (Count run = first; run < last; ++run) {
      lanes.push_back({&*world_, *offers_.lane_scale, Random(seed, run)});
    }
    play_tsallis_lanes(lanes, horizon_);
    for (const Lane& lane : lanes) on_run(lane.plays, false);
    return;
  }
  on_stage({engine_}, false, [&](auto& bandit, const auto& play) {
    for (Count run = first; run < last; ++run) {
      const Outcome outcome = make_run(bandit, play, seed, run);
      if (!bandit.is_in_doubt() || !offers_.notes_margins) {
        on_run(bandit.plays(), outcome.needed_fallback);
        continue;
      }
      // The same stream gives the same payoffs up to the first play that differs.
      SimulatedBandit again(exact_world_, horizon_, engine_);
      const Outcome exact = make_run(again, policy_.play_exactly, seed, run);
      on_run(again.plays(), exact.needed_fallback);
    }
  });
}

void Simulator::rehearse(Seed seed) const {
  if (delegate_ != nullptr) {
    Order rehearsal = order_;
    rehearsal.seed = seed;
    rehearsal.last = 1;
    rehearsal.is_rehearsal = true;
    delegate_->place(std::move(rehearsal));
    delegate_->receive();
    return;
  }
  bool is_long = false;
  const auto stop = [&] {
    is_long = true;
    throw Interrupted();
  };
  try {
    on_stage({.engine = Engine::batched, .heartbeat = stop}, false,
             [&](auto& bandit, const auto& play) { make_run(bandit, play, seed, 0); });
  } catch (...) {  // of any type, since a learner may wrap ours in its own
    if (!is_long) throw;
  }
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
  on_stage({engine_, {.on_phase = keep}}, lattice_ && has_exact_form(policy_),
           [&](auto& bandit, const auto& play) {
             trace.outcome = make_run(bandit, play, seed, run);
             trace.plays = bandit.plays();
           });
  return trace;
}

}  // namespace saddle
