"""A learner that picks one of the rows of [[1], [0]] at random, 100 times, has a binomial regret:
its mean is 50 and its standard deviation 5."""

import functools
import hashlib
import random
import sys
import types
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import learners
import numpy as np
import pytest
from learners import Coin, tosses

import saddle

ROWS = [[1], [0]]
SETTING = {"sigma": 1, "horizon": 100}
UNSEEDED = {
    "Generator": Coin(np.random.default_rng()),
    "RandomState": Coin(np.random.RandomState()),
    "RandomState on PCG64": Coin(np.random.RandomState(np.random.PCG64())),
    "numpy's global": learners.with_numpys_global,
    "random's global": learners.with_pythons_global,
    "a module's": learners.with_modules_own,
}
SEEDED = {
    "Generator": Coin(np.random.default_rng(1)),
    "Philox": Coin(np.random.Generator(np.random.Philox(1))),
    "RandomState": Coin(np.random.RandomState(1)),
    "Random": Coin(random.Random(1)),
    "an argument": functools.partial(tosses, draw=random.Random(1).random),
    "spawned": learners.Spawns(np.random.default_rng(1)),
    "spawned from a seed": learners.Spawns(np.random.SeedSequence(1)),
    "in the constructor": learners.SeedsItsOwn,
    "the global, in the constructor": learners.SeedsTheGlobal,
}


def gap_regret(learner, **keywords):
    return saddle.simulate(
        ROWS, algorithm=learner, **SETTING, **{"runs": 400, **keywords}
    ).regret.gap


def assert_independent_and_repeatable(learner):
    regret = gap_regret(learner)
    assert regret.mean == pytest.approx(50, abs=4 * 0.25)
    assert regret.standard_error == pytest.approx(0.25, rel=0.15)
    assert gap_regret(learner) == regret != gap_regret(learner, seed=2)
    for kind in ProcessPoolExecutor, ThreadPoolExecutor:
        with kind(4) as pool:
            assert gap_regret(learner, executor=pool, block=7) == regret


@pytest.mark.parametrize("name", UNSEEDED)
def test_each_run_has_its_own_stream(name):
    assert_independent_and_repeatable(UNSEEDED[name])


@pytest.mark.parametrize("name", SEEDED)
def test_a_seed_is_replaced_and_that_is_said_once(name):
    with pytest.warns(saddle.SaddleWarning, match="in place of any seed of yours") as caught:
        saddle.table(ROWS, algorithm=SEEDED[name], sigma=1, horizon=[50, 100], runs=20)
    assert len(caught) == 1
    with warnings.catch_warnings(action="ignore"):
        assert_independent_and_repeatable(SEEDED[name])


def test_one_draw_a_run_gets_the_right_verdicts():
    generator = np.random.default_rng()

    def commits_at_random(bandit):
        bandit.commit((generator.integers(2), 0))

    for bound, verdict in (75, "holds"), (25, "refuted"):
        check = saddle.check(ROWS, algorithm=commits_at_random, bound=str(bound), **SETTING)
        assert check.verdict == verdict


@pytest.mark.parametrize("fails", [False, True])
def test_the_callers_streams_are_put_back(fails):
    def learner(bandit):
        tosses(bandit, lambda: (random.random() + np.random.random() + own.random()) / 3)
        if fails:
            raise KeyError

    def draws_around(call):
        random.seed(5)
        np.random.seed(5)
        np.random.normal()  # which leaves a second one in store
        own.bit_generator.state = state
        call()
        return (
            random.random(),
            np.random.normal(),
            np.random.random(),
            own.random(),
            repr(own.bit_generator.seed_seq),
        )

    def call():
        with pytest.raises(KeyError) if fails else warnings.catch_warnings():
            gap_regret(learner, runs=9)

    own = np.random.default_rng()
    state = own.bit_generator.state
    expected = draws_around(lambda: None)
    assert draws_around(call) == expected


def congruential(bandit):
    state = 1
    while bandit.rounds_left:
        state = state * 48271 % (2**31 - 1)
        bandit.play((state % 2, 0))


def greedy_with_a_local_seed(bandit):
    generator = np.random.default_rng(0)
    while bandit.rounds_left:
        explores = generator.random() < 0.3
        bandit.play((generator.integers(2) if explores else bandit.estimates.argmax(), 0))


def seeds_the_global(bandit):
    random.seed(0)
    bandit.commit((random.randrange(2), 0))


class DrawsInItsConstructor(Coin):
    def __init__(self, bandit):
        self.generator = np.random.default_rng(0)
        self.row = self.generator.integers(2)

    def choose(self):
        return self.row, 0


class SeedsAtItsFirstPlay(Coin):
    def __init__(self, bandit):
        self.bandit, self.generator = bandit, None

    def choose(self):
        self.generator = self.generator or np.random.default_rng(0)
        explores = self.generator.random() < 0.3
        return self.generator.integers(2) if explores else self.bandit.estimates.argmax(), 0


@pytest.mark.parametrize(
    "learner",
    [
        congruential,
        greedy_with_a_local_seed,
        seeds_the_global,
        DrawsInItsConstructor,
        SeedsAtItsFirstPlay,
        lambda bandit: bandit.commit((np.random.default_rng(0).integers(2), 0)),
    ],
)
def test_randomness_out_of_reach_draws_a_warning(learner):
    with pytest.warns(saddle.SaddleWarning, match="look like copies") as caught:
        saddle.check(ROWS, algorithm=learner, bound="25", runs=64, **SETTING)
    assert len(caught) == 1


def in_turn(bandit):
    while bandit.rounds_left:
        bandit.play((bandit.rounds_left % 2, 0))


@pytest.mark.parametrize(
    ("learner", "mean"),
    [
        (in_turn, 50),
        (learners.stubborn, 0),
        (lambda bandit: tosses(bandit, np.random.default_rng().random), 50),
        (lambda bandit: tosses(bandit, random.SystemRandom().random), 50),
        (lambda bandit: tosses(bandit, random.Random(bandit.rng.random()).random), 50),
    ],
)
def test_a_sound_learner_draws_none(learner, mean):
    # Two of these have no seed. Their mean is off by so much once in 10²² tries.
    assert gap_regret(learner).mean == pytest.approx(mean, abs=2.5)


@pytest.mark.parametrize("kind", [list, tuple, lambda items: dict(enumerate(items))])
@pytest.mark.parametrize("place", [0, 4095, -1])
def test_a_generator_is_found_near_either_end_of_a_container(kind, place):
    items = [0] * 20_000
    items[place] = np.random.default_rng()
    held, firsts = kind(items), set()
    del items

    def learner(bandit):
        firsts.add(held[place % 20_000].random())
        bandit.commit((0, 0))

    for _ in range(2):  # the second call draws the same only if the generator is reseeded
        gap_regret(learner, runs=3)
    assert len(firsts) == 3


def bit_of(key):
    """A generator that nothing can recognise."""
    return hashlib.sha256(bytes([key])).digest()[0] % 2


def keyed(bandit):
    bandit.commit((bit_of(7) % bandit.shape[0], 0))


class KeyedPlayer:
    def act(self):
        return bit_of(7)

    def observe(self, action, payoff):
        pass


@pytest.mark.parametrize("shares", [False, True])
@pytest.mark.parametrize("side", ["both", "algorithm", "opponent"])
def test_no_verdict_rests_on_identical_runs_in_silence(side, shares, tmp_path):
    game = [[1, 2], [0, 1]]
    sides = {"algorithm": "exp3", "opponent": "uniform"}  # whose plays vary
    sides = {"algorithm": keyed} if side == "both" else sides | {side: KeyedPlayer()}
    own = {"mine": sides.get(side, keyed)}
    claim = {"bound": "T/4", "sigma": 1, "horizon": 20, "runs": 64}
    keys = claim | {key: each if isinstance(each, str) else "mine" for key, each in sides.items()}
    lines = [f"{key} = {value!r}" for key, value in keys.items()]
    paper = tmp_path / "draft.toml"
    paper.write_text("\n".join(["[[claim]]", "id = 'main'", "rows = 2", "columns = 2", *lines]))
    with ThreadPoolExecutor(2) as pool:
        for call in (
            functools.partial(saddle.check, game, **sides, **claim),
            functools.partial(saddle.table, game, **sides, **claim),
            functools.partial(saddle.search, rows=2, columns=2, games=2, **sides, **claim),
            functools.partial(saddle.audit, paper=paper, learners=own, games=2),
        ):
            with pytest.warns(RuntimeWarning, match="every run of .* made the same plays") as said:
                call(executor=pool if shares else None)
            assert len(said) == 1


def test_one_row_of_identical_runs_is_told_among_others():
    games = {"close": ROWS, "far apart": [[1e6], [0]]}
    call = {
        "algorithm": functools.partial(learners.explore_then_commit, k=1),
        "runs": 64,
        **SETTING,
    }
    with pytest.warns(RuntimeWarning, match="in 1 of the 2 settings"):
        saddle.table(games, **call)
    with warnings.catch_warnings(action="error"):
        saddle.table(ROWS, **call)


def test_another_librarys_key_is_told_though_the_noise_makes_runs_differ(monkeypatch):
    library = types.ModuleType("keys")  # as JAX is
    library.__file__ = "site-packages/keys/__init__.py"
    library.random = types.ModuleType("keys.random")
    library.random.bit = bit_of
    monkeypatch.setitem(sys.modules, "keys", library)

    def greedy(bandit, key=7):
        import keys

        bandit.explore()
        bandit.play((keys.random.bit(key), 0), 10)
        bandit.commit((bandit.estimates.argmax(), 0))

    with pytest.warns(saddle.SaddleWarning, match="uses keys.random, which saddle cannot reseed"):
        assert gap_regret(greedy, runs=64).standard_error > 0
    gap_regret(lambda bandit: greedy(bandit, bandit.rng.integers(256)), runs=64)
