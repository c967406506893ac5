"""Bandit learners for zero-sum games, and rigorous checks of their regret bounds."""

from saddle import _core, results
from saddle._commands import (
    audit,
    bounds,
    check,
    lower_bound,
    read_game,
    search,
    simulate,
    solve,
    table,
)
from saddle._core import Bandit
from saddle._learners import Player
from saddle._warnings import SaddleWarning

__version__ = _core.version
__all__ = [
    "Bandit",
    "Player",
    "SaddleWarning",
    "audit",
    "bounds",
    "check",
    "lower_bound",
    "read_game",
    "results",
    "search",
    "simulate",
    "solve",
    "table",
]
