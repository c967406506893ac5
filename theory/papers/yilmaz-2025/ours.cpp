// Remarks on our own learners: where they are worse than their bounds may suggest.
#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

constexpr std::string_view tied_game = "[[0, 0], [-1, 1]]";

std::string mean_text(const Learner& learner, std::string_view game, const char* horizon,
                      Count runs, Seed seed) {
  return rounded_text(simulate(learner, setting_of(game, "1", horizon), {runs, seed}).gap.mean, 2);
}

Finding remark_on_ties(Seed seed) {
  Finding finding;
  const auto mean = [&](const char* horizon) {
    return mean_text(optimistic(), tied_game, horizon, 256, seed);
  };
  finding.remarks.push_back(fmt::format(
      "With ties, g can be 0, and then the bound and the regret are linear in T. On {} with σ = 1 "
      "its mean gap regret is {} at T = 1e6 and {} at T = 1e8.",
      tied_game, mean("1e6"), mean("1e8")));
  return finding;
}

Finding remark_on_repair(Seed seed) {
  Finding finding;
  const auto versus = [&](std::string_view game, const char* horizon) {
    return fmt::format("{} against {} at T = {}",
                       mean_text(ae_repaired(), game, horizon, 8192, seed),
                       mean_text(ae(), game, horizon, 8192, seed), horizon);
  };
  finding.remarks.push_back(fmt::format(
      "The repair has a cost. With σ = 1, its mean gap regret and that of Algorithm 2 are {} on "
      "{}. On {} they are {}, but {}.",
      versus(example_game, "1e4"), example_game, stale_game, versus(stale_game, "1e4"),
      versus(stale_game, "1e8")));
  return finding;
}

}  // namespace

CodedTests our_tests() {
  return {{"cost-of-ties", remark_on_ties}, {"cost-of-repair", remark_on_repair}};
}

}  // namespace saddle
