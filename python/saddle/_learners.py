"""Learners written in Python: their two forms, and the names that the engine knows them by."""

import copy
import functools
from collections.abc import Callable, Sequence
from typing import Any, Protocol, SupportsIndex

from saddle import _core

Start = Callable[[_core.Bandit], object]


class Player(Protocol):
    """A learner that plays one round at a time.

    Pass a class, and each run makes `YourClass(bandit)`. Pass an instance, and each run plays a
    deep copy of it, after `start(bandit)` if it has that method.
    """

    def choose(self) -> Sequence[SupportsIndex]:
        """Return the (row, column) to play, counted from 0."""

    def observe(self, pair: Any, payoff: float, /) -> object:
        """Be told the noisy payoff of the pair just chosen."""


Algorithm = str | Start | Player


def _fresh_copy(player: Player, bandit: _core.Bandit) -> Player:
    player = copy.deepcopy(player)
    if hasattr(player, "start"):
        player.start(bandit)
    return player


def _attribute(learner: object, name: str) -> object:
    """Looks through functools.partial."""
    if isinstance(learner, functools.partial) and not hasattr(learner, name):
        return _attribute(learner.func, name)
    return getattr(learner, name, None)


def _start_of(learner: Any) -> Start:
    is_player = isinstance(learner, type) or hasattr(learner, "choose") or not callable(learner)
    if is_player and not (hasattr(learner, "choose") and hasattr(learner, "observe")):
        raise TypeError(
            "an algorithm is a name, a function of the bandit, or has choose() and "
            f"observe(pair, payoff); {learner!r:.80} is none of these"
        )
    if is_player and not isinstance(learner, type):
        return functools.partial(_fresh_copy, learner)
    start: Start = learner
    return start


class PythonLearners:
    """The Python learners of one call."""

    def __init__(self) -> None:
        self.starts: dict[str, Start] = {}
        self.in_batches: dict[str, bool] = {}

    def name(self, learner: object) -> str:
        """Take the learner in, under a name that no other has."""
        if isinstance(learner, str):
            return learner
        start = _start_of(learner)
        names = _attribute(learner, "name"), _attribute(learner, "__name__"), type(learner).__name__
        own = next(name for name in names if isinstance(name, str) and name.strip())
        own = own.replace(",", ";").strip()  # commas part the items of a list
        name, number = own, 1
        while name in self.starts or name in _core.learner_names():
            number += 1
            name = f"{own}#{number}"
        self.starts[name] = start
        self.in_batches[name] = bool(_attribute(learner, "plays_in_batches"))
        return name
