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
from saddle._learners import OneSided, Player
from saddle._seat import Seat
from saddle._warnings import SaddleWarning

__version__ = _core.version
__all__ = [
    "Bandit",
    "OneSided",
    "Player",
    "SaddleWarning",
    "Seat",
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
