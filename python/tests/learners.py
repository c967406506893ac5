"""In a module of their own, so that other processes can import them."""

import os
from pathlib import Path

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
