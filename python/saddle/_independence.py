"""Judges from a learner's first runs whether it has randomness that no run's streams reach."""

import dataclasses

WATCHED_RUNS = 8
WATCHED_PLAYS = 128
ADVICE = "Draw from bandit.rng, or seed your generator from it."


@dataclasses.dataclass
class Signs:
    """What one of the first runs showed. Generators are known by a digest of their state."""

    run: int
    holds_seeded: bool  # a generator that was made before the call, perhaps from a seed
    may_hide_one: bool  # its code makes a generator, and none was found
    constructed: set[bytes] = dataclasses.field(default_factory=set)  # before they were reseeded
    playing: set[bytes] = dataclasses.field(default_factory=set)  # at the first play
    plays: list[object] = dataclasses.field(default_factory=list)


def _is_irregular(plays: list[object]) -> bool:
    """Whether most stretches of eight plays occur only once, as in no simple schedule."""
    stretches = [tuple(plays[start : start + 8]) for start in range(len(plays) - 7)]
    # One pass over a large game repeats nothing either, but then no pair comes back.
    comes_back = 3 * len(set(plays)) <= len(plays)
    return len(plays) >= 24 and comes_back and len(set(stretches)) > 0.6 * len(stretches)


class Independence:
    """The signs of one learner, over all the settings of a call."""

    def __init__(self) -> None:
        self._setting: object = None
        self._first: Signs | None = None
        self._record = b""
        self._replaced = self._shares_stream = self._seems_random = False
        self._has_varied = self._has_enough = False

    def add(self, setting: object, signs: list[Signs], records: bytes, runs: int) -> None:
        """Take the next block of runs."""
        if setting != self._setting:
            self._setting, self._record = setting, records[: len(records) // runs]
        self._has_varied |= records != self._record * runs
        for each in signs:
            self._replaced |= each.holds_seeded
            if each.run == 0 or self._first is None:
                self._first = each
                self._seems_random |= each.may_hide_one or _is_irregular(each.plays)
                continue
            is_fixed = not each.constructed.isdisjoint(self._first.constructed)
            self._replaced |= is_fixed
            self._seems_random |= is_fixed
            self._shares_stream |= not each.playing.isdisjoint(self._first.playing)
            self._has_varied |= each.plays != self._first.plays
            self._has_enough |= each.run == WATCHED_RUNS - 1

    def warning(self, name: str) -> str | None:
        replaced = (
            f"each run of {name} gave its random generators new streams, from seed=, in place of "
            "any seed of yours; runs must be independent."
        )
        if self._shares_stream:
            cause = "it seeds a generator in the same way inside every run"
        elif self._seems_random and self._has_enough and not self._has_varied:
            cause = "every run made the same plays, though it seems to draw random numbers"
        else:
            return replaced if self._replaced else None
        return (
            f"the runs of {name} look like copies of each other: {cause}. The result is then about "
            f"that one stream, and may be wrong for the learner. {ADVICE}"
            + (" Its seed was replaced only after its constructor." if self._replaced else "")
        )
