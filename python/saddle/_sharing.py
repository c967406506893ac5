"""Cuts the engine's orders into indexed blocks, and has them made here or on an executor."""

import collections
import concurrent.futures
import contextlib
import itertools
import os
import tempfile
from collections.abc import Callable, Generator, Iterator

from saddle import _core
from saddle._blocks import Block, Runs, build, mismatch
from saddle._learners import Start

# Far more than it costs to send a block, and soon over after Ctrl-C.
BLOCK_SECONDS = 0.05
BUILT_IN_STEPS_A_SECOND = 2e8
MOST_COUNTS = 1 << 18  # in the answer to one block
MOST_IN_FLIGHT = 512
FIRST_IN_FLIGHT = 8  # until a run has been timed
LONG_SECONDS = 600


class Sharing:
    """For one call. A Python learner's blocks are sized by timing it; no result depends on that."""

    def __init__(
        self,
        executor: concurrent.futures.Executor | None,
        size: int | None,
        meanwhile: Callable[[], None],
        warn: Callable[[str], None],
    ) -> None:
        self._executor, self._size = executor, size
        self._meanwhile, self._warn = meanwhile, warn
        self._timed: tuple[str, str] | None = None  # the learner and the setting
        self._seconds_a_run: float | None = None
        self._has_warned = False

    def blocks(self, order: _core.Order, learner: str | Start) -> Generator[Block, None, None]:
        """The answer to each block, in order."""
        runs = Runs(order, learner)
        if order.is_rehearsal:
            yield runs.make(order.first, order.last, self._meanwhile)
            return
        if isinstance(learner, str):
            self._timed, self._seconds_a_run = None, order.steps / BUILT_IN_STEPS_A_SECOND
        elif self._timed != (order.learner, order.setting):
            self._timed, self._seconds_a_run = (order.learner, order.setting), None
        spans = self._spans(order)
        if self._executor is None:
            blocks = (runs.make(*span, self._meanwhile) for span in spans)
        else:
            blocks = self._sent(runs, spans, self._executor)
        with contextlib.closing(blocks):
            for block in blocks:
                if self._timed:
                    self._time(block, order)
                yield block

    def _time(self, block: Block, order: _core.Order) -> None:
        earlier, self._seconds_a_run = self._seconds_a_run, max(block.seconds / block.runs, 1e-9)
        # The lesser of two timings, since a first run may load libraries.
        seconds = min(earlier or 0, self._seconds_a_run) * (order.last - order.first)
        if seconds > LONG_SECONDS and not self._has_warned:
            self._has_warned = True
            self._warn(
                f"a run of {order.learner} takes {self._seconds_a_run:.2g} s, so these "
                f"{order.last - order.first} need about {seconds / 60:.0f} min of one core; "
                "runs= limits them, and executor= shares them out"
            )

    def _usual_size(self, order: _core.Order) -> int:
        if self._seconds_a_run is None:
            return 1
        size = max(int(BLOCK_SECONDS / self._seconds_a_run), 1)
        if self._executor:  # up to a second's work, while that leaves enough blocks to share
            size = max(size, min((order.last - order.first) // 64, int(1 / self._seconds_a_run)))
        else:  # so that a long order reports its progress
            size = min(size, max((order.last - order.first) // 8, 20_000 // order.steps))
        size = max(min(size, MOST_COUNTS // order.record_size), 1)
        return -(-size // order.grain) * order.grain

    def _spans(self, order: _core.Order) -> Iterator[tuple[int, int]]:
        first = order.first
        while first < order.last:
            last = min(first + (self._size or self._usual_size(order)), order.last)
            yield first, last
            first = last

    def _sent(
        self, runs: Runs, spans: Iterator[tuple[int, int]], executor: concurrent.futures.Executor
    ) -> Generator[Block, None, None]:
        pending: collections.deque[concurrent.futures.Future[Block]] = collections.deque()
        # A process pool cannot cancel what it has queued, and Python 3.11's breaks if it loses a
        # worker while a future is cancelled. So its workers are told to stop through a file.
        if isinstance(executor, concurrent.futures.ProcessPoolExecutor):
            descriptor, runs.lease = tempfile.mkstemp(prefix="saddle-")
            os.close(descriptor)
        try:
            while True:
                most = MOST_IN_FLIGHT if self._size or self._seconds_a_run else FIRST_IN_FLIGHT
                for span in itertools.islice(spans, most - len(pending)):
                    pending.append(executor.submit(Runs.make, runs, *span))
                if not pending:
                    return
                try:
                    pending[0].exception(timeout=0.05)
                except TimeoutError:
                    self._meanwhile()
                    continue
                block = pending.popleft().result()
                if not isinstance(block, Block):
                    raise mismatch(build(), "an earlier release")
                yield block
        finally:
            runs.is_abandoned = True
            if runs.lease:
                os.remove(runs.lease)
            else:
                for future in pending:
                    future.cancel()
