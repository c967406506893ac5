"""Runs one of the program's commands, and waits on it."""

import contextlib
import json
import operator
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, cast

from saddle import _core, _shutdown, _sources
from saddle._games import Cells, bimatrix_text, cells_of, matrix_text, path_text
from saddle._keywords import in_keywords, option_texts, options_of
from saddle._progress import Progress
from saddle._records import Kind, from_json
from saddle._serving import Server
from saddle._warnings import warn
from saddle.results import Game

RUN_LEARNERS = ("simulate", "check", "search", "table", "audit")


def _require_constant_sum(game: Any) -> None:
    for matrix in game.payoff_matrices:  # so that a bad entry is told by its place
        run("read-game", Game, [(None, matrix)], {})
    try:
        run("read-game", Game, [(None, bimatrix_text(game))], {})
    except ValueError as error:  # whose place is in a text that the caller never saw
        raise ValueError(str(error).partition(": ")[2]) from None


def _operands(
    given: Sequence[tuple[str | None, object]], keywords: Mapping[str, object]
) -> tuple[list[bytes], dict[int, Cells]]:
    """The word for each operand, and the games that are in memory."""
    words, games = [], {}
    reading = {key: keywords[key] for key in options_of("read-game") if key in keywords}
    reads_text = False
    for index, (name, operand) in enumerate(given):
        if isinstance(operand, os.PathLike):
            operand = path_text(operand)
        if isinstance(operand, str):
            if "\0" in operand:
                raise ValueError(f"{operand!r:.60} holds a null character")
            reads_text = True
            if name is None:
                words.append(os.fsencode(operand))
                continue
            operand = run("read-game", Game, [(None, operand)], reading)
        if not getattr(operand, "zero_sum", True):
            _require_constant_sum(operand)
        games[index] = cells_of(operand)
        text = matrix_text(games[index][0])
        words.append(os.fsencode(name or (text if len(text) <= 60 else f"game {index + 1}")))
    for keyword, value in reading.items():
        if games and not reads_text and value is not None:
            raise ValueError(f"{keyword} applies only to a game that is read from text")
    return words, games


def _executor_and_block(keywords: dict[str, Any]) -> tuple[Any, int | None]:
    executor, block = keywords.pop("executor", None), keywords.pop("block", None)
    if hasattr(executor, "get_executor"):  # a Dask client
        executor = executor.get_executor()
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise TypeError(f"executor must be a concurrent.futures.Executor, not {executor!r:.60}")
    if block is not None and (executor is None or operator.index(block) < 1):
        raise ValueError("block is a number of runs, at least 1, and needs an executor")
    return executor, block


@contextlib.contextmanager
def _keeping(output: Callable[[], object] | None) -> Iterator[None]:
    """Whatever ends an audit carries the verdicts that were reached."""
    try:
        yield
    except BaseException as error:
        if output is not None:
            vars(error)["partial"] = output()
        raise


def run(
    command: str,
    kind: type[Kind],
    operands: Sequence[tuple[str | None, object]],
    given: Mapping[str, object],
) -> Kind:
    """Each operand comes with the name that a table gives it, or None."""
    if command in RUN_LEARNERS:
        _sources.leave_if_loaded()
    keywords: dict[str, Any] = dict(given)
    progress = Progress(keywords.pop("progress", None))
    executor, block = _executor_and_block(keywords) if command in RUN_LEARNERS else (None, None)
    named = keywords.pop("learners", None) if command == "audit" else None
    options, learners = option_texts(command, keywords)
    learners.take_named({} if named is None else named)
    words, games = _operands(operands, keywords)
    has_executor = executor is not None or bool(learners.starts)

    def say(message: str) -> None:
        progress.wipe()
        warn(message)

    def attend() -> None:
        for message in call.take_warnings():
            say(in_keywords(command, message))
        progress.show(call.share_done)

    def output() -> Kind | None:
        text, members = call.output()
        if not members:
            return None
        result = from_json(kind, json.loads(members), text.decode(errors="replace").rstrip("\n"))
        return result._with_own(learners.given) if learners.given else result

    server = Server(learners, say, executor, block)
    with _shutdown.inside_engine():
        call = _core.Call(command, words, options, games, learners.kinds, has_executor)
        with _keeping(output if command == "audit" else None):
            try:
                server.serve(call, attend, tells_of_errors=command in ("search", "audit"))
            finally:
                progress.wipe()
            for message, category in server.warnings(command):
                warn(message, category)
            try:
                call.raise_failure()
            except ValueError as error:
                raise ValueError(in_keywords(command, str(error))) from None
            except RuntimeError as error:
                raise server.failures.get(str(error), error) from None
    progress.show(1.0)
    progress.wipe()
    return cast(Kind, output())
