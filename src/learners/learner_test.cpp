// Runs without noise, worked by hand. At T = 1000 and σ = 1:
//
//   phase t      0       1       2       3       4
//   4ᵗL        6.908  22.086  66.163  175.93  348.82
//   k_t          7      23      67     176     349
//   ε_t        1.987   0.980   0.497   0.250   0.125
//
// ae has all five phases, and nue the first three.
#include "saddle/learners/learner.hpp"

#include <gtest/gtest.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/simulation/trace.hpp"

namespace saddle {
namespace {

using Plays = Matrix<Count>;

// The one run there is, which must be the same on both engines and in both arithmetics.
Trace quiet_run(const Learner& learner, const char* game, const Tuning& tuning = {},
                Count horizon = 1000) {
  Setting setting{parse_game(game), 1, horizon, tuning, Noise::none};
  const Simulator simulator(learner, setting);
  Trace trace = trace_of(simulator, default_seed, 0);
  setting.engine = Engine::rounds;
  if (simulator.policy().play_exactly) setting.arithmetic = Arithmetic::exact;
  EXPECT_EQ(trace_of(Simulator(learner, setting), default_seed, 0).plays, trace.plays);
  return trace;
}

TEST(Etc, CommitsToTheSaddlePoint) {
  EXPECT_EQ(quiet_run(etc(), "[[4,1],[3,2]]", {.k = 10}).plays, (Plays{{10, 10}, {10, 970}}));
}

TEST(Etc, C2ExplorationIsCutInRowMajorOrder) {
  EXPECT_EQ(quiet_run(etc(), "[[4,1],[3,2]]", {.k = 10}, 11).plays, (Plays{{3, 3}, {3, 2}}));
}

TEST(Etc, C3WithoutASaddlePointTakesTheMaximinRowAndMinimaxColumn) {
  EXPECT_EQ(quiet_run(etc(), "[[0,3],[2,1]]", {.k = 1}).outcome.settled, (Pair{1, 0}));
}

TEST(Etc, C6TiesGoToTheFirstPair) {
  EXPECT_EQ(quiet_run(etc(), "[[0,0,0],[5,1,1],[5,1,1]]", {.k = 1}).outcome.settled, (Pair{1, 1}));
}

TEST(Ae, DropsEachPairWhenTheToleranceFallsBelowItsGap) {
  const Trace trace = quiet_run(ae(), "[[0],[-2],[-0.6],[-0.3]]");
  EXPECT_EQ(trace.plays, (Plays{{750}, {7}, {67}, {176}}));
  EXPECT_FALSE(trace.outcome.needed_fallback);
  EXPECT_EQ(quiet_run(ae(), "[[0,1.98,0.98]]").plays, (Plays{{954, 23, 23}}));
  EXPECT_EQ(quiet_run(ae(), "[[0,1.99,0.97]]").plays, (Plays{{926, 7, 67}}));
}

TEST(Ae, C1FreshSamplingAddsThePhasesUp) {
  EXPECT_EQ(quiet_run(ae(), "[[0],[-0.6]]", {.sampling = Sampling::fresh}).plays,
            (Plays{{903}, {7 + 23 + 67}}));
}

TEST(Ae, C2APhaseIsCutAtTheHorizon) {
  const Trace trace = quiet_run(ae(), "[[0],[-5],[-0.01],[-0.02]]", {}, 1001);
  EXPECT_EQ(trace.plays, (Plays{{332}, {7}, {331}, {331}}));
  EXPECT_FALSE(trace.outcome.needed_fallback);
}

TEST(Ae, C4SeveralLeftCommitsToTheLeastGap) {
  const Trace trace = quiet_run(ae(), "[[-0.1],[0]]");
  EXPECT_EQ(trace.plays, (Plays{{349}, {651}}));
  EXPECT_TRUE(trace.outcome.needed_fallback);
}

TEST(Ae, C4NoneLeftCommitsWithinTheLastCandidates) {
  const Trace trace = quiet_run(ae(), "[[0,30],[20,10]]");
  EXPECT_EQ(trace.plays, (Plays{{7, 7}, {979, 7}}));
  EXPECT_TRUE(trace.outcome.needed_fallback);
  // (1,2) has the least gap, 2.1, but falls in phase 0. The first row's other pairs, of gap 2.2
  // and 2.3, fall in phase 1.
  EXPECT_EQ(quiet_run(ae(), "[[1.1,0,1.2],[2.3,2.1,-9],[-9,-9,2.2]]").plays,
            (Plays{{23, 7, 928}, {7, 7, 7}, {7, 7, 7}}));
}

TEST(Ae, C6TiedCandidatesGoToTheFirst) {
  EXPECT_EQ(quiet_run(ae(), "[[-9],[0],[0]]").outcome.settled, (Pair{1, 0}));
}

TEST(Ae, C7ADroppedPairIsARivalOnlyAsPrinted) {
  // Phase 0 drops the second row and leaves (1,1) and (1,2), which differ by 0.6. In phase 1 the
  // dropped (2,1) beats (1,1) by 1.5. Without that rival, (1,2) is the one to fall, in phase 2.
  const char* const game = "[[0,0.6],[1.5,-9]]";
  EXPECT_EQ(quiet_run(ae(), game).plays, (Plays{{23, 963}, {7, 7}}));
  EXPECT_EQ(quiet_run(ae(), game, {.rivals = Rivals::candidates}).plays,
            (Plays{{919, 67}, {7, 7}}));
}

TEST(Nue, C5StartsUniformAndThenFavoursTheSaddlePoint) {
  // Phase 0: 7 + ⌈6.908/3⌉ each. Phase 1: 23 + 23 for the saddle point, and 23 for the other.
  const Trace trace = quiet_run(nue(), "[[0],[-5],[-1.5]]");
  EXPECT_EQ(trace.phases.at(0).plays, (Plays{{10}, {10}, {10}}));
  EXPECT_EQ(trace.phases.at(1).plays, (Plays{{46}, {10}, {23}}));
  EXPECT_EQ(trace.plays, (Plays{{967}, {10}, {23}}));
}

TEST(Nue, FollowsTheMixedEquilibriumAndAddsNothingAtChanceZero) {
  // p = (1/4, 3/4) and q = (1/2, 1/2, 0): ⌈22.086/8⌉ = 3 and ⌈22.086 · 3/8⌉ = 9.
  const Trace trace = quiet_run(nue(), "[[0.3,0,0.4],[0.1,0.2,0.4]]");
  EXPECT_EQ(trace.phases.at(1).plays, (Plays{{26, 26, 23}, {32, 32, 23}}));
  EXPECT_EQ(trace.phases.size(), 3U);
}

TEST(Nue, C1FreshSamplingAddsThePhasesUp) {
  EXPECT_EQ(quiet_run(nue(), "[[0],[-0.6]]", {.sampling = Sampling::fresh}).plays,
            (Plays{{899}, {11 + 23 + 67}}));
}

TEST(Optimistic, ReturnsToAWorseRowUntilItsWidthFallsBelowTheGap) {
  // w = 3.717/√n. Row 2 is chosen while 3.717/√n − 1.6 exceeds row 1's w, which ends at 0.12 or
  // so: at n = 4, 0.258 does, and at n = 5, 0.062 does not.
  EXPECT_EQ(quiet_run(optimistic(), "[[0],[-1.6]]").plays, (Plays{{995}, {5}}));
  EXPECT_EQ(quiet_run(optimistic(), "[[0,1.6]]").plays, (Plays{{995, 5}}));
  // With a gap of 1.2: at n = 7, 0.205 does; the next count is 9, where 0.039 does not.
  EXPECT_EQ(quiet_run(optimistic(), "[[0],[-1.2]]").plays, (Plays{{991}, {9}}));
}

TEST(Ucb, ReturnsToAWorseArmOnePlayAtATime) {
  // w = 5.257/√n, and row 1's ends at 0.168. 5.257/√n − 1.2 exceeds that up to n = 14.
  EXPECT_EQ(quiet_run(ucb(), "[[0],[-1.2]]").plays, (Plays{{985}, {15}}));
}

TEST(AeRepaired, KeepsPlayingADroppedPairWhileItIsEvidence) {
  // Phase 0 drops (2,1) as a low and (2,2) as a high, so row 2 has no candidate. But (2,1) is a
  // high of column 1 until 0.3 > ε in phase 3. The loop ends before that, when (1,2) stops being a
  // low in phase 2.
  const Trace trace = quiet_run(ae_repaired(), "[[0,0.6],[-0.3,-9]]");
  EXPECT_EQ(trace.plays, (Plays{{859, 67}, {67, 7}}));
  EXPECT_EQ(trace.phases.at(0).drops.at(0).rival, (Pair{1, 1}));
  EXPECT_EQ(trace.phases.at(0).drops.at(1).rival, (Pair{0, 1}));
}

TEST(Learners, CopeWithOnePairAndWithTinyHorizons) {
  for (const Learner& learner : {etc(), ae(), nue(), optimistic(), ae_repaired(), ucb()}) {
    EXPECT_EQ(quiet_run(learner, "[[5]]").plays, (Plays{{1000}}));
    EXPECT_EQ(quiet_run(learner, "[[1,2],[3,4]]", {}, 1).plays, (Plays{{1, 0}, {0, 0}}));
  }
}

TEST(Trace, NamesTheRivalInTheGamesOwnUnits) {
  const Setting setting{parse_game("[[100,130],[97,98]]"), 2, 1000, {}, Noise::none};
  const Trace trace = trace_of(Simulator(ae(), setting), default_seed, 0);
  EXPECT_EQ(trace.phases.at(0).estimates, setting.game.payoffs());
  EXPECT_NEAR(to_double(*trace.phases.at(0).tolerance), 2 * 1.98678, 1e-4);
  EXPECT_EQ(trace.phases.at(0).drops.at(0).rival, (Pair{0, 0}));
  EXPECT_EQ(trace.phases.at(0).drops.at(1).rival, (Pair{0, 1}));
  EXPECT_EQ(trace.phases.at(1).drops.at(0).pair, (Pair{1, 0}));
}

}  // namespace
}  // namespace saddle
