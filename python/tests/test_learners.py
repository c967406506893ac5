import contextlib
import functools
import itertools
import pickle
import re
import threading
import traceback
from types import SimpleNamespace

import numpy as np
import pytest
from learners import GAME, Wanderer, explore_then_commit, faulty, stubborn

import saddle

SETTING = {"sigma": 1, "horizon": 100}
USES = {
    "simulate": lambda learner: saddle.simulate(GAME, algorithm=learner, **SETTING),
    "check": lambda learner: saddle.check(GAME, algorithm=learner, bound="9", **SETTING),
    "check, decided without runs": lambda learner: saddle.check(
        GAME, algorithm=learner, bound="1e9", **SETTING
    ),
    "search": lambda learner: saddle.search(algorithm=learner, bound="9"),
    "table": lambda learner: saddle.table(GAME, algorithm=["ae", learner], **SETTING),
}


def simulated(learner, **keywords):
    return saddle.simulate(GAME, algorithm=learner, **{**SETTING, "runs": 20, **keywords})


@pytest.mark.parametrize("noise", ["gaussian", "rademacher"])
def test_a_function_can_match_a_built_in_learner_run_for_run(noise):
    mine = simulated(functools.partial(explore_then_commit, k=7), noise=noise, runs=500)
    built_in = simulated("etc", k=7, noise=noise, runs=500)
    assert (mine.algorithm, mine.plays) == ("explore_then_commit", built_in.plays)


def test_the_two_forms_see_the_same_payoffs():
    def by_hand(bandit):
        player = Wanderer(bandit)
        while bandit.rounds_left:
            player.observe(player.choose(), bandit.play(player.choose()))

    assert simulated(by_hand).regret == simulated(Wanderer).regret


def test_each_run_plays_a_fresh_copy_of_an_instance():
    class Listed:
        def __init__(self, script):
            self.script = script

        def start(self, bandit):
            self.script += [[0, 0]] * (bandit.horizon - len(self.script))

        def choose(self):
            return self.script.pop()

        def observe(self, pair, payoff):
            assert payoff == GAME[pair[0]][pair[1]]

    player = Listed([np.array([1, 0])] * 3)
    assert simulated(player, noise="none").plays == ((97, 0), (3, 0))
    assert len(player.script) == 3


def test_the_bandit_tells_what_was_played():
    def learner(bandit):
        assert (bandit.shape, bandit.horizon, bandit.sigma) == ((2, 2), 100, 0.25)
        assert bandit.play((0, 1), 1e1) == 5
        assert bandit.play((1, 1), times=0) == 0
        bandit.explore()
        assert bandit.plays.tolist() == [[1, 11], [1, 1]]
        assert bandit.estimates.tolist() == GAME
        assert bandit.rounds_left == 86
        bandit.commit(bandit.pairs[2])

    assert simulated(learner, noise="none", sigma=0.25).plays == ((1, 11), (87, 1))


def test_the_generator_repeats_and_differs_between_runs():
    def draws(seed):
        seen = []
        simulated(lambda bandit: (stubborn(bandit), seen.append(bandit.rng.random())), seed=seed)
        return seen

    assert draws(1) == draws(1)
    assert len({*draws(1), *draws(2)}) == 40


def test_it_runs_on_the_calling_thread_alone():
    threads = set()
    simulated(lambda bandit: (threads.add(threading.get_ident()), stubborn(bandit)), runs=5000)
    assert threads == {threading.get_ident()}


def test_check_search_and_table_take_both_forms():
    for learner in Wanderer, explore_then_commit:
        assert saddle.check(GAME, algorithm=learner, bound="0.5", **SETTING).verdict == "refuted"
        found = saddle.search(algorithm=learner, bound="0", horizon=100)
        witness = found.witness
        assert witness.replay(algorithm=learner).regret == witness.check.regret
        assert pickle.loads(pickle.dumps(witness)).replay().regret == witness.check.regret
        assert "saddle check" not in repr(found) + repr(witness) + found._repr_html_()
    table = saddle.table(GAME, algorithm=[Wanderer, "ae", explore_then_commit], runs=20, **SETTING)
    alone = map(simulated, [Wanderer, "ae", explore_then_commit])
    assert [row.mean for row in table.rows] == [each.regret.gap.mean for each in alone]


def test_a_result_pickles_though_its_learner_does_not():
    found = saddle.search(algorithm=lambda bandit: stubborn(bandit), bound="0")
    assert found.witness.replay().verdict == "refuted"
    with pytest.raises(ValueError, match="pass it again"):
        pickle.loads(pickle.dumps(found)).witness.replay()


def test_an_exception_names_the_game():
    with pytest.raises(KeyError) as caught:
        saddle.search(algorithm=faulty, bound="9", sigma=2, horizon=50)
    assert re.fullmatch(r"in run 0 .*, on \[\[.*\]\], σ = 2, T = 50", caught.value.__notes__[0])


def test_a_slow_learners_time_is_forecast_at_its_own_pace(monkeypatch):
    clock = itertools.count(step=6)  # so that every block seems to take six seconds
    monkeypatch.setattr("saddle._blocks.time", SimpleNamespace(perf_counter=clock.__next__))
    with pytest.warns(saddle.SaddleWarning, match="takes 6 s, so these 200 need about 20 min"):
        simulated(stubborn, runs=200)


def test_learners_of_one_name_stay_apart():
    def ucb(bandit):
        bandit.commit((1, 0))

    learners = [ucb, "ucb", lambda bandit: stubborn(bandit), lambda bandit: ucb(bandit)]
    rows = saddle.table(GAME, algorithm=learners, runs=1, **SETTING).rows
    assert [row.algorithm for row in rows] == ["ucb#2", "ucb", "<lambda>", "<lambda>#2"]
    assert [rows[index].mean for index in (0, 2, 3)] == [50, 0, 50]


def test_batches_open_long_horizons_to_the_search():
    horizons = set()

    def learner(bandit):
        horizons.add(bandit.horizon)
        stubborn(bandit)

    learner.plays_in_batches = True
    saddle.search(algorithm=learner, bound="T*sum(gap)", games=30)
    assert max(horizons) > 10_000


@pytest.mark.filterwarnings("ignore:this may draw")
def test_a_long_run_is_only_begun_where_no_runs_are_needed():
    def dogged(bandit):
        while bandit.rounds_left:
            with contextlib.suppress(Exception):
                bandit.play((0, 0))

    assert saddle.check(GAME, algorithm=dogged, bound="9*T", sigma=1, horizon=1e10).runs == 0


@pytest.mark.parametrize("use", USES)
def test_its_exception_arrives_with_its_traceback(use):
    with pytest.raises(KeyError, match="my own mistake") as caught:
        USES[use](faulty)
    assert traceback.extract_tb(caught.tb)[-1].name == "faulty"


@pytest.mark.parametrize(
    ("learner", "error", "message"),
    [
        (lambda bandit: bandit.play((0, 2)), IndexError, "outside the 2×2 game"),
        (lambda bandit: bandit.commit((-1, 0)), IndexError, "outside"),
        (lambda bandit: bandit.play((2**70, 0)), IndexError, "outside"),
        (lambda bandit: bandit.play(0, 1), TypeError, "a pair is two integers"),
        (lambda bandit: bandit.play((0.5, 1)), TypeError, "a pair is two integers"),
        (lambda bandit: bandit.play((0, 0), 101), ValueError, "past the horizon"),
        (lambda bandit: bandit.play((0, 0), 10**30), ValueError, "past the horizon"),
        (lambda bandit: (stubborn(bandit), bandit.play((0, 0))), ValueError, "past the horizon"),
        (lambda bandit: bandit.explore(26), ValueError, "past the horizon"),
        (lambda bandit: bandit.play((0, 0), -1), ValueError, "whole number"),
        (lambda bandit: bandit.play((0, 0), 2.5), ValueError, "whole number"),
        (lambda bandit: bandit.play((0, 0), 99), RuntimeError, "before the horizon"),
    ],
)
@pytest.mark.parametrize("use", ["simulate", "table"])
def test_a_wrong_play_is_an_error(use, learner, error, message):
    with pytest.raises(error, match=message):
        USES[use](learner)


def test_a_search_says_how_to_keep_horizons_long():
    with pytest.raises(ValueError, match="min_horizon"):
        saddle.search(algorithm=explore_then_commit, bound="0", rows=2, columns=2)
    assert saddle.search(algorithm=explore_then_commit, bound="0", min_horizon=40).witness


def test_a_bandit_that_is_kept_is_closed():
    kept = []
    simulated(lambda bandit: (kept.append(bandit), stubborn(bandit)))
    with pytest.raises(RuntimeError, match="run is over"):
        kept[0].play((0, 0))
