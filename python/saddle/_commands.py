"""One function for each command. Keywords are its options, with _ for -, and lambda_ for lambda."""

from __future__ import annotations  # which _signatures.py shows as they are written

from collections.abc import Mapping
from typing import Any

from saddle import results
from saddle._call import run
from saddle._signatures import with_keywords

# Nested lists, an array, a DataFrame, a path, a Nashpy game, or a result that has `payoffs`.
GameLike = Any


def _given(*games: GameLike) -> list[tuple[None, object]]:
    """payoff= may stand in place of a game."""
    return [(None, game) for game in games if game is not None]


@with_keywords
def read_game(game: GameLike, **options: object) -> results.Game:
    """Read a game exactly, with its labels."""
    return run("read-game", results.Game, [(None, game)], options)


@with_keywords
def solve(game: GameLike = None, **options: object) -> results.Solution:
    """Find a game's value and optimal strategies, exactly. The row player maximises."""
    return run("solve", results.Solution, _given(game), options)


@with_keywords
def simulate(game: GameLike = None, **options: object) -> results.Simulation:
    """Run a learner, built in or your own, many times, and report its regret."""
    return run("simulate", results.Simulation, _given(game), options)


@with_keywords
def check(game: GameLike = None, **options: object) -> results.Check:
    """Decide whether a regret bound, or a fact, holds on one game."""
    return run("check", results.Check, _given(game), options)


@with_keywords
def search(**options: object) -> results.Search:
    """Look for a game on which a regret bound fails, and make that game as simple as possible."""
    try:
        return run("search", results.Search, [], options)
    except ValueError as error:
        if str(error).startswith("play past the horizon"):
            error.add_note("search tries horizons down to 1, unless min_horizon is given")
        raise


@with_keywords
def table(*games: GameLike, **options: object) -> results.Table:
    """Tabulate regret beside its bound. A dict of games, or of learners, gives them names."""
    named: list[tuple[str | None, object]] = []
    for game in games:
        if isinstance(game, Mapping):
            named += [(str(name), each) for name, each in game.items()]
        else:
            named.append((None, game))
    return run("table", results.Table, named, options)


@with_keywords
def bounds(game: GameLike = None, **options: object) -> results.Bounds:
    """List the regret bounds, or give their values on one game."""
    return run("bounds", results.Bounds, _given(game), options)


@with_keywords
def lower_bound(
    game: GameLike = None, rival: GameLike = None, **options: object
) -> results.LowerBound:
    """Find how much regret, counted by each pair's gap, every learner must have on a game."""
    if game is None and rival is not None and options.get("payoff") is None:
        raise ValueError("a rival needs a game")
    return run("lower-bound", results.LowerBound, _given(game, rival), options)


@with_keywords
def audit(*claims: str | list[str], **options: object) -> results.Audit:
    """Compute a verdict on these claims of a paper, or on all."""
    ids = [each for claim in claims for each in ([claim] if isinstance(claim, str) else claim)]
    return run("audit", results.Audit, [(None, str(each)) for each in ids], options)
