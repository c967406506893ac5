"""Makes daemon threads leave the engine before Python shuts down, which would crash them there."""

import atexit
import contextlib
import os
import threading
import time
from collections.abc import Iterator

PATIENCE = 2.0  # seconds

_inside: list[int] = []  # the threads, once for each call
_exiting: list[int] = []  # the thread that shuts Python down, once it has begun


def leave_if_exiting() -> None:
    if _exiting and threading.get_ident() not in _exiting:
        raise SystemExit  # which ends a thread without a message


@contextlib.contextmanager
def inside_engine() -> Iterator[None]:
    """Within it, leave_if_exiting must be called often."""
    _inside.append(threading.get_ident())
    try:
        leave_if_exiting()
        yield
    finally:
        with contextlib.suppress(ValueError):  # if this process was forked meanwhile
            _inside.remove(threading.get_ident())


@atexit.register
def _wait_for_threads() -> None:
    # Not for ever: a learner may be busy with one step. bindings/shutdown.hpp covers that.
    _exiting.append(threading.get_ident())
    deadline = time.monotonic() + PATIENCE
    while _inside and time.monotonic() < deadline:
        time.sleep(0.01)


os.register_at_fork(after_in_child=_inside.clear)
