#include <algorithm>
#include <iostream>
#include <tuple>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "saddle/game/random_game.hpp"
#include "saddle/simulation/simulate.hpp"
#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

// To recompute, evaluate e, g, K and D_t of docs/proofs.md in fractions, with k_t = ⌈4ᵗ ln(T/4ᵗ)⌉.
TEST(AeRepairedBound, MatchesIndependentValues) {
  for (const auto& [game, horizon, value] :
       std::vector<std::tuple<std::string_view, const char*, double>>{
           {example_game, "1e4", 988},
           {example_game, "1e8", 2166},
           {stale_game, "1e8", 636590.5},
           {stale_game, "1e12", 1017714},
           {near_tie_game, "1e8", 642910.8},
           {"[[0, 0], [-1, 1]]", "1e8", 1172},
           {"[[3]]", "1e8", 0}}) {
    const Interval bound = ae_repaired_bound().formula(setting_of(game, "1", horizon));
    EXPECT_TRUE(bound.is_exact());
    EXPECT_NEAR(to_double(bound.lower()), value, value > 1e6 ? 0.5 : 0.05) << game;
  }
}

// With no phase it commits to the first pair, which is the wrong one.
TEST(AeRepairedBound, IsReachedWhenThereIsNoPhase) {
  Setting setting = setting_of("[[0], [1]]", "1", "2");
  setting.noise = Noise::none;
  EXPECT_EQ(simulate(ae_repaired(), setting, {.runs = 1}).gap.mean, 2);
  EXPECT_EQ(ae_repaired_bound().formula(setting).upper(), 2);
}

// Its gap regret over that of ae, on games with normal entries. docs/audit.md quotes the output.
struct Cost {
  double median;   // of the ratios
  double overall;  // the ratio of the sums
};

Cost cost_of_repair(std::size_t size, Count horizon, int games) {
  Random random(derive_seed(default_seed, "cost", size));
  std::vector<double> ratios;
  double repaired = 0;
  double printed = 0;
  for (int game = 0; game < games; ++game) {
    const Setting setting{random_game({size, size}, 1, random), 1, horizon};
    const SimulateOptions options{.runs = 200, .seed = random()};
    const double after = to_double(simulate(ae_repaired(), setting, options).gap.mean);
    const double before = to_double(simulate(ae(), setting, options).gap.mean);
    ratios.push_back(after / before);
    repaired += after;
    printed += before;
  }
  std::ranges::sort(ratios);
  const Cost cost{ratios[ratios.size() / 2], repaired / printed};
  std::cout << fmt::format("{0}×{0}, T = {1}: median {2:.2f}, overall {3:.2f}\n", size, horizon,
                           cost.median, cost.overall);
  return cost;
}

// An independent implementation found medians of 1.6 to 2.4, and overall 2 to 2.8, then below 0.2.
// To recompute, write both learners from docs/algorithms.md, keep the games of N(0, 1) entries that
// have a saddle point, and divide the two mean regrets game by game, and summed.
TEST(SlowAeRepaired, CostsMoreOnTheMedianGameAndLessOverallInTheLongRun) {
  for (const std::size_t size : {2, 3}) {
    const Cost early = cost_of_repair(size, 10'000, 1000);
    const Cost late = cost_of_repair(size, 100'000'000, 1000);
    EXPECT_NEAR(early.median, 2, 0.7);
    EXPECT_NEAR(late.median, 2, 0.7);
    EXPECT_NEAR(early.overall, 2.4, 0.7);
    EXPECT_LT(late.overall, 0.4);
  }
}

}  // namespace
}  // namespace saddle
