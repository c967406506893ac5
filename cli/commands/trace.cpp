#include "saddle/cli/commands/trace.hpp"

#include <map>

#include <fmt/format.h>

#include "saddle/cli/layout.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

// Enough digits to show differences of a hundredth of the tolerance, however large the estimate.
std::string estimate_text(const Rational& estimate, const std::optional<Rational>& tolerance) {
  int digits = 4;
  while (tolerance && abs(estimate) > *tolerance * power_of_ten(digits - 3)) ++digits;
  return rounded_text(estimate, digits);
}

}  // namespace

std::string trace_text(const Game& game, const Trace& trace) {
  std::string text;
  std::map<Pair, std::size_t> dropped_in;
  for (std::size_t index = 0; index < trace.phases.size(); ++index) {
    const PhaseRecord& phase = trace.phases[index];
    std::map<Pair, std::string> fates;
    for (const auto& [pair, earlier] : dropped_in)
      fates[pair] = fmt::format("out since phase {}", earlier);
    for (const auto& [pair, rival] : phase.drops) {
      const bool stale = dropped_in.contains(rival) && dropped_in[rival] < index &&
                         phase.plays[rival] == trace.phases[index - 1].plays[rival];
      fates[pair] = fmt::format("dropped by {}, which had {} plays{}", game.pair_name(rival),
                                phase.plays[rival], stale ? " and is stale" : "");
      dropped_in[pair] = index;
    }
    Grid grid{{"pair", "plays", "estimate"}};
    for (const Pair pair : game.pairs()) {
      grid.push_back({game.pair_name(pair), std::to_string(phase.plays[pair]),
                      estimate_text(phase.estimates[pair], phase.tolerance)});
      if (fates.contains(pair)) grid.back().push_back(fates[pair]);
    }
    text += phase.tolerance ? fmt::format("\nPhase {}, tolerance {}\n", index,
                                          rounded_text(*phase.tolerance, 4))
                            : "\nAfter exploring\n";
    text += columns(grid);
  }
  const auto& [settled, needed_fallback] = trace.outcome;
  return fmt::format(
      "{}\nSettles on {}, whose gap is {}{}.\n", text, game.pair_name(settled),
      rounded_text(game.gap(settled)),
      needed_fallback
          ? ",\nsince elimination left no pair or several, and its estimated gap was the least"
          : "");
}

Json trace_json(const Trace& trace) {
  Json phases = Json::array();
  for (const PhaseRecord& phase : trace.phases) {
    Json drops = Json::array();
    for (const auto& [pair, rival] : phase.drops) {
      drops.push_back({{"pair", pair_json(pair)},
                       {"rival", pair_json(rival)},
                       {"rival_plays", phase.plays[rival]}});
    }
    phases.push_back({{"tolerance", phase.tolerance ? number_json(*phase.tolerance) : Json()},
                      {"plays", matrix_json(phase.plays, std::identity())},
                      {"estimates", matrix_json(phase.estimates,
                                                [](const Rational& x) { return number_json(x); })},
                      {"drops", drops}});
  }
  return {{"phases", phases},
          {"settled", pair_json(trace.outcome.settled)},
          {"needed_fallback", trace.outcome.needed_fallback}};
}

}  // namespace saddle::cli
