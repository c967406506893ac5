import functools
import math
import pickle

import numpy as np
import pytest
from learners import Thompson, Tosser

import saddle

PURE = [[0.5, 0.7], [0.3, 0.6]]
QUICK = {"sigma": 1, "horizon": 10, "noise": "none"}


class Exp3:
    def __init__(self, seat):
        self.low, self.high = seat.payoff_range
        self.rate = math.sqrt(2 * math.log(seat.actions) / (seat.actions * seat.horizon))
        self.losses = [0.0] * seat.actions

    def act(self):
        weights = [math.exp(-self.rate * (loss - min(self.losses))) for loss in self.losses]
        self.chances = [weight / sum(weights) for weight in weights]
        return self.chances

    def observe(self, action, payoff):
        self.losses[action] += (self.high - payoff) / (self.high - self.low) / self.chances[action]


class Always:
    def __init__(self, choice):
        self.choice = choice

    def act(self):
        return self.choice

    def observe(self, action, payoff):
        pass


class Reply:
    sees = "everything"

    def __init__(self, seat):
        self.payoffs = seat.payoffs

    def act(self, chances):
        return (self.payoffs @ chances).argmax()

    def observe(self, action, payoff, other_action):
        assert payoff == self.payoffs[action, other_action]


@pytest.mark.parametrize("noise", ["gaussian", "bernoulli"])
def test_a_player_plays_either_side_as_the_built_in_one_does(noise):
    plays = functools.partial(saddle.simulate, PURE, sigma=1, horizon=50, runs=20, noise=noise)
    expected = plays(algorithm="exp3").plays
    assert plays(algorithm=Exp3).plays == expected
    assert plays(algorithm="exp3", opponent=Exp3).plays == expected
    assert plays(algorithm=Exp3, opponent="exp3").plays == expected


def test_an_opponent_may_see_everything():
    game = [[0.9, 0.2, 0.5], [0.1, 0.55, 0.5]]
    with pytest.warns(saddle.SaddleWarning, match="no saddle point"):
        own, ours = (
            saddle.simulate(game, algorithm="exp3", opponent=each, runs=50, **QUICK)
            for each in (Reply, "best-response")
        )
    assert (own.plays, own.opponent) == (ours.plays, "Reply")
    with pytest.raises(ValueError, match="only be an opponent"):
        saddle.simulate(PURE, algorithm=Reply, **QUICK)


@pytest.mark.parametrize("choice", [1, np.int8(1), np.array(1), (0, 1), np.float32([0, 1])])
def test_a_choice_is_an_action_or_probabilities(choice):
    assert saddle.simulate(PURE, algorithm=Always(choice), runs=1, **QUICK).plays[1][1] == 10


@pytest.mark.parametrize(
    ("choice", "error", "message"),
    [
        (2, IndexError, "chose action 2"),
        (-1, IndexError, "chose action -1"),
        ([1.5, -0.5], ValueError, "gave action 1 the probability -0.5"),
        ([math.nan, 1], ValueError, "gave action 0 the probability nan"),
        ([0.5, 0.4], ValueError, "gave probabilities that sum to 0.9"),
        ([1], ValueError, "gave 1 probabilities for 2 actions"),
        (None, TypeError, "gave None, which is neither"),
        (0.5, TypeError, "gave 0.5, which is neither"),
        ("01", TypeError, "gave '01', which is neither"),
        ({0: 0.5, 1: 0.5}, TypeError, "gave .*, which is neither"),
    ],
)
def test_a_bad_choice_names_the_player_and_the_round(choice, error, message):
    for sides in ({"algorithm": Always(choice)}, {"algorithm": "exp3", "opponent": Always(choice)}):
        with pytest.raises(error, match=f"in round 1, Always {message}"):
            saddle.simulate(PURE, **sides, **QUICK)


def test_two_copies_draw_independently():  # so each pair has a quarter of the plays
    call = functools.partial(saddle.simulate, PURE, algorithm=Tosser, runs=400, **QUICK)
    assert np.array(call().plays) == pytest.approx(2.5, abs=0.35)
    assert call() == call()


def test_any_includes_a_copy_of_the_player():
    checked = saddle.check(
        PURE, algorithm=Always(1), opponent="any", regret="row", bound=1.5, **QUICK
    )
    assert (checked.verdict, checked.opponent) == ("refuted", "best-response")
    assert checked.by_opponent["Always"].verdict == "holds"  # ten rounds cost 0.1 each
    assert "must give the probabilities" in checked.text


def test_a_witness_keeps_its_opponent():
    opponent = Always(0)
    opponent.name = "the first, 'always'"
    found = saddle.search(algorithm="exp3", opponent=opponent, regret="row", bound=0, horizon=20)
    again = pickle.loads(pickle.dumps(found)).witness.replay()
    assert (again.verdict, again.opponent) == ("refuted", "the first; 'always'")
    assert again.regret == found.witness.check.regret


def test_a_table_takes_several_opponents():
    table = saddle.table(
        PURE, algorithm=Always(1), opponent=["column-1", Always(1)], regret="row", runs=2, **QUICK
    )
    assert [(row.opponent, row.mean) for row in table.rows] == [("column-1", 2), ("Always#2", 1)]
    labels = table.plot().axes[0].get_legend_handles_labels()[1]
    assert labels == ["Always against column-1", "Always against Always#2"]


def test_a_learner_of_both_sides_keeps_a_players_name_and_has_no_opponent():
    def exp3(bandit):
        bandit.commit((1, 1))

    result = saddle.simulate(PURE, algorithm=exp3, runs=1, **QUICK)
    assert (result.algorithm, result.opponent, result.plays[1][1]) == ("exp3", None, 10)
    rows = saddle.table(PURE, algorithm=[exp3, "exp3"], runs=2, **QUICK).rows
    assert [row.algorithm for row in rows] == ["exp3#2", "exp3"]
    for algorithm, opponent in ((exp3, "uniform"), (Tosser, lambda bandit: exp3(bandit))):
        with pytest.raises(ValueError, match="moves both sides"):
            saddle.simulate(PURE, algorithm=algorithm, opponent=opponent, **QUICK)


def test_a_side_with_one_action_needs_no_player():
    coins = {"noise": "bernoulli", "sigma": 0.5, "horizon": 2, "runs": 800}
    # The first row has the chance 1/2 in round 1, and after either outcome 2/3 in round 2.
    plays = saddle.simulate([[1], [0]], algorithm=Thompson, **coins).plays
    assert plays[0][0] == pytest.approx(7 / 6, abs=0.09)
    assert saddle.simulate([[0, 1]], algorithm=Always(5), opponent="column-2", **coins).plays == (
        (0, 2),
    )


def test_a_failure_says_which_side_and_what_it_was_given():
    with pytest.raises(ValueError, match="that is no coin") as caught:
        saddle.simulate([[1, 1], [1, 1]], algorithm=Thompson, noise="bernoulli", sigma=1, horizon=9)
    assert caught.value.__notes__[0] == (
        "Thompson held the columns, as a second copy of itself, and so saw each payoff negated. "
        "It was told to expect payoffs from -1 to 0, and was last given -1, in round 1"
    )
    with pytest.raises(TypeError, match="Always held the columns, and so"):
        saddle.simulate(PURE, algorithm="exp3", opponent=Always(None), **QUICK)
