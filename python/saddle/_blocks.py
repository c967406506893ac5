"""Makes the runs that the engine orders, in indexed blocks: here, or on an executor."""

import collections
import concurrent.futures
import itertools
import os
from collections.abc import Callable, Generator, Iterator

from saddle import _core
from saddle._learners import Start

# The draws in some 50 ms: far more than it costs to send a block, and soon over after Ctrl-C.
PYTHON_STEPS = 20_000
BUILT_IN_STEPS = 10_000_000
MOST_COUNTS = 1 << 18  # in the answer to one block
MOST_IN_FLIGHT = 512


class Runs:
    """An order, in a form that pickles."""

    def __init__(self, order: _core.Order, learner: str | Start) -> None:
        self.learner = learner
        self.setting = order.setting
        self.seed = order.seed
        self.is_rehearsal = order.is_rehearsal
        self.is_abandoned = False  # which only workers in this process can see
        self.token = os.urandom(16)  # or Dask would take a repeated order for the one it dropped

    def make(self, first: int, last: int, meanwhile: Callable[[], None] = lambda: None) -> bytes:
        def should_stop() -> bool:
            meanwhile()
            return self.is_abandoned

        return _core.make_runs(
            self.learner, self.setting, self.seed, first, last, self.is_rehearsal, should_stop
        )


def _usual_size(order: _core.Order, learner: str | Start, is_sent: bool) -> int:
    size = max((BUILT_IN_STEPS if isinstance(learner, str) else PYTHON_STEPS) // order.steps, 1)
    if is_sent:  # larger, while that leaves enough blocks to share
        size = min(max(size, (order.last - order.first) // 64), 16 * size)
    size = max(min(size, MOST_COUNTS // order.record_size), 1)
    return -(-size // order.grain) * order.grain


def _sent(
    runs: Runs,
    spans: Iterator[tuple[int, int]],
    executor: concurrent.futures.Executor,
    meanwhile: Callable[[], None],
) -> Iterator[bytes]:
    pending: collections.deque[concurrent.futures.Future[bytes]] = collections.deque()
    try:
        while True:
            for span in itertools.islice(spans, MOST_IN_FLIGHT - len(pending)):
                pending.append(executor.submit(Runs.make, runs, *span))
            if not pending:
                return
            try:
                pending[0].exception(timeout=0.05)
            except TimeoutError:
                meanwhile()
            else:
                yield pending.popleft().result()
    finally:
        runs.is_abandoned = True
        for future in pending:
            future.cancel()


def records(
    order: _core.Order,
    learner: str | Start,
    executor: concurrent.futures.Executor | None,
    block: int | None,
    meanwhile: Callable[[], None],
) -> Generator[bytes, None, None]:
    """The answer to each block, in order."""
    runs = Runs(order, learner)
    size = block or _usual_size(order, learner, executor is not None)
    firsts = range(order.first, order.last, size)
    spans = ((first, min(first + size, order.last)) for first in firsts)
    if executor is None or order.is_rehearsal:
        yield from (runs.make(*span, meanwhile) for span in spans)
    else:
        yield from _sent(runs, spans, executor, meanwhile)
