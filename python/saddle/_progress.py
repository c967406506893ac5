"""Progress, on one line of a terminal or a notebook, or through the caller's function."""

import sys
import time
from collections.abc import Callable
from typing import Any

from saddle import _core


def _in_notebook() -> bool:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return hasattr(shell, "kernel")


def _is_watched() -> bool:
    return _in_notebook() or (sys.stderr is not None and sys.stderr.isatty())


class Progress:
    def __init__(self, wanted: bool | Callable[[float], object] | None) -> None:
        self._report = wanted if callable(wanted) else None
        self._prints = _is_watched() if wanted is None else bool(wanted) and not callable(wanted)
        self._start = self._shown = time.monotonic()
        self._share = 0.0
        self._width = 0
        self._output: Any = None  # in a notebook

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
        if _in_notebook():  # which keeps a line of standard error, even a blank one
            self._width = len(text)
            shown = {"text/plain": text} if text else {}
            if self._output is None:
                display = sys.modules["IPython"].display.display
                self._output = display(shown, raw=True, display_id=True)
            else:
                self._output.update(shown, raw=True)
            return
        line, self._width = text.ljust(self._width), len(text)
        print("\r" + line, end=end, file=sys.stderr, flush=True)
