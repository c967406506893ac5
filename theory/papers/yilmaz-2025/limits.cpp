// Whether any learner at all could have the paper's bounds on gap regret.
#include <fmt/format.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/lower_bound.hpp"
#include "saddle/theory/bounds/two_games.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

struct Twins {
  const char* game;
  const char* rival;
  const char* horizon;

  TwoGames against(const Bound& bound) const {
    return two_games(bound, setting_of(game, "1", horizon), parse_game(rival));
  }
};

std::string argument_text(const TwoGames& argument) {
  return fmt::format(
      "{}, beside {}: the bound on the first buys information {}, and meeting it on both needs {}",
      setting_text(argument.setting), inline_text(argument.rival),
      rounded_text(argument.bought, 6, Rounding::up),
      argument.needed ? rounded_text(argument.needed->lower(), 6, Rounding::down) : "more");
}

// The bound plus 2 ln T·ΣΔ, which pays for the first phase.
Bound with_first_phase(Bound bound) {
  bound.formula = [printed = bound.formula](const Setting& setting) {
    Rational gaps = 0;
    for (const Pair pair : setting.game.pairs()) gaps += setting.game.gap(pair);
    return printed(setting) + 2 * gaps * ln(Interval(setting.horizon));
  };
  return bound;
}

Finding test_attainable(const Bound& bound, const Twins& printed, const Twins& padded) {
  const TwoGames argument = printed.against(bound);
  Finding finding;
  finding.add(
      argument.rules_out() ? Verdict::refuted : Verdict::inconclusive, Evidence::exact, [&] {
        return Witness{
            .description = argument_text(argument),
            .command = fmt::format("saddle lower-bound '{}' '{}' --claim {} --sigma 1 --horizon {}",
                                   inline_text(argument.setting.game), inline_text(argument.rival),
                                   bound.id, printed.horizon),
            .setting = argument.setting};
      });
  const TwoGames generous = padded.against(with_first_phase(bound));
  finding.remarks.push_back(fmt::format(
      "With 2 ln T·ΣΔ added for the first phase, it is {} ({}).",
      generous.rules_out() ? "still out of reach" : "not ruled out", argument_text(generous)));
  return finding;
}

// Σ σ²/Δ
Rational hardness_of(const Game& game, const Rational& sigma) {
  Rational sum = 0;
  for (const Pair pair : game.pairs()) {
    if (game.gap(pair) > 0) sum += sigma * sigma / game.gap(pair);
  }
  return sum;
}

Finding test_theorem3_attainable(Seed /*seed*/) {
  return test_attainable(theorem3(), {"[[0, 1e5], [0, -0.1]]", "[[0, 1e5], [1e-4, 1e-4]]", "1e12"},
                         {"[[0, 1e4], [0, -0.01]]", "[[0, 1e4], [1e-5, 1e-5]]", "1e15"});
}

Finding test_theorem5_attainable(Seed /*seed*/) {
  Finding finding =
      test_attainable(theorem5(), {"[[0, 1e4], [0, -1]]", "[[0, 1e4], [0.01, 0.01]]", "1e11"},
                      {"[[0, 1e3], [0, -0.1]]", "[[0, 1e3], [1e-3, 1e-3]]", "1e15"});
  const Game wide = parse_game("[[0, 100], [0, -0.1]]");
  finding.remarks.push_back(fmt::format(
      "In the long run, on {} with σ = 1, the bound over ln T tends to {}, and a learner that had "
      "it on all games would need at least c* = {}.",
      inline_text(wide), rounded_text(512 * hardness_of(wide, 1)),
      exact_text(asymptotic_lower_bound(wide, 1).constant)));

  // Only the last entry can show that the second row is not the better one.
  const Game coins = parse_game("[[0.5, 1], [0.5, 0.499]]");
  const Rational half = Rational(1) / 2;
  const Interval least = coins.gap({1, 1}) / coin_divergence(coins.payoffs()[{1, 1}], half);
  finding.remarks.push_back(fmt::format(
      "With payoffs of 0 or 1 and the means {}, these figures are {} and {}.", inline_text(coins),
      rounded_text(512 * hardness_of(coins, half), 7), interval_text(least, 7)));
  return finding;
}

Finding test_rate_attainable(Seed /*seed*/) {
  Finding finding;
  for (int digits = 12; digits >= 1; --digits) {
    const Rational constant = power_of_ten(digits);
    const Game game({{0, constant}, {0, -1}});
    const Rational ratio = asymptotic_lower_bound(game, 1).constant / hardness_of(game, 1);
    finding.add(ratio > constant ? Verdict::refuted : Verdict::inconclusive, Evidence::exact, [&] {
      return Witness{fmt::format("on {}, σ = 1, c* is {} times Σσ²/Δ, so a constant of {} is too "
                                 "small",
                                 inline_text(game), rounded_text(ratio, 3), exact_text(constant)),
                     fmt::format("saddle lower-bound '{}' --sigma 1", inline_text(game))};
    });
  }
  return finding;
}

}  // namespace

CodedTests limit_tests() {
  return {{"thm3-attainable", test_theorem3_attainable},
          {"thm5-attainable", test_theorem5_attainable},
          {"rate-attainable", test_rate_attainable}};
}

}  // namespace saddle
