#include "saddle/theory/search/search.hpp"

#include <algorithm>

#include "saddle/theory/search/draw.hpp"
#include "saddle/theory/search/shrink.hpp"

namespace saddle {
namespace {

// Whether a full check would probably refute the bound here, with runs to spare.
bool looks_refutable(const Bound& bound, const Setting& setting, const CheckOptions& full) {
  CheckOptions pilot = full;
  pilot.seed = derive_seed(full.seed, "pilot");
  Check result;
  for (const Count runs : {256, 4096}) {
    pilot.runs = std::min(runs, full.runs);
    result = check(bound, setting, pilot);
    if (result.verdict != Verdict::inconclusive) return result.verdict == Verdict::refuted;
    if (!result.sample || result.sample->mean <= result.bound.upper()) return false;
  }
  return result.sample->mean - 3 * result.sample->standard_error > result.bound.upper() &&
         result.runs_to_decide && *result.runs_to_decide <= full.runs / 4;
}

}  // namespace

SearchResult search(const Bound& bound, const SearchOptions& options) {
  require_valid(options.check);
  if (options.games < 1) throw InputError("the number of games must be at least 1");
  CheckOptions quiet = options.check;
  quiet.progress = {};
  const auto suspect = [&](const Setting& setting) {
    return looks_refutable(bound, setting, quiet);
  };

  Count attempts = 0;
  for (Count game = 1; game <= options.games; ++game) {
    report(options.check.progress, game - 1, options.games);
    Random random(derive_seed(quiet.seed, "games"), game);
    const Setting drawn = draw_setting(bound, options.space, random);
    if (!suspect(drawn)) continue;

    Counterexample witness{shrink(bound, options.space, drawn, suspect), quiet};
    ++attempts;
    witness.options.alpha /= attempts * (attempts + 1);
    witness.options.seed = derive_seed(quiet.seed, "confirm", attempts) >> 34;  // short to type
    witness.result = check(bound, witness.setting, witness.options);
    if (witness.result.verdict != Verdict::refuted) continue;
    if (witness.result.evidence == Evidence::exact) witness.options = quiet;
    return {game, std::move(witness)};
  }
  return {options.games, std::nullopt};
}

}  // namespace saddle
