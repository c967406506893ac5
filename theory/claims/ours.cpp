// Our own bounds, held to the same test as the paper's.
#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

constexpr std::string_view tied_game = "[[0, 0], [-1, 1]]";

// One case in five is a game of small whole entries, since the others never tie the saddle point.
Finding check_our_bound(const Bound& bound, Seed seed) {
  const auto spaces = under_every_noise({{1, 2}, {3, 1}, {2, 2}, {2, 3}, {4, 4}});
  const std::vector<Game> tied = games_with_one_saddle_point(seed, 80);
  return check_settings(bound, 400, seed, [&](Count index, Random& random) -> Setting {
    const Count drawn = index - std::ssize(tied);
    if (drawn >= 0) return draw_setting(bound, spaces[drawn % spaces.size()], random);
    Setting setting{tied[index], Rational(1 + random.index(8)) / 2, Count{1000} << random.index(6)};
    if (bound.learner.traits.uses_k) setting.tuning.k = 1 + random.index(50);
    return setting;
  });
}

std::string mean_regret(const Learner& learner, std::string_view game, const char* horizon,
                        Count runs, Seed seed) {
  return rounded_text(simulate(learner, setting_of(game, "1", horizon), {runs, seed}).gap.mean, 2);
}

Finding test_optimistic(Seed seed) {
  Finding finding = check_our_bound(optimistic_bound(), seed);
  const auto mean = [&](const char* horizon) {
    return mean_regret(optimistic(), tied_game, horizon, 256, seed);
  };
  finding.remarks.push_back(fmt::format(
      "With ties, g can be 0, and then the bound and the regret are linear in T. On {} with σ = 1 "
      "its mean gap regret is {} at T = 1e6 and {} at T = 1e8.",
      tied_game, mean("1e6"), mean("1e8")));
  return finding;
}

Finding test_ae_repaired(Seed seed) {
  Finding finding = check_our_bound(ae_repaired_bound(), seed);
  const auto versus = [&](std::string_view game, const char* horizon) {
    return fmt::format("{} against {} at T = {}",
                       mean_regret(ae_repaired(), game, horizon, 8192, seed),
                       mean_regret(ae(), game, horizon, 8192, seed), horizon);
  };
  finding.remarks.push_back(fmt::format(
      "The repair has a cost. With σ = 1, its mean gap regret and that of Algorithm 2 are {} on "
      "{}. On {} they are {}, but {}.",
      versus(example_game, "1e4"), example_game, stale_game, versus(stale_game, "1e4"),
      versus(stale_game, "1e8")));
  return finding;
}

Claim our_claim(const Bound& bound, const char* statement, std::function<Finding(Seed)> test) {
  return {
      bound.id,
      Group::ours,
      "not in the paper; proved in docs/proofs.md",
      statement,
      "Checked on random games up to 4×4 with gaps from below σ/√T to 10⁶σ, at horizons up to 10⁶, "
      "under every noise law, and on games with ties.",
      "",
      std::move(test),
      bound};
}

}  // namespace

std::vector<Claim> our_claims() {
  return {
      our_claim(etc_repaired(),
                "The gap regret of Algorithm 1 is at most kΣΔ, plus T − Nk times each wrong row's "
                "and column's cost, weighted by a bound on the chance of choosing it.",
                [](Seed seed) { return check_our_bound(etc_repaired(), seed); }),
      our_claim(
          ae_repaired_bound(),
          "The gap regret of ae-repaired, which is Algorithm 2 kept playing the pairs that it "
          "compares with, is at most ΣΔ·K + (2N − m − l) Σ 4ᵗD_t. Here the game is m×l, K is the "
          "most that a pair is played "
          "if every estimate is accurate, and D_t is the largest Δ that is then still played in "
          "phase t. That is logarithmic in T, with or without ties.",
          test_ae_repaired),
      our_claim(optimistic_bound(),
                "The gap regret of the optimistic learner is at most Σ Δ·min{T, 1 + 10σ² ln T/g²} "
                "+ (N + m)·P·max Δ. Here m is the number of rows, g is the greater of v and a "
                "pair's payoff less the least "
                "entry of its row, and P, about 4.5 ln T, is the number of batches in which one "
                "pair can be played.",
                test_optimistic),
  };
}

}  // namespace saddle
