#include <cmath>
#include <limits>
#include <set>

#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/players/player.hpp"
#include "saddle/simulation/mean_regret.hpp"
#include "saddle/simulation/oracle.hpp"

namespace saddle::players {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr const char* pure = "[[0.5, 0.7], [0.3, 0.6]]";
constexpr const char* mixed = "[[0.9, 0.2], [0.1, 0.6]]";
constexpr const char* rps = "[[0, -1, 1], [1, 0, -1], [-1, 1, 0]]";

Setting facing(const char* game, const char* opponent, Noise noise = Noise::none,
               Count horizon = 10) {
  Setting setting{parse_game(game), 1, horizon, {}, noise};
  if (opponent != nullptr) setting.tuning.opponent = opponent;
  return setting;
}

// Runs these functions in place of a player's own.
struct Script : Player {
  std::function<void(Choice&)> on_choose;
  std::function<void(const Feedback&)> on_observe;

  void choose(Choice& choice) override { on_choose(choice); }
  void observe(const Feedback& seen) override { on_observe(seen); }
};

Learner scripted(
    const std::function<void(Choice&)>& choose, Sight sight = Sight::payoff,
    const std::function<void(const Feedback&)>& observe = [](const Feedback&) {},
    const std::function<void(const Seat&)>& sit = [](const Seat&) {}) {
  return make_player({"mine", sight, [=](const Seat& seat) {
                        sit(seat);
                        auto script = std::make_unique<Script>();
                        script->on_choose = choose;
                        script->on_observe = observe;
                        return script;
                      }});
}

Learner mixing(const std::vector<double>& probabilities) {
  return scripted([=](Choice& choice) { choice.probabilities = probabilities; });
}

Matrix<Rational> plays_in(const Learner& learner, const Setting& setting) {
  return simulate(learner, setting, {.runs = 1}).plays;
}

// The figures are the means of 3000 runs of a separate program, at T = 2000. To recompute one,
// follow the rules in docs/players.md.
TEST(SlowMatch, MeanRegretsAgreeWithAnIndependentSimulation) {
  struct Case {
    const char* game;
    Learner player;
    const char* opponent;
    Noise noise;
    Regret regret;
    double mean;
    double error;
  };
  for (const Case& known : std::vector<Case>{
           {mixed, exp3(), "best-response", Noise::bernoulli, Regret::nash, 11.26, 0.22},
           {mixed, exp3(), "best-response", Noise::bernoulli, Regret::row, 18.3, 0.5},
           {mixed, exp3(), nullptr, Noise::bernoulli, Regret::row, 5.7, 0.8},
           {mixed, exp3(), nullptr, Noise::bernoulli, Regret::column, 26.4, 0.6},
           {pure, exp3(), "column-1", Noise::bernoulli, Regret::row, 45.97, 0.23},
           {pure, exp3_ix(), "uniform", Noise::bernoulli, Regret::row, 44.83, 0.23},
           {rps, exp3_ix(), "best-response", Noise::none, Regret::nash, 35.2, 0.7},
           {rps, tsallis(), "best-response", Noise::signs, Regret::nash, 91.2, 0.7},
           {pure, tsallis(), "column-1", Noise::signs, Regret::row, 51.6, 0.5},
           {mixed, maximin_ucb(), "best-response", Noise::signs, Regret::maximin, 56.64, 0.31},
           {mixed, matrix_ucb(), "best-response", Noise::gaussian, Regret::nash, 10.95, 0.25},
           {mixed, exp3(), "matrix-ucb", Noise::gaussian, Regret::column, 61.3, 1.2}}) {
    const Setting setting = facing(known.game, known.opponent, known.noise, 2000);
    const auto [mean, error] = mean_regret(known.player, known.regret, setting, {.runs = 3000});
    EXPECT_NEAR(to_double(mean), known.mean, 4 * std::sqrt(2) * known.error) << known.player.name;
    EXPECT_NEAR(to_double(error), known.error, 0.15 * known.error) << known.player.name;
  }
}

// Ito, Luo, Tsuchiya and Wu (2025) fit e^1.9364·T^0.3799 to a geometric mean, with d = 3/∛T.
TEST(SlowMatch, TsallisAgainstItselfIsNearThePublishedFit) {
  const Setting setting = facing("[[0, -0.06], [-0.98, -0.04]]", nullptr, Noise::signs, 125'000);
  EXPECT_NEAR(to_double(simulate(tsallis(), setting, {.runs = 512}).external), 599, 0.15 * 599);
}

TEST(Match, ShowsEachPlayerOnlyWhatItsSightAllows) {
  for (const Sight sight : {Sight::payoff, Sight::other_action, Sight::everything}) {
    std::vector<Feedback> seen;
    const Learner column = scripted(
        [](Choice& choice) { choice.action = 2; }, sight,
        [&](const Feedback& feedback) { seen.push_back(feedback); },
        [&](const Seat& seat) {
          EXPECT_EQ(std::tuple(seat.actions, seat.other_actions, seat.lowest, seat.highest),
                    std::tuple(3U, 2U, -1.0, 0.0));
          ASSERT_EQ(seat.payoffs != nullptr, sight == Sight::everything);
          if (seat.payoffs == nullptr) return;
          EXPECT_EQ(*seat.payoffs, (Matrix<double>{{0, -0.5}, {0, 0}, {0, -1}}));
        });
    plays_in(match(mixing({0, 1}), column),
             facing("[[0, 0, 0], [0.5, 0, 1]]", nullptr, Noise::bernoulli));
    ASSERT_EQ(seen.size(), 10);
    EXPECT_EQ(std::pair(seen[0].action, seen[0].payoff), std::pair(std::size_t{2}, -1.0));
    EXPECT_EQ(seen[0].other_action, sight == Sight::payoff ? std::nullopt : std::optional(1U));
  }
}

TEST(Match, TheFixedOpponentsPlayTheirStrategies) {
  const auto second_column = [](const char* opponent) {
    const Setting setting = facing("[[3, 0], [0, 1]]", opponent, Noise::none, 100'000);
    return to_double(plays_in(mixing({1, 0}), setting)[{0, 1}]);
  };
  EXPECT_NEAR(second_column("uniform"), 50'000, 800);
  EXPECT_NEAR(second_column("equilibrium"), 75'000, 800);
  EXPECT_EQ(second_column("column-1"), 0);
  EXPECT_EQ(second_column("column-2"), 100'000);
  EXPECT_EQ(second_column("best-response"), 100'000);
}

// In doubles, 0.1 + 0.2 exceeds 0.3.
TEST(Match, RoundingDoesNotBreakTheTiesOfABestResponse) {
  const Matrix<Rational> plays =
      plays_in(mixing({0.5, 0.5}), facing("[[0.1, 0.3], [0.2, 0]]", "best-response"));
  EXPECT_EQ((plays[{0, 0}] + plays[{1, 0}]), 10);
}

// Both rows start at U = 1. The first then has √(4 ln 3 + 2 ln 2) = 2.4, and after two plays 1.8.
TEST(Match, MaximinUcbTakesTheFirstOfEqualRows) {
  EXPECT_EQ(plays_in(maximin_ucb(), facing("[[0], [1]]", nullptr, Noise::none, 3)),
            (Matrix<Rational>{{3}, {0}}));
}

TEST(Match, BadChoicesNameThePlayerAndTheRound) {
  const auto expect_error = [](const Learner& player, const char* message) {
    for (const Learner& learner : {match(player, exp3()), match(exp3(), player)}) {
      EXPECT_THAT([&] { plays_in(learner, facing(pure, nullptr)); },
                  ThrowsMessage<std::logic_error>(HasSubstr(message)));
    }
  };
  expect_error(mixing({1.5, -0.5}), "in round 1, mine gave action 1 the probability -0.5");
  expect_error(mixing({std::numeric_limits<double>::quiet_NaN(), 1}),
               "action 0 the probability nan");
  expect_error(mixing({0.5, 0.4}), "mine gave probabilities that sum to 0.9, not 1");
  expect_error(mixing({0.5, 0.25, 0.25}), "mine gave 3 probabilities for 2 actions");
  expect_error(scripted([](Choice&) {}), "sum to 0,");
  expect_error(
      scripted([next = std::size_t{0}](Choice& choice) mutable { choice.action = next++; }),
      "in round 3, mine chose action 2, but its actions are 0 to 1");
}

TEST(Match, AFailureSaysWhichSideAndWhatItWasGiven) {
  const Learner for_coins = scripted([](Choice& choice) { choice.action = 0; }, Sight::payoff,
                                     [](const Feedback& seen) {
                                       if (seen.payoff < 0) throw std::domain_error("no coin");
                                     });
  EXPECT_THAT([&] { plays_in(for_coins, facing("[[1, 1], [1, 1]]", nullptr, Noise::bernoulli)); },
              ThrowsMessage<std::domain_error>(testing::StrEq(
                  "no coin; mine held the columns, as a second copy of itself, and so saw each "
                  "payoff negated. It was told to expect payoffs from -1 to 0, and was last given "
                  "-1, in round 1")));
  EXPECT_EQ(plays_in(for_coins, facing("[[1], [1]]", nullptr, Noise::bernoulli)),
            (Matrix<Rational>{{10}, {0}}));

  struct Own : std::runtime_error {
    using runtime_error::runtime_error;
  };
  EXPECT_THROW(plays_in(scripted([](Choice&) { throw Own("mine"); }), facing(pure, nullptr)), Own);
}

// The counts are those of a release that made both players.
TEST(Match, ASideWithOneActionTakesTheDrawsThatItsPlayerWould) {
  const auto first = [](const Learner& player, const char* game, const char* opponent) {
    return plays_in(player, facing(game, opponent, Noise::gaussian, 1000))[{0, 0}];
  };
  EXPECT_EQ(first(exp3(), "[[0], [0.1]]", nullptr), 616);
  EXPECT_EQ(first(exp3(), "[[0], [0.1]]", "best-response"), 397);
  EXPECT_EQ(first(maximin_ucb(), "[[0], [0.1]]", nullptr), 262);
  EXPECT_EQ(first(matrix_ucb(), "[[0, 0.1]]", "exp3"), 355);
}

// A payoff is nothing beside either scale, so in exact arithmetic the two hardly differ.
TEST(Match, TheGreatestScaleChangesNoPlay) {
  for (const Learner& player : {exp3(), exp3_ix(), tsallis(), matrix_ucb(), maximin_ucb()}) {
    const auto at_scale = [&](int power) {
      Setting setting = facing(pure, "uniform", Noise::gaussian, 200);
      setting.tuning.scale = Integer(1) << power;
      return plays_in(player, setting);
    };
    EXPECT_EQ(at_scale(1023), at_scale(100)) << player.name;
  }
}

TEST(Match, LossesThatOverflowAreRefused) {
  Setting setting = facing("[[1e10, 2e10], [0, 1e10]]", "uniform");
  setting.tuning.scale = 1 / power_of_ten(300);
  for (const Learner& player : {exp3(), exp3_ix(), tsallis()}) {
    EXPECT_THAT([&] { plays_in(player, setting); },
                ThrowsMessage<std::exception>(HasSubstr("overflow; try a larger scale")));
  }
}

TEST(Match, RefusesAnOpponentThatCannotPlay) {
  const auto expect_error = [](const Learner& learner, const char* opponent, const char* message) {
    EXPECT_THAT([&] { plays_in(learner, facing(pure, opponent)); },
                ThrowsMessage<InputError>(HasSubstr(message)));
  };
  expect_error(ae(), "uniform", "ae moves both sides");
  expect_error(exp3(), "ae", "ae moves both sides");
  expect_error(exp3(), "column-3", "only 2 columns");
  expect_error(exp3(), "column-0", "columns count from 1");
  expect_error(exp3(), "unifrom", "uniform");
  expect_error(exp3(), "any", "name one");
  expect_error(scripted([](Choice&) {}, Sight::everything), "uniform", "only be an opponent");
  EXPECT_THROW(match(exp3(), etc()), InputError);
  const Task task{{2, 2}, 10, {.opponent = "best-response"}};
  EXPECT_THAT(
      [&] {
        learn(
            exp3(), [](auto, auto) { return 0.0; }, task, 1);
      },
      ThrowsMessage<InputError>(HasSubstr("needs the true payoffs")));
}

TEST(Match, APlayerMayReferToItsSeat) {
  const Seat* kept = nullptr;
  const Learner last =
      scripted([&](Choice& choice) { choice.action = kept->actions - 1; }, Sight::payoff,
               [](const Feedback&) {}, [&](const Seat& seat) { kept = &seat; });
  EXPECT_EQ(plays_in(last, facing("[[0], [1], [2]]", "uniform")),
            (Matrix<Rational>{{0}, {0}, {10}}));
}

TEST(Match, EachPlayerOfEachRunHasItsOwnStream) {
  std::set<double> draws;
  const Learner learner =
      scripted([](Choice& choice) { choice.action = 0; }, Sight::payoff, [](const Feedback&) {},
               [&](Seat seat) { draws.insert(seat.random.uniform()); });
  for (const Seed seed : {1, 2, 3}) simulate(learner, facing(pure, nullptr), {1, seed});
  EXPECT_EQ(draws.size(), 6);
}

}  // namespace
}  // namespace saddle::players
