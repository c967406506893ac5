# Written by scripts/write-stub; do not edit.
# ruff: noqa
# fmt: off
import os
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from typing import Any, Literal, SupportsFloat, TypeAlias

from saddle import results as results
from saddle._core import Bandit as Bandit
from saddle._learners import Algorithm, Player as Player
from saddle._warnings import SaddleWarning as SaddleWarning

GameLike: TypeAlias = Any
Number: TypeAlias = SupportsFloat | str
Path: TypeAlias = str | os.PathLike[str]

__version__: str
__all__ = ['Bandit', 'Player', 'SaddleWarning', 'audit', 'bounds', 'check', 'lower_bound', 'read_game', 'results', 'search', 'simulate', 'solve', 'table']

def audit(*claims: str | list[str], details: bool | None = None, seed: Number | None = None, threads: Number | None = None, format: Literal['text', 'json'] | str | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Audit:
    """Compute a verdict on these claims of the paper, or on all."""

def bounds(game: GameLike = None, *, claim: str | None = None, bound: str | None = None, bound_file: Path | None = None, lambda_: Number | None = None, explain: bool | None = None, sigma: Number | None = None, horizon: Number | None = None, k: Number | None = None, noise: Literal['gaussian', 'rademacher', 'bernoulli', 'none'] | str | None = None, format: Literal['text', 'json'] | str | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Bounds:
    """List the regret bounds, or give their values on one game."""

def check(game: GameLike, *, claim: str | None = None, bound: str | None = None, bound_file: Path | None = None, algorithm: Algorithm | None = None, regret: Literal['nash', 'gap', 'absolute', 'external'] | str | None = None, lambda_: Number | None = None, runs: Number | None = None, min_runs: Number | None = None, alpha: Number | None = None, sigma: Number | None = None, horizon: Number | None = None, k: Number | None = None, noise: Literal['gaussian', 'rademacher', 'bernoulli', 'none'] | str | None = None, sampling: Literal['cumulative', 'fresh'] | str | None = None, rivals: Literal['all', 'candidates'] | str | None = None, engine: Literal['batched', 'rounds'] | str | None = None, arithmetic: Literal['double', 'exact'] | str | None = None, scale: Number | None = None, discard_fallback: bool | None = None, seed: Number | None = None, threads: Number | None = None, format: Literal['text', 'json'] | str | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, executor: Executor | Any | None = None, block: int | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Check:
    """Decide whether a regret bound holds on one game.

    algorithm= also takes a learner of your own. One form is a function that is handed a saddle.Bandit
    and plays bandit.horizon rounds. The other is a class or an instance with choose(), which returns
    (row, column), and observe(pair, payoff); see saddle.Player."""

def lower_bound(game: GameLike, rival: GameLike = None, *, sigma: Number | None = None, claim: str | None = None, bound: str | None = None, bound_file: Path | None = None, lambda_: Number | None = None, horizon: Number | None = None, k: Number | None = None, format: Literal['text', 'json'] | str | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, progress: bool | Callable[[float], object] | None = None) -> results.LowerBound:
    """Find the gap regret that no learner can beat."""

def read_game(game: GameLike, *, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Game:
    """Read a game exactly, with its labels."""

def search(*, claim: str | None = None, bound: str | None = None, bound_file: Path | None = None, algorithm: Algorithm | None = None, regret: Literal['nash', 'gap', 'absolute', 'external'] | str | None = None, lambda_: Number | None = None, runs: Number | None = None, min_runs: Number | None = None, alpha: Number | None = None, rows: Number | None = None, columns: Number | None = None, games: Number | None = None, max_gap: Number | None = None, min_horizon: Number | None = None, sigma: Number | None = None, horizon: Number | None = None, k: Number | None = None, noise: Literal['gaussian', 'rademacher', 'bernoulli', 'none'] | str | None = None, sampling: Literal['cumulative', 'fresh'] | str | None = None, rivals: Literal['all', 'candidates'] | str | None = None, engine: Literal['batched', 'rounds'] | str | None = None, arithmetic: Literal['double', 'exact'] | str | None = None, scale: Number | None = None, discard_fallback: bool | None = None, seed: Number | None = None, threads: Number | None = None, format: Literal['text', 'json'] | str | None = None, executor: Executor | Any | None = None, block: int | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Search:
    """Hunt for a counterexample to a regret bound, and shrink it.

    algorithm= also takes a learner of your own. One form is a function that is handed a saddle.Bandit
    and plays bandit.horizon rounds. The other is a class or an instance with choose(), which returns
    (row, column), and observe(pair, payoff); see saddle.Player."""

def simulate(game: GameLike, *, algorithm: Algorithm | None = None, runs: Number | None = None, trace: bool | None = None, scale: Number | None = None, sigma: Number | None = None, horizon: Number | None = None, k: Number | None = None, noise: Literal['gaussian', 'rademacher', 'bernoulli', 'none'] | str | None = None, sampling: Literal['cumulative', 'fresh'] | str | None = None, rivals: Literal['all', 'candidates'] | str | None = None, engine: Literal['batched', 'rounds'] | str | None = None, arithmetic: Literal['double', 'exact'] | str | None = None, seed: Number | None = None, threads: Number | None = None, format: Literal['text', 'json'] | str | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, executor: Executor | Any | None = None, block: int | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Simulation:
    """Run a learner, built in or your own, many times, and report its regret.

    algorithm= also takes a learner of your own. One form is a function that is handed a saddle.Bandit
    and plays bandit.horizon rounds. The other is a class or an instance with choose(), which returns
    (row, column), and observe(pair, payoff); see saddle.Player."""

def solve(game: GameLike, *, exact: bool | None = None, format: Literal['text', 'json'] | str | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Solution:
    """Find a game's value and optimal strategies, exactly. The row player maximises."""

def table(*games: GameLike, claim: str | Iterable[str] | None = None, algorithm: Algorithm | Iterable[Algorithm] | None = None, bound: str | None = None, bound_file: Path | None = None, regret: Literal['nash', 'gap', 'absolute', 'external'] | str | None = None, lambda_: Number | None = None, sigma: Number | Iterable[Number] | None = None, horizon: Number | Iterable[Number] | None = None, k: Number | Iterable[Number] | None = None, noise: Literal['gaussian', 'rademacher', 'bernoulli', 'none'] | str | None = None, sampling: Literal['cumulative', 'fresh'] | str | None = None, rivals: Literal['all', 'candidates'] | str | None = None, engine: Literal['batched', 'rounds'] | str | None = None, arithmetic: Literal['double', 'exact'] | str | None = None, scale: Number | None = None, runs: Number | None = None, alpha: Number | None = None, asymptote: bool | None = None, format: Literal['text', 'csv', 'markdown', 'latex', 'json'] | str | None = None, out: Path | None = None, seed: Number | None = None, threads: Number | None = None, separator: Literal['comma', 'semicolon', 'tab', 'space'] | str | None = None, decimal: Literal['point', 'comma'] | str | None = None, labels: Literal['none', 'rows', 'columns', 'both'] | str | None = None, layout: Literal['matrix', 'pairs', 'sized', 'bimatrix', 'odds', 'arms'] | str | None = None, diagonal: Number | None = None, summaries: Literal['none', 'row', 'column', 'both'] | str | None = None, hash: Literal['comment', 'label'] | str | None = None, executor: Executor | Any | None = None, block: int | None = None, progress: bool | Callable[[float], object] | None = None) -> results.Table:
    """Tabulate regret beside its bound. A dict of games gives them names.

    algorithm= also takes a learner of your own. One form is a function that is handed a saddle.Bandit
    and plays bandit.horizon rounds. The other is a class or an instance with choose(), which returns
    (row, column), and observe(pair, payoff); see saddle.Player."""
