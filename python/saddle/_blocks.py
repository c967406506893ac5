"""One block of the runs of a job, made in whichever process it is sent to."""

import os
import time
from collections.abc import Callable
from typing import NamedTuple

from saddle import _core, _shutdown
from saddle._independence import Signs
from saddle._learners import Start


class Block(NamedTuple):
    records: bytes
    runs: int
    seconds: float
    signs: list[Signs]


def build() -> str:
    return f"{_core.version} ({_core.source_digest})"


class Runs:
    """A job, in a form that pickles."""

    def __init__(self, job: _core.Job, learner: str | Start) -> None:
        self.build = build()
        self.learner = learner
        self.setting = job.setting
        self.seed = job.seed
        self.is_smoke_test = job.is_smoke_test
        self.is_abandoned = False  # which only workers in this process can see
        self.lease: str | None = None  # a file that is removed once the job is abandoned
        self.token = os.urandom(16)  # or Dask would take a repeated job for the one it dropped

    def make(self, first: int, last: int, meanwhile: Callable[[], None] = lambda: None) -> Block:
        def check_in() -> bool:
            _shutdown.leave_if_exiting()
            meanwhile()
            if self.is_abandoned or (self.lease and not os.path.exists(self.lease)):
                raise _core.Stopped
            return False

        def records_of(learner: str | Start) -> tuple[bytes, int, float]:
            began = time.perf_counter()
            records = _core.make_runs(
                learner, self.setting, self.seed, first, last, self.is_smoke_test, check_in
            )
            return records, last - first, time.perf_counter() - began

        # Another build may read the setting differently, or play another learner.
        caller = getattr(self, "build", "of an earlier release")
        if caller != build():
            raise mismatch(caller, build())
        with _shutdown.inside_engine():
            check_in()
            if isinstance(self.learner, str):
                return Block(*records_of(self.learner), [])
            from saddle._streams import SeededLearner  # only now, since it loads NumPy

            seeded = SeededLearner(self.learner, self.seed, first)
            try:
                with seeded.streams(check_in):
                    return Block(*records_of(seeded), seeded.signs)
            except Exception as error:
                if seeded.run >= first:
                    place = _core.setting_text(self.setting)
                    place = place if len(place) < 400 else f"{place[:300]}…{place[-80:]}"
                    error.add_note(f"in run {seeded.run} of seed {self.seed}, on {place}")
                raise


def mismatch(caller: str, worker: str) -> RuntimeError:
    return RuntimeError(
        f"the caller has saddle {caller}, but a worker has {worker}; "
        "install the same build of saddle-games everywhere"
    )
