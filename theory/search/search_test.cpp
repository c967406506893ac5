#include "saddle/theory/search/search.hpp"

#include <gtest/gtest.h>

#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/search/shrink.hpp"

namespace saddle {
namespace {

TEST(Search, RefutesEachTheoremWithASmallWitnessThatReplays) {
  for (const Bound& bound : {theorem1(), theorem2(), theorem3(), theorem4(), theorem5()}) {
    for (const Seed seed : {1, 2, 3}) {
      const auto witness = search(bound, {.check = {.seed = seed}}).witness;
      ASSERT_TRUE(witness) << bound.id;
      EXPECT_LE(witness->setting.game.size(), 4);
      EXPECT_EQ(check(bound, witness->setting, witness->options).verdict, Verdict::refuted);
    }
  }
}

// No single column fails within 16σ, so the witness needs both rows and both columns.
TEST(SlowSearch, FindsAStaleEstimateWhenTheFirstPhaseIsRuledOut) {
  for (const Bound& bound : {theorem3(), theorem5()}) {
    const auto witness = search(bound, {.space = {.max_gap = 16}}).witness;
    ASSERT_TRUE(witness) << bound.id;
    const Setting& setting = witness->setting;
    EXPECT_EQ(setting.game.size(), 4);
    for (const Pair pair : setting.game.pairs()) {
      EXPECT_LE(setting.game.gap(pair), 16 * setting.sigma);
    }
    EXPECT_EQ(witness->result.evidence, Evidence::statistical);
    EXPECT_NE(witness->options.seed, default_seed);
    EXPECT_NE(witness->options.seed, derive_seed(default_seed, "pilot"));
    EXPECT_LE(2 * witness->options.alpha, CheckOptions().alpha);
  }
}

TEST(SlowSearch, FindsNothingAgainstOurBounds) {
  for (const Bound& bound : {etc_repaired(), optimistic_bound()}) {
    const SearchResult result = search(bound);
    EXPECT_FALSE(result.witness) << bound.id;
    EXPECT_EQ(result.games_tried, SearchOptions().games);
  }
}

TEST(Search, KeepsWhatTheUserFixed) {
  const auto witness = search(theorem3(), {.space = {.sigma = 3, .horizon = 12'345}}).witness;
  ASSERT_TRUE(witness);
  EXPECT_EQ(witness->setting.sigma, 3);
  EXPECT_EQ(witness->setting.horizon, 12'345);
}

TEST(Search, RefusesASpaceWithNoSetting) {
  EXPECT_THROW(search(theorem3(), {.space = {.horizon = 10}}), InputError);
  EXPECT_THROW(search(theorem3(), {.space = {.max_gap = 0}}), InputError);
  EXPECT_THROW(search(etc_two_rows(), {.space = {.shape = Shape{2, 2}}}), InputError);
}

TEST(Shrink, LeavesOnlyWhatTheFailureNeeds) {
  const auto fails = [](const Setting& setting) {
    return setting.horizon > 500 && std::ranges::min(setting.game.payoffs()) < -50 * setting.sigma;
  };
  const Setting start = setting_of("[[0, 3.7, 1], [-123.45, 8, 2], [-1, 0, 0]]", "2", "87654");
  const Setting shrunk = shrink(theorem3(), {}, start, fails);
  EXPECT_EQ(shrunk.game.size(), 1);
  EXPECT_EQ(shrunk.sigma, 1);
  EXPECT_EQ(shrunk.horizon, 1000);
  EXPECT_EQ(inline_text(shrunk.game), "[[-100]]");
}

}  // namespace
}  // namespace saddle
