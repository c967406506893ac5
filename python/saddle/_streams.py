"""Gives each run of a Python learner random streams of its own, since a verdict assumes that runs
are independent. Where that cannot be done, it gathers the signs of it."""

import contextlib
import hashlib
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any

from saddle import _core, _generators
from saddle._independence import WATCHED_PLAYS, WATCHED_RUNS, Signs
from saddle._learners import Start
from saddle._seat import Seat

SEEDING_NAMES = {"default_rng", "RandomState", "Random", "seed", "srand", "manual_seed", "PRNGKey"}

# The global generators serve one run at a time.
_turn = threading.RLock()
os.register_at_fork(after_in_child=lambda: globals().update(_turn=threading.RLock()))


def _digests(generators: list[Any]) -> set[bytes]:
    states = (pickle.dumps(_generators.state_of(generator)) for generator in generators)
    return {hashlib.blake2b(state, digest_size=16).digest() for state in states}


def _learners_locals() -> list[object]:
    """Those of the frames between the engine and a play. An object has none at that moment."""
    frame = sys._getframe(2)
    found: list[object] = []
    while frame.f_back and frame.f_globals.get("__package__") != __package__:
        found += frame.f_locals.values()
        frame = frame.f_back
    return found


class SeededLearner:
    """Starts the runs from `first` on, in order."""

    def __init__(self, start: Start, seed: int, first: int, side: str) -> None:
        """`side` keeps the streams of the two players of a match apart."""
        self.run = first - 1  # the one that is being played
        self.signs: list[Signs] = []
        self._start, self._seed = start, f"{side}{seed}"
        self._globals = _generators.global_generators()
        self._known: dict[int, object] = {id(each): each for each in self._globals}
        self._search = _generators.Search([start], True, self._known)
        self._known |= self._search.visited
        self._shared = self._globals + self._search.generators

    @contextlib.contextmanager
    def streams(self, meanwhile: Callable[[], object]) -> Iterator[None]:
        """Within it the generators are the runs'. Afterwards they are as the caller left them."""
        turn = _turn
        while not turn.acquire(timeout=0.05):
            meanwhile()
        try:
            with _generators.restored_afterwards(self._shared):
                yield
        finally:
            turn.release()

    def __call__(self, bandit: _core.Bandit | Seat) -> object:
        self.run += 1
        self._reseed(self._shared, "start")
        signs = self._watch(bandit) if self.run < WATCHED_RUNS else None
        player = self._start(bandit)
        if not hasattr(player, "choose") and not isinstance(bandit, Seat):
            return player
        held = self._not_from(bandit, _generators.Search([player], False, self._known).generators)
        if signs:
            signs.constructed = _digests(self._shared + held) if self.run < 2 else set()
            signs.may_hide_one &= not held
        self._reseed(self._shared + held, "play")  # the constructor may have seeded any of them
        return player

    def _reseed(self, generators: list[Any], stage: str) -> None:
        for index, generator in enumerate(generators):
            # Whether torch is loaded differs between processes, so it must not shift the others.
            place = index if index < 2 else index - len(self._globals) + 3
            key = f"{self._seed} {self.run} {stage} {place} {type(generator).__name__}".encode()
            _generators.reseed(generator, hashlib.blake2b(key, digest_size=16).digest())

    @staticmethod
    def _not_from(bandit: _core.Bandit | Seat, generators: list[Any]) -> list[Any]:
        """Without `bandit.rng` and what was spawned from it, which are the run's own already."""
        entropies = map(_generators.entropy_of, generators)
        return [
            generator
            for generator, entropy in zip(generators, entropies, strict=True)
            if not (isinstance(entropy, tuple) and entropy == bandit._stream)
        ]

    def _watch(self, bandit: _core.Bandit | Seat) -> Signs:
        held = self._search.generators
        signs = Signs(
            self.run,
            any(map(_generators.may_have_been_seeded, held)),
            not held and not SEEDING_NAMES.isdisjoint(self._search.names),
        )
        self.signs.append(signs)

        def before_play(pair: object) -> bool:
            if not signs.plays and self.run < 2:
                found = _generators.Search([self._start, *_learners_locals()], True).generators
                signs.playing = _digests(self._globals + self._not_from(bandit, found))
                signs.may_hide_one &= not found
            signs.plays.append(pair)
            return len(signs.plays) < WATCHED_PLAYS

        bandit._watch(before_play)
        return signs
