"""In a module of their own, so that other processes can import them."""

import math
import os
import random
from pathlib import Path

import numpy as np

GAME = [[0, 0.5], [-0.5, -0.2]]


class Wanderer:
    """Moves at random after a bad payoff, so its plays depend on both random streams."""

    def __init__(self, bandit):
        self.rng, self.pairs, self.pair = bandit.rng, bandit.pairs, (0, 0)

    def choose(self):
        return self.pair

    def observe(self, pair, payoff):
        if payoff < -1:
            self.pair = self.pairs[self.rng.integers(len(self.pairs))]


def explore_then_commit(bandit, k=10):
    bandit.explore(k)
    estimates = bandit.estimates
    bandit.commit((estimates.min(axis=1).argmax(), estimates.max(axis=0).argmin()))


def stubborn(bandit):
    bandit.commit((0, 0))


def faulty(bandit):
    raise KeyError("my own mistake")


def dies_once(bandit, marker, parent):
    """Ends the first worker process that runs it."""
    if os.getpid() != parent:
        try:
            Path(marker).touch(exist_ok=False)
        except FileExistsError:
            pass
        else:
            os._exit(1)
    explore_then_commit(bandit)


class Coin:
    """Picks a row at random in every round, with the generator that it is given."""

    def __init__(self, generator):
        self.parts = [{"generator": generator}]

    def choose(self):
        return int(self.parts[0]["generator"].random() < 0.5), 0

    def observe(self, pair, payoff):
        pass


class SeedsItsOwn(Coin):
    def __init__(self, bandit):
        super().__init__(random.Random(42))


class SeedsTheGlobal(Coin):
    def __init__(self, bandit):
        np.random.seed(42)
        super().__init__(np.random)


def tosses(bandit, draw):
    while bandit.rounds_left:
        bandit.play((int(draw() < 0.5), 0))


def with_numpys_global(bandit):
    tosses(bandit, np.random.random)


def with_pythons_global(bandit):
    tosses(bandit, random.random)


MODULES_OWN = np.random.default_rng()


def with_modules_own(bandit):
    tosses(bandit, MODULES_OWN.random)


class Tosser:
    """Holds one side, and draws from a generator of its own."""

    def __init__(self, seat):
        self.actions, self.rng = seat.actions, np.random.default_rng()

    def act(self):
        return self.rng.integers(self.actions)

    def observe(self, action, payoff):
        pass


class Spawns(Coin):
    """Draws from a child of its generator, which it makes at its first play."""

    child = None

    def choose(self):
        self.child = self.child or np.random.default_rng(self.parts[0]["generator"].spawn(1)[0])
        return int(self.child.random() < 0.5), 0


class Thompson:
    """For coins, on the rows."""

    def __init__(self, seat):
        self.rng, self.counts = seat.rng, np.ones((2, seat.actions))

    def act(self):
        return self.rng.beta(self.counts[1], self.counts[0]).argmax()

    def observe(self, action, payoff):
        if payoff not in (0, 1):
            raise ValueError("that is no coin")
        self.counts[int(payoff), action] += 1


def wasteful(bandit, waste):
    """Plays the last row so often, and then the first."""
    bandit.play((bandit.shape[0] - 1, 0), min(waste, bandit.horizon))
    bandit.commit((0, 0))


def ridge(bandit, k=10, lam=0.75):
    """Its keywords have the names of the built-in claims' parameters."""
    wasteful(bandit, int(lam * bandit.horizon) + k)


class Late:
    """Holds one side. It plays its last action in so many rounds, and then its first."""

    def __init__(self, seat, waste=1):
        self.last, self.left = seat.actions - 1, waste

    def act(self):
        return self.last if self.left > 0 else 0

    def observe(self, action, payoff):
        self.left -= 1


def scaled(bandit, rho):
    """Explores each of two rows ρT^(2/3) times, and commits."""
    explore_then_commit(
        bandit, min(math.ceil(rho * bandit.horizon ** (2 / 3)), bandit.horizon // 2)
    )


scaled.plays_in_batches = True
