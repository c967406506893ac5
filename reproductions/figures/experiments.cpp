#include "saddle/reproductions/figures/experiments.hpp"

#include <cmath>

#include <fmt/format.h>

#include "saddle/game/random_game.hpp"
#include "saddle/simulation/lanes.hpp"
#include "saddle/simulation/parallel.hpp"

namespace saddle {
namespace {

// One run's game, and its regret after each period so far.
struct Trial {
  World<double> world;
  double value;
  Count k;
  Random noise;
  std::array<double, 2> sigmas;  // with large gaps, and with small
  std::vector<double> regrets = {};

  void record(const Matrix<Count>& plays) {
    double regret = 0;
    for (const Pair pair : plays.pairs()) {
      regret += std::abs(value - world.means[pair]) * static_cast<double>(plays[pair]);
    }
    regrets.push_back(regret);
  }
};

Trial draw_trial(Panel panel, Seed seed, Count run) {
  Random random(derive_seed(seed, "experiment games", panel.size), run);
  const std::size_t choice = random.index(4);
  const std::array sigmas{std::array{0.25, 0.5, 0.75, 1.0}[choice],
                          std::array{0.1, 0.1, 0.2, 0.2}[choice]};
  const double sigma = sigmas[static_cast<std::size_t>(panel.gaps)];
  const Count k = 100 + 25 * static_cast<Count>(random.index(97));
  Matrix<double> means = random_payoffs({panel.size, panel.size}, random);
  for (double& mean : means) mean *= sigma;
  const double value = means[Extremes(means).safest_pair()];
  return {{std::move(means), sigma},
          value,
          k,
          Random(derive_seed(seed, "experiment noise", panel.size), run),
          sigmas};
}

void play_in_lanes(std::vector<Trial>& trials, const Contender& contender, double scale) {
  std::vector<Lane> lanes;
  lanes.reserve(trials.size());
  for (const Trial& trial : trials) {
    lanes.push_back(
        {&trial.world, contender.is_told_sigma ? trial.world.sigma : scale, trial.noise});
  }
  play_tsallis_lanes(lanes, experiment_horizon, experiment_period, [&] {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) trials[lane].record(lanes[lane].plays);
  });
}

void play_alone(Trial& trial, const Policy& policy) {
  SimulatedBandit bandit(
      trial.world, experiment_horizon, Engine::batched,
      {experiment_period, [&](const Matrix<Count>& plays) { trial.record(plays); }});
  policy.play(bandit.restart(trial.noise));
}

// In the units of those gaps.
void add_trial(Series& series, const Trial& trial, Gaps gaps) {
  const double sigma = trial.sigmas[static_cast<std::size_t>(gaps)];
  const auto regret = [&, unit = sigma / trial.world.sigma](std::size_t point) {
    return unit * trial.regrets[point];
  };
  series.curve.resize(trial.regrets.size());
  for (std::size_t point = 0; point < series.curve.size(); ++point) {
    series.curve[point].add(regret(point));
  }
  series.runs.push_back(
      {regret(early_round / experiment_period - 1), regret(series.curve.size() - 1), sigma});
}

// Makes the runs from `start` on, and gives them to `keep` in order.
void run_trials(Panel panel, const Contender& contender, Seed seed, Count start, Count runs,
                const Progress& progress, const std::function<void(const Trial&)>& keep) {
  const Learner& learner = contender.learner;
  const auto prepare = [&](Count k) {
    return learner.prepare({{panel.size, panel.size}, experiment_horizon, {k, contender.sampling}});
  };
  const Policy shared = prepare(1);
  const std::optional<double> scale = shared.shortcuts.lane_scale;
  for_each_block(start, start + runs, lane_count, [&](Count first, Count last) -> Merge {
    std::vector<Trial> trials;
    for (Count run = first; run < last; ++run) trials.push_back(draw_trial(panel, seed, run));
    if (scale) {
      play_in_lanes(trials, contender, *scale);
    } else {
      for (Trial& trial : trials)
        play_alone(trial, learner.traits.uses_k ? prepare(trial.k) : shared);
    }
    return [&, last, trials = std::move(trials)] {
      for (const Trial& trial : trials) keep(trial);
      report(progress, last - start, runs);
    };
  });
}

}  // namespace

std::string Panel::title() const { return fmt::format("{0}×{0}, {1} gaps", size, name_of(gaps)); }

std::vector<Panel> all_panels() {
  std::vector<Panel> panels;
  for (const std::size_t size : experiment_sizes) {
    for (const Gaps gaps : {Gaps::large, Gaps::small}) panels.push_back({size, gaps});
  }
  return panels;
}

Contender contender(const Learner& learner) { return {learner.name, learner}; }
Contender informed_tsallis() { return {"tsallis (s = σ)", tsallis(), Sampling::cumulative, true}; }

const Series& Experiments::series(Panel panel, const Contender& contender, const Progress& progress,
                                  Count batch) {
  const auto key = [&](Gaps gaps) { return std::tuple{panel.size, gaps, contender.name, batch}; };
  if (known_.contains(key(panel.gaps))) return known_[key(panel.gaps)];

  // The small gaps are the large ones in other units, so one run serves both if units do not
  // matter.
  std::map<Gaps, Series> made{{panel.gaps, {}}};
  if (contender.learner.traits.is_scale_free || contender.is_told_sigma) {
    made = {{Gaps::large, {}}, {Gaps::small, {}}};
  }
  run_trials({panel.size, made.begin()->first}, contender, seed_, batch * runs_, runs_, progress,
             [&](const Trial& trial) {
               for (auto& [gaps, each] : made) add_trial(each, trial, gaps);
             });
  for (auto& [gaps, each] : made) known_[key(gaps)] = std::move(each);
  return known_[key(panel.gaps)];
}

}  // namespace saddle
