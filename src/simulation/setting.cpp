#include "saddle/simulation/setting.hpp"

#include <fmt/format.h>

#include "saddle/learners/schedule.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/simulation/parameters.hpp"

namespace saddle {

void require_valid(const Rational& sigma, Count horizon, const Tuning& tuning) {
  if (sigma <= 0) throw InputError("sigma must be positive, not " + rounded_text(sigma));
  if (horizon < 1 || horizon > max_horizon) {
    throw InputError(fmt::format("the horizon must be from 1 to 1e15, not {}", horizon));
  }
  if (tuning.k && (*tuning.k < 1 || *tuning.k > max_horizon)) {
    throw InputError(fmt::format("k must be from 1 to 1e15, not {}", *tuning.k));
  }
  if (tuning.scale <= 0) {
    throw InputError("the scale must be positive, not " + rounded_text(tuning.scale));
  }
}

void require_valid(const Setting& setting) {
  require_valid(setting.sigma, setting.horizon, setting.tuning);
  const std::optional<int> tails = detail::tails_payoff(setting.noise);
  if (!tails) return;
  const std::string_view noise = name_of(setting.noise);
  if (const Rational least = Rational(1 - *tails) / 2; setting.sigma < least) {
    throw InputError(fmt::format("{} noise needs sigma ≥ {}, not {}", noise, least.str(),
                                 rounded_text(setting.sigma)));
  }
  for (const Pair pair : setting.game.pairs()) {
    const Rational& payoff = setting.game.payoffs()[pair];
    if (payoff < *tails || payoff > 1) {
      throw InputError(fmt::format("{} noise needs entries in [{}, 1], but {} is {}", noise, *tails,
                                   setting.game.pair_name(pair), rounded_text(payoff)));
    }
  }
}

void require_valid_runs(Count runs) {
  if (runs < 1 || runs > max_runs) {
    throw InputError(fmt::format("the number of runs must be from 1 to 1e15, not {}", runs));
  }
}

Count exploration_length(const Setting& setting) {
  if (setting.tuning.k) return *setting.tuning.k;
  const auto given = setting.tuning.parameters.find("k");
  if (given == setting.tuning.parameters.end())
    return tuned_k(setting.game, setting.sigma, setting.horizon);
  require_in_range({.name = "k", .lower = {{1}}, .upper = {{max_horizon}}, .is_whole = true},
                   given->second, setting, "the learner");
  return numerator(given->second(setting).lower()).convert_to<Count>();
}

}  // namespace saddle
