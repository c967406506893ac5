"""Waits on a command that is at work on another thread, and makes the runs that it asks for."""

import concurrent.futures
import contextlib
from collections.abc import Callable, Iterator

from saddle import _core, _shutdown
from saddle._blocks import Runs
from saddle._independence import Independence
from saddle._learners import PythonLearners
from saddle._sharing import Sharing


class Server:
    """For one call."""

    def __init__(
        self,
        learners: PythonLearners,
        say: Callable[[str], None],
        executor: concurrent.futures.Executor | None = None,
        block: int | None = None,
    ) -> None:
        self.failures: dict[str, Exception] = {}  # by what the command was told of each
        self._learners, self._say, self._executor, self._block = learners, say, executor, block
        self._independence = {name: Independence() for name in learners.starts}

    def serve(self, call: _core.Call, attend: Callable[[], None], tells_of_errors: bool) -> None:
        """With `tells_of_errors`, the command decides what a learner's exception means, as a
        search does when it skips a size that the learner cannot play."""

        def meanwhile() -> None:
            _shutdown.leave_if_exiting()
            attend()
            if call.is_done:  # as after a signal, in the middle of a job
                raise _core.Stopped

        sharing = Sharing(self._executor, self._block, meanwhile, self._say)
        try:
            while True:
                job = call.wait()
                meanwhile()
                if job is None:
                    continue
                try:
                    self._do(job, call, sharing, meanwhile)
                except Exception as error:
                    is_broken = isinstance(error, concurrent.futures.BrokenExecutor)
                    notes = getattr(error, "__notes__", None)  # which a learner's exception has
                    if is_broken or not (tells_of_errors and notes):
                        raise
                    cause = "; ".join([repr(error), *notes[:-1]])  # the last names the game
                    cause = cause.encode(errors="backslashreplace").decode()
                    self.failures[cause] = error
                    call.fail(cause)
        except _core.Stopped:
            attend()
        except KeyboardInterrupt:
            sharing.after_interrupt()
            raise
        finally:
            call.cancel()

    def _do(
        self, job: _core.Job, call: _core.Call, sharing: Sharing, meanwhile: Callable[[], None]
    ) -> None:
        answers, last = sharing.blocks(job, Runs(job, self._learners)), job.first
        with contextlib.closing(answers):
            for block in answers:
                last += block.runs
                for (name, side), conduct in block.conduct.items():
                    setting = hash((job.learner, job.opponent, job.setting, job.seed))
                    self._independence[name].add(setting, side, conduct, last)
                if not call.deliver(block.records):
                    break
                meanwhile()

    def warnings(self, command: str) -> Iterator[tuple[str, type[Warning]]]:
        for name, independence in self._independence.items():
            yield from independence.warnings(name, command)
