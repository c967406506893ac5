"""One function for each command. Keywords are its options, with _ for -, and lambda_ for lambda."""

from __future__ import annotations  # which _signatures.py shows as they are written

from collections.abc import Mapping
from typing import Any

from saddle import results
from saddle._call import run
from saddle._signatures import with_keywords

# Nested lists, an array, a DataFrame, a path, a Nashpy game, or a result that has `payoffs`.
GameLike = Any


@with_keywords
def read_game(game: GameLike, **options: object) -> results.Game:
    """Read a game exactly, with its labels."""
    return run("read-game", results.Game, [(None, game)], options)


@with_keywords
def solve(game: GameLike, **options: object) -> results.Solution:
    """Find a game's value and optimal strategies, exactly. The row player maximises."""
    return run("solve", results.Solution, [(None, game)], options)


@with_keywords
def simulate(game: GameLike, **options: object) -> results.Simulation:
    """Run a learner, built in or your own, many times, and report its regret."""
    return run("simulate", results.Simulation, [(None, game)], options)


@with_keywords
def check(game: GameLike, **options: object) -> results.Check:
    """Decide whether a regret bound, or a fact, holds on one game."""
    return run("check", results.Check, [(None, game)], options)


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
    return run("bounds", results.Bounds, [] if game is None else [(None, game)], options)


@with_keywords
def lower_bound(game: GameLike, rival: GameLike = None, **options: object) -> results.LowerBound:
    """Find how much regret, counted by each pair's gap, every learner must have on a game."""
    games = [game] if rival is None else [game, rival]
    return run("lower-bound", results.LowerBound, [(None, each) for each in games], options)


@with_keywords
def audit(*claims: str | list[str], **options: object) -> results.Audit:
    """Compute a verdict on these claims of a paper, or on all."""
    ids = [each for claim in claims for each in ([claim] if isinstance(claim, str) else claim)]
    return run("audit", results.Audit, [(None, str(each)) for each in ids], options)
