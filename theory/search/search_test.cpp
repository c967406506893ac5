#include "saddle/theory/search/search.hpp"

#include <algorithm>
#include <atomic>
#include <set>

#include <gmock/gmock.h>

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

TEST(Search, KeepsToTheShortestHorizon) {
  for (const Count shortest : {Count{1}, Count{12'345}, max_horizon}) {
    const auto [tried, witness] =
        search(typed_bound("-1", etc()), {.space = {.shortest_horizon = shortest}});
    ASSERT_TRUE(witness);
    EXPECT_EQ(tried, 1);
    EXPECT_EQ(witness->setting.horizon, shortest);
  }
  EXPECT_THROW(search(theorem3(), {.space = {.horizon = 1000, .shortest_horizon = 1001}}),
               InputError);
}

TEST(Search, SkipsAndCountsGamesWhereTheFormulaHasNoValue) {
  // No regret exceeds T·max Δ, and half of the σ drawn are below 1.
  const SearchResult result =
      search(typed_bound("T*max(gap) + sqrt(sigma - 1)", ae()), {.games = 100});
  EXPECT_FALSE(result.witness);
  EXPECT_NEAR(static_cast<double>(result.games_undefined), 50, 20);
  EXPECT_EQ(result.games_decided + result.games_undefined, 100);
  EXPECT_THAT(result.first_undefined, testing::HasSubstr("square root"));
  EXPECT_THROW(search(typed_bound("1/0", ae()), {.games = max_runs}), EvaluationError);
}

TEST(Search, SparesASlowLearnerAndSaysWhatItLeftUndecided) {
  std::atomic<Count> runs = 0;
  // It errs in half of its rounds at most, far below the bound, but few runs cannot show that.
  const Learner own = make_learner("own", [&](Bandit& bandit) {
    ++runs;
    bandit.play({0, 0}, bandit.horizon() / 2);
    return bandit.commit({1, 0});
  });
  const SearchResult result =
      search(typed_bound("0.6*T*max(gap)", own), {.games = 20, .space = {.shape = Shape{2, 1}}});
  EXPECT_EQ(result.undecided.short_of_runs, 20);
  EXPECT_EQ(result.games_decided, 0);
  EXPECT_LE(runs, 20 * 20);
}

// Plays the worst row on the pilots' streams, and on others only from this horizon on.
Learner bad_in_pilots(Count bad_from) {
  std::set<Random::result_type> pilots;
  for (Count run = 0; run < 4096; ++run)
    pilots.insert(Random(derive_seed(default_seed, "pilot"), run)());
  return make_learner("two-faced", [=](Bandit& bandit) {
    const bool is_bad = pilots.contains(bandit.random()()) || bandit.horizon() >= bad_from;
    // Without noise, a play of each pair tells the rows apart.
    bandit.explore(Matrix<Count>(bandit.pairs(), 1));
    const auto& means = bandit.estimates();
    const auto worst = static_cast<std::size_t>(std::ranges::min_element(means) - means.begin());
    return bandit.commit({is_bad ? worst : means.rows() - 1 - worst, 0});
  });
}

SearchResult search_on_two_rows(const Learner& learner) {
  return search(
      typed_bound("sum(gap)*T/4", learner),
      {.games = 3, .space = {.shape = Shape{2, 1}, .noise = Noise::none, .shortest_horizon = 10}});
}

TEST(Search, ConfirmsOnOtherStreamsThanThePilots) {
  EXPECT_FALSE(search_on_two_rows(bad_in_pilots(max_horizon)).witness);
}

TEST(Search, FallsBackOnTheDrawnGameIfTheShrunkOneIsNotConfirmed) {
  const auto witness = search_on_two_rows(bad_in_pilots(11)).witness;
  ASSERT_TRUE(witness);
  EXPECT_FALSE(witness->is_shrunk);
  EXPECT_GT(witness->setting.horizon, 10);
  EXPECT_EQ(witness->options.alpha, CheckOptions().alpha / 6);  // the second attempt
}

TEST(SlowSearch, RefutesATypedConjectureAtALongHorizon) {
  const Bound bound =
      typed_bound("sum(gap*ln(T) + 1000*sigma^2*ln(T)/gap) + 500*max(gap)", optimistic());
  const auto witness = search(bound, {.space = {.shortest_horizon = 10'000}}).witness;
  ASSERT_TRUE(witness);
  EXPECT_GE(witness->setting.horizon, 10'000);
  EXPECT_EQ(witness->setting.game.saddle_points().size(), 1);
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
