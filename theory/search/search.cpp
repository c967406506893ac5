#include "saddle/theory/search/search.hpp"

#include <algorithm>
#include <cmath>

#include "saddle/theory/search/draw.hpp"
#include "saddle/theory/search/hunt.hpp"
#include "saddle/theory/search/shrink.hpp"
#include "saddle/theory/statements/settle.hpp"

namespace saddle {
namespace {

constexpr int rung_count = 5;

// Nested regions that end with the whole. The first holds the plainest setting that the
// assumptions allow, and the limits of the others rise in equal ratios.
std::vector<Region> rungs_of(Region whole, Seed seed) {
  if (!whole.space.horizon && !whole.space.shortest_horizon) {
    whole.space.shortest_horizon = whole.horizons.least = std::min<Count>(100, whole.horizons.most);
  }
  Random random(derive_seed(seed, "plainest"));
  Count trials = 0;
  const Setting plainest =
      shrink(whole, draw_setting(whole, random, trials), [](const Setting&) { return true; });
  const std::optional<Span<Rational>> gaps = gap_span(plainest);
  const Rational first_gap = std::min(whole.max_gap, std::max(Rational(10), gaps ? gaps->most : 0));
  const auto [rows, columns] = plainest.game.pairs();
  const auto first_side = std::max<std::size_t>({2, rows, columns, (2 * rows * columns + 4) / 5});

  std::vector<Region> rungs(rung_count, whole);
  for (int index = 0; index + 1 < rung_count; ++index) {
    const double share = index / (rung_count - 1.0);
    const auto between = [&](const Rational& first, const Rational& last) {
      const Rational factor(std::pow(to_double(last / first), share));
      return std::clamp(shortened(first * factor, 2), first, std::max(first, last));
    };
    Region& rung = rungs[index];
    rung.horizons.most =
        round_up(between(plainest.horizon, whole.horizons.most)).convert_to<Count>();
    rung.max_gap = between(first_gap, whole.max_gap);
    rung.longest_side =
        round_down(between(first_side, whole.longest_side)).convert_to<std::size_t>();
    rung.depth = whole.depth * share;
  }
  return rungs;
}

SearchResult search_for_constant(const Region& whole, const SearchOptions& options) {
  const std::vector<Region> regions = rungs_of(whole, options.check.seed);
  SearchOptions enough = options;
  enough.games = std::max<Count>(options.games, rung_count);
  Hunt hunt(enough, rung_count);
  SearchResult& result = hunt.result;
  UnknownConstant constant{0, false, {}};
  for (const Region& region : regions) {
    hunt.explore(region);
    if (result.witness) return result;
    if (!result.closest || !result.space) continue;
    constant.at_least =
        std::max(constant.at_least, result.closest->result.least_constant.value_or(0));
    // The spaces are nested, so an earlier game still counts.
    if (!constant.rungs.empty() && constant.rungs.back().closest.ratio > result.closest->ratio) {
      result.closest = constant.rungs.back().closest;
    }
    constant.rungs.push_back({*result.space, *result.closest});
  }
  if (constant.rungs.empty()) return result;
  const auto ratio_at = [&](std::size_t index) {
    return std::max(constant.rungs[index].closest.ratio.value_or(0), Rational(0));
  };
  const std::size_t last = constant.rungs.size() - 1;
  const Rational limit = 2 * ratio_at(last / 2);
  constant.grows = ratio_at(last) > limit;
  hunt.count_those_above(limit);
  result.constant = std::move(constant);
  return result;
}

SearchResult search_for_witness(const Region& region, const SearchOptions& options) {
  Hunt hunt(options, 1);
  hunt.explore(region);
  return hunt.result;
}

}  // namespace

SearchResult search(const Bound& bound, const SearchOptions& options) {
  Statement statement(bound);
  if (options.space.payoff) statement.set_family(*options.space.payoff);
  settled(statement, options.space.tuning, true);
  return search(statement, options);
}

SearchResult search(const Statement& statement, const SearchOptions& options) {
  require_valid(options.check);
  if (options.games < 1)
    throw InputError("the number of games must be at least 1; only a paper may have none");
  const Region region(statement, options.space);
  SearchResult result = statement.is_order ? search_for_constant(region, options)
                                           : search_for_witness(region, options);
  const CaseCounts& drawn = result.drawn;
  result.games_decided = drawn.decided();
  result.undecided = drawn.undecided;
  result.games_vacuous = CaseCounts::sum(drawn.vacuous);
  result.games_held = drawn.held;
  for (const auto& [evidence, games] : drawn.vacuous) result.games_held[evidence] += games;
  return result;
}

}  // namespace saddle
