// No play may turn on rounding.
#include <gtest/gtest.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/learners/built_in.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {
namespace {

// As a user would write `etc` with k = 1: on doubles alone.
Learner one_pass() {
  return make_learner("one-pass", [](Bandit& bandit) {
    bandit.explore(Matrix<Count>(bandit.pairs(), 1));
    return bandit.commit(Extremes(bandit.estimates()).safest_pair());
  });
}

double chance_of_second_row(const Learner& learner, const char* game, Engine engine) {
  const Setting setting{parse_game(game), 1, 3, {.k = 1}, Noise::rademacher, engine};
  return to_double(simulate(learner, setting, {.runs = 10'000}).plays[{1, 0}] - 1);
}

TEST(Rounding, AnExactTieGoesToTheFirstRow) {
  // 1.4 − 1 = −0.6 + 1, though in doubles the second is greater.
  for (const Engine engine : {Engine::batched, Engine::rounds}) {
    EXPECT_EQ(chance_of_second_row(etc(), "[[1.4], [-0.6]]", engine), 0);
    EXPECT_EQ(chance_of_second_row(one_pass(), "[[1.4], [-0.6]]", engine), 0);
  }
}

TEST(Rounding, AMeanIsRoundedOnce) {
  // The double nearest to 0.3, over 3, is not the double nearest to 0.1.
  const Learner learner = make_learner("three", [](Bandit& bandit) {
    bandit.play({}, 3);
    EXPECT_EQ(bandit.estimates()[Pair()], 0.1);
    return Outcome();
  });
  simulate(learner, {parse_game("[[0.1]]"), 1, 3, {}, Noise::none}, {.runs = 1});
}

TEST(Rounding, ARunInDoubtIsMadeAgainInRationals) {
  // Its row shows which arithmetic made the run that counts.
  const auto second_row_plays = [](double margin) {
    const auto play = [margin]<class Number>(BasicBandit<Number>& bandit) {
      bandit.note_margin(margin);
      return bandit.commit({std::is_same_v<Number, Rational> ? 1U : 0U, 0});
    };
    const Learner learner{"close", [&](const Task&) { return in_both_arithmetics(play, 0); }};
    return simulate(learner, {parse_game("[[0], [1]]"), 1, 5, {}, Noise::rademacher}).plays[{1, 0}];
  };
  EXPECT_EQ(second_row_plays(1e-16), 5);
  EXPECT_EQ(second_row_plays(0.1), 0);
}

TEST(Rounding, ATinyLeadIsNoTie) {
  // The second row wins unless it draws −1 and the first +1.
  EXPECT_NEAR(chance_of_second_row(etc(), "[[0], [4e-20]]", Engine::batched), 0.75, 0.02);
  EXPECT_THROW(chance_of_second_row(one_pass(), "[[0], [4e-20]]", Engine::batched), InputError);
}

TEST(Rounding, SmallDifferencesSurviveAmongHugeEntries) {
  // No saddle point. The second column's maximum is less by 100σ.
  const Game game = parse_game("[[100000000000000000100, 0], [0, 100000000000000000000]]");
  const Setting setting{game, 1, 100, {.k = 1}};
  const Matrix<Rational> plays = simulate(etc(), setting).plays;
  EXPECT_EQ((plays[{0, 0}] + plays[{1, 0}]), 2);
  EXPECT_THROW(simulate(one_pass(), setting), InputError);
}

TEST(Rounding, AReplacedPlayIsNotPassedOverForTheOldExactForm) {
  Learner edited = etc();
  edited.prepare = [](const Task& task) {
    Policy policy = etc().prepare(task);
    policy.play = [](Bandit& bandit) {
      bandit.explore(Matrix<Count>(bandit.pairs(), 1));
      return bandit.commit({1, 0});
    };
    return policy;
  };
  EXPECT_EQ(chance_of_second_row(edited, "[[9], [0]]", Engine::batched), 1);
}

}  // namespace
}  // namespace saddle
