// True theorems from the literature. docs/audit.md gives their sources.
#include <fmt/format.h>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

void require_one_column(const Setting& setting) {
  const std::size_t columns = setting.game.pairs().columns;
  if (columns != 1) {
    throw InputError(fmt::format("the bound assumes one column, and this game has {}", columns));
  }
}

// Tsallis-INF is analysed for losses in [0, 1].
void require_bounded_losses(const Setting& setting) {
  if (setting.noise != Noise::bernoulli) throw InputError("the bound assumes bernoulli noise");
  if (setting.tuning.scale != 1) throw InputError("the bound assumes a scale of 1");
}

}  // namespace

Bound ucb_textbook() {
  const auto require = [](const Setting& setting) {
    require_one_column(setting);
    if (setting.horizon < setting.game.size()) {
      throw InputError(fmt::format("the bound assumes T ≥ N, but T = {} and N = {}",
                                   setting.horizon, setting.game.size()));
    }
  };
  return {.id = "ucb-textbook",
          .learner = ucb(),
          .regret = Regret::gap,
          .formula = written("sum(3*gap + 16*sigma^2*ln(T)/gap)"),
          .require = require,
          .takes_any_game = true};
}

// A loss is half a payoff, so in these two the source's bound is doubled and its gaps are halved.
Bound tsallis_worst_case() {
  return {.id = "tsallis-worst-case",
          .learner = tsallis(),
          .regret = Regret::external,
          .formula = written("8*sqrt(m*T) + 8*sqrt(l*T) + 4"),
          .require = require_bounded_losses,
          .takes_any_game = true};
}

Bound tsallis_gaps() {
  const auto require = [](const Setting& setting) {
    require_one_column(setting);
    if (setting.game.size() < 2) throw InputError("the bound assumes at least two rows");
    require_bounded_losses(setting);
  };
  return {"tsallis-gaps", tsallis(), Regret::gap,
          written("sum((16*ln(T) + 48)/gap) + 8*ln(T) + 4/min(gap) + 3*sqrt(m) + 16"), require};
}

}  // namespace saddle
