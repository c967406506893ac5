// The two steps of Appendix C that overlook the estimates of dropped pairs.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/trace.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/sequential.hpp"
#include "saddle/theory/papers/yilmaz-2025/phases.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

constexpr Count traced_runs = 4096;

// The phase that drops the pair, or the number of phases if none does.
std::size_t phase_of_drop(const Trace& trace, Pair pair) {
  const auto drops = [&](const PhaseRecord& record) {
    return std::ranges::count(record.drops, pair, &Drop::pair) > 0;
  };
  return std::ranges::find_if(trace.phases, drops) - trace.phases.begin();
}

bool outlives(const Trace& trace, Pair pair, std::size_t phase) {
  const std::size_t dropped = phase_of_drop(trace, pair);
  return dropped > phase || dropped == trace.phases.size();
}

Finding test_keep_probability(Seed seed) {
  const Setting setting = setting_of(near_tie_game, "1", "1e8");
  const Simulator simulator(ae(), setting);
  Finding finding;
  for (const Pair pair : setting.game.pairs()) {
    const auto phase = deciding_phase({setting.game.gap(pair), setting.sigma, setting.horizon});
    if (!phase) continue;
    const Rational bound = 16 / (phase->gap_guess() * phase->gap_guess() * setting.horizon);
    const Sampled kept = chance_of(
        [&](Count run) { return outlives(trace_of(simulator, seed, run), pair, phase->index()); });
    const Check result = sample_until_decided(kept, [&] { return Interval(bound); },
                                              {.runs = traced_runs, .min_runs = traced_runs});
    finding.add(result, [&] {
      return Witness{fmt::format(
          "pair {} of {} outlives phase {} with probability in {} ({} of {} runs), against {}",
          setting.game.pair_name(pair), setting_text(setting), phase->index(),
          interval_text(result.regret, 2), rounded_text(result.sample->mean, 2), result.runs,
          rounded_text(bound, 2))};
    });
  }
  return finding;
}

// If the saddle point was dropped, and only pairs dropped earlier had beaten it: one of those.
std::optional<Pair> stale_evictor(const Trace& trace, const Game& game) {
  const Pair point = game.safest_pair();
  const std::size_t phase = phase_of_drop(trace, point);
  if (phase == trace.phases.size()) return std::nullopt;
  const PhaseRecord& record = trace.phases[phase];
  std::optional<Pair> evictor;
  for (const Pair rival : game.pairs()) {
    const Rational lead = record.estimates[rival] - record.estimates[point];
    const bool beats = (rival.column == point.column && lead > *record.tolerance) ||
                       (rival.row == point.row && -lead > *record.tolerance);
    if (!beats) continue;
    if (phase_of_drop(trace, rival) >= phase) return std::nullopt;
    evictor = rival;
  }
  return evictor;
}

// `simulate --trace` shows a seed's first run, so this looks for a seed whose first run will do.
Witness with_eviction_trace(Witness witness, const Setting& setting, Seed first_seed) {
  const Simulator simulator(ae(), setting);
  const Game& game = setting.game;
  for (Seed seed = first_seed; seed != first_seed + traced_runs; ++seed) {
    const Trace trace = trace_of(simulator, seed, 0);
    const std::optional<Pair> rival = stale_evictor(trace, game);
    if (!rival) continue;
    const std::size_t phase = phase_of_drop(trace, game.safest_pair());
    const PhaseRecord& record = trace.phases[phase];
    witness.description += fmt::format(
        ". In one run, {} is dropped in phase {} with {} plays and the estimate {}. In phase {} "
        "that beats the saddle point's {} by more than ε = {}",
        game.pair_name(*rival), phase_of_drop(trace, *rival), record.plays[*rival],
        rounded_text(record.estimates[*rival], 3), phase,
        rounded_text(record.estimates[game.safest_pair()], 3), rounded_text(*record.tolerance, 3));
    witness.command = fmt::format(
        "saddle simulate '{}' --algorithm ae --sigma {} --horizon {} --trace --seed {}",
        inline_text(game), exact_text(setting.sigma), exact_text(setting.horizon), seed);
    break;
  }
  return witness;
}

Finding test_case3_premise(Seed seed) {
  const Setting setting = setting_of(stale_game, "1", "1e8");
  const Simulator simulator(ae(), setting);
  Check result =
      sample_once(chance_of([&](Count run) {
                    return stale_evictor(trace_of(simulator, seed, run), setting.game).has_value();
                  }),
                  {.runs = traced_runs});
  result.verdict = verdict_of(result.regret, 0);
  Finding finding;
  finding.add(result, [&] {
    const std::string chance = fmt::format(
        "on {}, a pair that was already dropped evicts it with probability in {} ({} of {} runs)",
        setting_text(setting), interval_text(result.regret, 2),
        rounded_text(result.sample->mean, 2), result.runs);
    return with_eviction_trace({.description = chance, .setting = setting}, setting, seed);
  });
  return finding;
}

}  // namespace

CodedTests stale_tests() {
  return {{"keep-probability", test_keep_probability}, {"case3-premise", test_case3_premise}};
}

}  // namespace saddle
