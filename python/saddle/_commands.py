"""One function for each command. Keywords are its options, with _ for -, and lambda_ for lambda."""

import dataclasses
from collections.abc import Callable, Mapping
from typing import Any, TypeVar, Unpack

from saddle import _core, _options, results
from saddle._call import RUN_LEARNERS, run
from saddle._keywords import in_keywords, options_of

# Nested lists, an array, a DataFrame, a path, a Nashpy game, or a result that has `payoffs`.
GameLike = Any
Function = TypeVar("Function", bound=Callable[..., object])


def _with_keywords(function: Function) -> Function:
    """Add the command's own help on its options to the docstring."""
    command = function.__name__.replace("_", "-")
    lines = [
        f"{keyword}={option.value or True}: {in_keywords(command, option.help)}"
        for keyword, option in options_of(command).items()
    ]
    if command in RUN_LEARNERS:
        lines += ["executor=E: Makes the runs", "block=N: The runs in each of its tasks"]
    lines += ["progress=P: True, False, or a function of the share that is done"]
    function.__doc__ = f"{function.__doc__}\n\n" + "\n".join(lines)
    return function


@_with_keywords
def read_game(game: GameLike, **options: Unpack[_options.ReadOptions]) -> results.Game:
    """Read a game exactly, with its labels."""
    return run("read-game", results.Game, [(None, game)], options)


@_with_keywords
def solve(game: GameLike, **options: Unpack[_options.SolveOptions]) -> results.Solution:
    """Find a game's value and optimal strategies, exactly. The row player maximises."""
    return run("solve", results.Solution, [(None, game)], options)


@_with_keywords
def simulate(game: GameLike, **options: Unpack[_options.SimulateOptions]) -> results.Simulation:
    """Run a learner, built in or your own, many times, and report its regret."""
    return run("simulate", results.Simulation, [(None, game)], options)


@_with_keywords
def check(game: GameLike, **options: Unpack[_options.CheckOptions]) -> results.Check:
    """Decide whether a regret bound holds on one game."""
    return run("check", results.Check, [(None, game)], options)


@_with_keywords
def search(**options: Unpack[_options.SearchOptions]) -> results.Search:
    """Hunt for a counterexample to a regret bound, and shrink it."""
    try:
        result = run("search", results.Search, [], options)
    except ValueError as error:
        if str(error).startswith("play past the horizon"):
            error.add_note("search tries horizons down to 1, unless min_horizon is given")
        raise
    if result.witness is None or result.algorithm in _core.learner_names():
        return result
    replay = "result.witness.replay(algorithm=...)"  # no shell command can run this learner
    return dataclasses.replace(result, text=result.text.replace(result.witness.command, replay))


@_with_keywords
def table(*games: GameLike, **options: Unpack[_options.TableOptions]) -> results.Table:
    """Tabulate regret beside its bound. A dict of games gives them names."""
    named: list[tuple[str | None, object]] = []
    for game in games:
        if isinstance(game, Mapping):
            named += [(str(name), each) for name, each in game.items()]
        else:
            named.append((None, game))
    return run("table", results.Table, named, options)


@_with_keywords
def bounds(game: GameLike = None, **options: Unpack[_options.BoundsOptions]) -> results.Bounds:
    """List the regret bounds, or give their values on one game."""
    return run("bounds", results.Bounds, [] if game is None else [(None, game)], options)


@_with_keywords
def lower_bound(
    game: GameLike, rival: GameLike = None, **options: Unpack[_options.LowerBoundOptions]
) -> results.LowerBound:
    """Find the gap regret that no learner can beat."""
    games = [game] if rival is None else [game, rival]
    return run("lower-bound", results.LowerBound, [(None, each) for each in games], options)


@_with_keywords
def audit(*claims: str | list[str], **options: Unpack[_options.AuditOptions]) -> results.Audit:
    """Compute a verdict on these claims of the paper, or on all."""
    ids = [each for claim in claims for each in ([claim] if isinstance(claim, str) else claim)]
    return run("audit", results.Audit, [(None, str(each)) for each in ids], options)
