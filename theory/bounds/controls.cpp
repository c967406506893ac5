// True theorems from the literature. docs/audit.md gives their sources.
#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

// Tsallis-INF is analysed for losses in [0, 1].
void require_bounded_losses(const Setting& setting) {
  if (setting.noise != Noise::bernoulli) throw InputError("the bound assumes bernoulli noise");
  if (setting.tuning.scale != 1) throw InputError("the bound assumes a scale of 1");
}

void require_self_play(const Setting& setting) {
  require_bounded_losses(setting);
  if (setting.tuning.opponent.value_or(tsallis().name) != tsallis().name)
    throw InputError("the bound assumes that the opponent is tsallis too");
}

}  // namespace

Bound ucb_textbook() {
  return written_as(
      {.id = "ucb-textbook", .learner = ucb(), .regret = Regret::gap, .takes_any_game = true},
      "assume l == 1 and T >= N;\nsum(3*gap + 16*sigma^2*ln(T)/gap)");
}

// A loss is half a payoff, so in these two the source's bound is doubled and its gaps are halved.
Bound tsallis_worst_case() {
  return written_as({.id = "tsallis-worst-case",
                     .learner = tsallis(),
                     .regret = Regret::external,
                     .require = require_self_play,
                     .takes_any_game = true},
                    "8*sqrt(m*T) + 8*sqrt(l*T) + 4");
}

Bound tsallis_gaps() {
  return written_as({"tsallis-gaps", tsallis(), Regret::gap, {}, require_bounded_losses},
                    "assume l == 1 and m >= 2;\n"
                    "sum((16*ln(T) + 48)/gap) + 8*ln(T) + 4/min(gap) + 3*sqrt(m) + 16");
}

}  // namespace saddle
