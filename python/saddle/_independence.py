"""Judges whether a learner's runs have randomness of their own, or are copies of each other."""

import dataclasses
from collections.abc import Iterator
from typing import NamedTuple

from saddle._warnings import SaddleWarning

WATCHED_RUNS = 8
WATCHED_PLAYS = 128
SCREENING_RUNS = 16  # with which a search looks at each game, before any verdict that it reports
ADVICE = "Draw from bandit.rng (a player's seat.rng), or seed your generator from it."


@dataclasses.dataclass
class Signs:
    """What one of the first runs showed. Generators are known by a digest of their state."""

    run: int
    holds_seeded: bool  # a generator that was made before the call, perhaps from a seed
    may_hide_one: bool  # its code makes a generator, and none was found
    constructed: set[bytes] = dataclasses.field(default_factory=set)  # before they were reseeded
    playing: set[bytes] = dataclasses.field(default_factory=set)  # at the first play
    plays: list[object] = dataclasses.field(default_factory=list)


class Conduct(NamedTuple):
    """Of one learner, on one side, in one block of runs."""

    signs: list[Signs]
    counts: bytes | None  # how often it played each of its actions, if all the runs agree
    libraries: set[str]  # the `random` modules that its code names, and that we cannot reseed
    took_rng: bool


@dataclasses.dataclass
class _Sample:
    """The runs in one setting."""

    counts: bytes | None  # None once two runs have differed
    runs: int = 0


def _is_irregular(plays: list[object]) -> bool:
    """Whether most stretches of eight plays occur only once, as in no simple schedule."""
    stretches = [tuple(plays[start : start + 8]) for start in range(len(plays) - 7)]
    # One pass over a large game repeats nothing either, but then no pair comes back.
    comes_back = 3 * len(set(plays)) <= len(plays)
    return len(plays) >= 24 and comes_back and len(set(stretches)) > 0.6 * len(stretches)


class Independence:
    """The conduct of one learner, over all the settings of a call."""

    def __init__(self) -> None:
        self._samples: dict[object, _Sample] = {}
        self._libraries: set[str] = set()
        self._first: dict[str, Signs] = {}  # of the current setting, by side
        self._replaced = self._shares_stream = self._seems_random = self._took_rng = False

    def add(self, setting: object, side: str, conduct: Conduct, last: int) -> None:
        """Take the next block of a setting's runs, which ends before the run `last`."""
        sample = self._samples.setdefault((setting, side), _Sample(conduct.counts))
        sample.runs = max(sample.runs, last)
        if conduct.counts != sample.counts:
            sample.counts = None
        self._libraries |= conduct.libraries
        self._took_rng |= conduct.took_rng
        for each in conduct.signs:
            self._replaced |= each.holds_seeded
            first = self._first.setdefault(side, each)
            if each.run == 0 or first is each:
                self._first[side] = each
                self._seems_random |= each.may_hide_one or _is_irregular(each.plays)
                continue
            is_fixed = not each.constructed.isdisjoint(first.constructed)
            self._replaced |= is_fixed
            self._seems_random |= is_fixed
            self._shares_stream |= not each.playing.isdisjoint(first.playing)
            if each.plays != first.plays:
                sample.counts = None

    def warnings(self, name: str, command: str) -> Iterator[tuple[str, type[Warning]]]:
        samples = [each for each in self._samples.values() if each.runs > 1]
        alike = [each.runs for each in samples if each.counts is not None]
        all_alike = len(alike) == len(samples)
        most = max(alike, default=0)
        if cause := self._cause(all_alike and most >= WATCHED_RUNS):
            late = " Its seed was replaced only after its constructor." if self._replaced else ""
            message = (
                f"the runs of {name} look like copies of each other: {cause}. The result then "
                "describes one sequence of random numbers, and may be wrong for the learner."
            )
            yield f"{message} {ADVICE}{late}", SaddleWarning
            return
        if self._replaced:
            message = (
                f"each run of {name} reseeded its random generators from saddle's seed, in place "
                "of any seed of yours, because runs must be independent."
            )
            yield message, SaddleWarning
        # No test can tell a hidden generator from a learner that has none, so this is said of both.
        # It is no SaddleWarning, since programs with a sound learner may treat those as errors.
        is_screening = command in ("search", "audit") and most <= SCREENING_RUNS and not all_alike
        if alike and command != "simulate" and not is_screening:
            where = "" if all_alike else f", in {len(alike)} of the {len(samples)} settings tried"
            message = (
                f"every run of {name} made the same plays{where}. That is fine if it draws no "
                "random numbers. If it does, all runs may have drawn the same ones, and a "
                "statistical verdict may then be wrong."
            )
            yield f"{message} {ADVICE}", RuntimeWarning

    def _cause(self, all_alike: bool) -> str | None:
        if self._shares_stream:
            return "it seeds a generator in the same way inside every run"
        if self._libraries and not self._took_rng:
            return (
                f"it uses {min(self._libraries)}, which saddle cannot reseed, and takes no seed "
                "from its run"
            )
        if self._seems_random and all_alike:
            return "every run made the same plays, though it seems to draw random numbers"
        return None
