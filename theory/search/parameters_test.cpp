// Parameters through the public interface, as docs/parameters.md shows it.
#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"
#include "saddle/players/player.hpp"
#include "saddle/simulation/simulate.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle::parameters_test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

// It plays the second row in a share of the rounds, and so loses ⌊share·T⌋Δ.
Learner lavish(std::optional<Expression> usual = {}) {
  const auto prepare = [](const Task& task) {
    const auto plays =
        static_cast<Count>(task.parameters.at("share") * static_cast<double>(task.horizon));
    return Policy{[plays](Bandit& bandit) {
      Matrix<Count> counts(bandit.pairs());
      counts[{1, 0}] = plays;
      bandit.explore(counts);
      return bandit.commit({0, 0});
    }};
  };
  return {.name = "lavish",
          .prepare = prepare,
          .traits = {.is_deterministic = true, .plays_in_batches = true},
          .parameters = {{.name = "share", .default_value = std::move(usual)}}};
}

Setting two_rows(const char* values) {
  return {parse_game("[[0], [-2]]"),
          1,
          100,
          {.parameters = *values == 0 ? Parameters() : parse_parameters(values)},
          Noise::none};
}

TEST(OwnParameter, IsGivenOrElseHasItsDefault) {
  const Bound bound = typed_bound("T*share", lavish(Rational(1) / 4));
  EXPECT_EQ(check(bound, two_rows("")).regret.lower(), 50);
  const Check given = check(bound, two_rows("share = 1/m"));
  EXPECT_EQ(given.regret.lower(), 100);
  EXPECT_EQ(given.bound.upper(), 50);
  EXPECT_EQ(parameter_value("share", two_rows("share = 2*a; a = 1/T")).lower(), Rational(1) / 50);
}

TEST(OwnParameter, MustHaveAValueAndAUse) {
  const Bound bound = typed_bound("T", lavish());
  EXPECT_THAT([&] { check(bound, two_rows("")); },
              ThrowsMessage<InputError>(HasSubstr("lavish needs share")));
  EXPECT_THAT([&] { check(bound, two_rows("share = 0; shape = 1")); },
              ThrowsMessage<InputError>(HasSubstr("nothing uses the parameter shape")));
}

TEST(OwnParameter, IsSearchedWithAFamily) {
  const SearchOptions options{.space = {.noise = Noise::none, .payoff = Family("[[0], [-d]]")}};
  const auto witness = [&](const std::string& bound) {
    return search(typed_bound("for 0 < share < 1; for d > 0; " + bound, lavish()), options).witness;
  };
  const Setting found = witness("0.999*T*d").value().setting;
  EXPECT_GT(parameter_value("share", found).lower(), Rational(999) / 1000);
  EXPECT_EQ(inline_text(found.game), "[[0],[-1]]");
  EXPECT_FALSE(witness("(share*T + 1)*d"));
}

struct Fixed : players::Player {
  explicit Fixed(const players::Seat& seat)
      : action(static_cast<std::size_t>(seat.parameters.at("a"))) {}
  void choose(players::Choice& choice) override { choice.action = action; }
  std::size_t action;
};

TEST(OwnParameter, ReachesThePlayerAndItsOpponent) {
  const Learner fixed = players::make_player<Fixed>("fixed", players::Sight::payoff, {{"a"}});
  const Setting setting{
      parse_game("[[0, 0], [0, -3]]"), 1, 10, {.parameters = {{"a", 1}}}, Noise::none};
  EXPECT_EQ(check(typed_bound("a", fixed, Regret::row), setting).sample.value().mean, 30);
}

}  // namespace
}  // namespace saddle::parameters_test
