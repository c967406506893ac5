"""Progress, on one line of standard error or through the caller's function."""

import sys
import time
from collections.abc import Callable

from saddle import _core


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


class Progress:
    def __init__(self, wanted: bool | Callable[[float], object] | None) -> None:
        self._report = wanted if callable(wanted) else None
        self._prints = _is_watched() if wanted is None else bool(wanted) and not callable(wanted)
        self._start = self._shown = time.monotonic()
        self._share = 0.0
        self._width = 0

    def show(self, share: float) -> None:
        if self._report and share != self._share:
            self._share = share
            self._report(share)
        now = time.monotonic()
        if self._prints and now - self._shown >= 0.4:
            self._shown = now
            self._write(_core.progress_text(share, now - self._start))

    def wipe(self) -> None:
        if self._width:
            self._write("", end="\r")

    def _write(self, text: str, end: str = "") -> None:
        # Spaces cover the last line: a notebook ignores the terminal's code for that.
        line, self._width = text.ljust(self._width), len(text)
        print("\r" + line, end=end, file=sys.stderr, flush=True)
