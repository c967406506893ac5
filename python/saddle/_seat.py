"""What a player that holds one side knows before the first round."""

import dataclasses
import functools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclasses.dataclass
class Seat:
    """What a player knows in advance. It maximises: on the columns, it sees each payoff negated."""

    actions: int
    other_actions: int
    horizon: int
    sigma: float
    payoff_range: tuple[float, float]
    """The least and the greatest payoff to expect. Noise can go beyond them."""
    payoffs: "NDArray[np.float64] | None"
    """For an opponent that sees everything: its true payoffs, with its own actions as the rows."""
    _stream: tuple[int, int] = dataclasses.field(repr=False)
    _watcher: Callable[[Any], bool] | None = dataclasses.field(default=None, repr=False)

    @functools.cached_property
    def rng(self) -> "np.random.Generator":
        """This player's own random numbers, which differ from run to run."""
        import numpy as np

        return np.random.default_rng(self._stream)

    @property
    def _gave_rng(self) -> bool:
        return "rng" in vars(self)

    def _watch(self, watcher: Callable[[Any], bool], /) -> None:
        self._watcher = watcher
