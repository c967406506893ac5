"""The `saddle` command. Beside all that the C++ program takes, it takes --learner."""

import os
import signal
import sys
import traceback

from saddle import _core, _shutdown, _sources
from saddle._learners import PythonLearners
from saddle._serving import Server


def _without_learners(given: list[str]) -> tuple[list[str], list[str]]:
    """The other words, and the value of each --learner."""
    words, values, rest = [], [], iter(given)
    for word in rest:
        if word == "--":
            words += [word, *rest]
        elif word == "--learner":
            values.append(next(rest, ""))
        elif word.startswith("--learner="):
            values.append(word.partition("=")[2])
        else:
            words.append(word)
    return words, values


def _warn(message: str) -> None:
    print(f"saddle: warning: {message}", file=sys.stderr, flush=True)


def _run_with(values: list[str], words: list[str]) -> int:
    learners = PythonLearners([])
    try:
        learners.take_named(*_sources.load(values))
    except (ValueError, TypeError) as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        print(f"saddle: {error}", file=sys.stderr)
        return 2
    server = Server(learners, _warn)
    with _shutdown.inside_engine():
        call = _core.Call([os.fsencode(word) for word in words], learners.kinds)
        server.serve(call, lambda: None, tells_of_errors=True)
    call.raise_failure()
    status = int(call.output()[1])
    if status != 0 and server.failures:
        traceback.print_exception([*server.failures.values()][-1])
    for message, _ in server.warnings(words[0] if words else ""):
        _warn(message)
    return status


def main() -> int:
    # Python's own handlers would wait for the command to end.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    words, values = _without_learners(sys.argv[1:])
    if values:
        return _run_with(values, words)
    return _core.run_program([os.fsencode(word) for word in words])


if __name__ == "__main__":
    sys.exit(main())
