"""Where a learner's code is, as `--learner` takes it, and loading it from there."""

import ast
import contextlib
import functools
import importlib
import importlib.machinery
import importlib.util
import os
import sys
import types
from collections.abc import Callable, Sequence
from pathlib import Path

PLACEHOLDER = "<its file>.py:<its name there>"
FORM = "NAME=FILE.py:OBJECT or NAME=MODULE:OBJECT"

_is_loaded: list[Callable[[], bool]] = []  # while a file is being loaded


class _Loaded(BaseException):
    """No Exception, so that a script's `except Exception` lets it pass."""


def _is_bound_once(name: str, path: str) -> bool:
    """Whether a script makes it at its top level, and not in a loop or a block that may not run."""

    def binds(node: ast.AST) -> bool:
        if isinstance(node, ast.Name):
            return node.id == name and isinstance(node.ctx, ast.Store)
        return isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name == name

    try:
        tree = ast.parse(Path(path).read_bytes())
    except (OSError, SyntaxError, ValueError):
        return False
    assignments = [each for each in tree.body if isinstance(each, ast.Assign | ast.AnnAssign)]
    at_top = tree.body + [part for each in assignments for part in ast.iter_child_nodes(each)]
    return sum(map(binds, ast.walk(tree))) == sum(map(binds, at_top)) == 1


def source_of(learner: object) -> str:
    """A placeholder, unless it is a global of the module that has its code, or of the script."""
    code = learner.func if isinstance(learner, functools.partial) else learner
    for home in str(getattr(code, "__module__", None)), "__main__":
        members = dict(getattr(sys.modules.get(home), "__dict__", {}))
        path, spec = members.get("__file__"), members.get("__spec__")
        names = [name for name, value in members.items() if value is learner]
        if home == "__main__":
            names = [name for name in names if path and _is_bound_once(name, path)]
        if not path or not names:
            continue
        if spec and (spec.parent or "-packages" in path or not path.endswith(".py")):
            return f"{spec.name}:{names[0]}"
        file = Path(path).absolute()
        with contextlib.suppress(ValueError, OSError):
            file = file.relative_to(Path.cwd())
        if str(file).isprintable():
            return f"{file}:{names[0]}"
    return PLACEHOLDER


def _is_file(place: str) -> bool:
    return place.endswith(".py") or os.sep in place


def _parts(word: str) -> tuple[str, str, str]:
    """The name, the file or module, and the object. Both a name and a path may hold `=`."""
    if word.endswith(PLACEHOLDER):
        raise ValueError(
            f"save the learner at the top level of a file, and replace {PLACEHOLDER} with that "
            "file and its name there, as in algs.py:certify"
        )
    head, _, member = word.rpartition(":")
    splits = [(head[:at], head[at + 1 :]) for at, letter in enumerate(head) if letter == "="]
    if not splits or not member.isidentifier():
        raise ValueError(f"write {FORM}, as in certify=algs.py:certify")
    for name, place in splits:
        is_module = all(map(str.isidentifier, place.split(".")))
        if os.path.isfile(place) if _is_file(place) else is_module:
            return name, place, member
    raise ValueError(f"there is no file {splits[-1][1]!r}")


def _run_file(path: Path, wanted: set[str]) -> types.ModuleType:
    name = path.stem.replace(".", "_")
    while name in sys.modules or name in sys.stdlib_module_names:
        if getattr(sys.modules.get(name), "__file__", None) == str(path):
            return sys.modules[name]
        name += "_"
    loader = importlib.machinery.SourceFileLoader(name, str(path))
    spec = importlib.util.spec_from_file_location(name, path, loader=loader)
    assert spec is not None
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    sys.path.insert(0, str(path.parent))  # as for a script, which may import its neighbours
    _is_loaded.append(lambda: wanted <= vars(module).keys())
    try:
        with contextlib.suppress(_Loaded):
            loader.exec_module(module)
    finally:
        _is_loaded.pop()
    return module


def leave_if_loaded() -> None:
    """A script that defines a learner often goes on to audit it, which a replay must not repeat."""
    if _is_loaded and _is_loaded[-1]():
        raise _Loaded


def load(words: Sequence[str]) -> tuple[dict[str, object], dict[str, str]]:
    """The learners that these values of --learner give, and their sources, by name.

    A ValueError has a cause only if the learner's own code failed.
    """
    entries = []
    for word in dict.fromkeys(words):
        try:
            entries.append(_parts(word))
        except ValueError as error:
            raise ValueError(f"--learner {word!r}: {error}") from None
    sys.path.insert(0, os.getcwd())  # as `python -m` does, and the console script does not
    learners, sources = {}, {}
    for name, place, member in entries:
        if name in learners:
            raise ValueError(f"--learner gives the name {name!r} to two learners")
        wanted = {each[2] for each in entries if each[1] == place}
        try:
            with contextlib.redirect_stdout(sys.stderr):  # which keeps the results clean
                if _is_file(place):
                    module = _run_file(Path(place).absolute(), wanted)
                else:
                    module = importlib.import_module(place)
        except (Exception, SystemExit) as error:
            if isinstance(error, ModuleNotFoundError) and f"{place}.".startswith(f"{error.name}."):
                raise ValueError(f"--learner {name}: there is no module {place!r}") from None
            raise ValueError(f"--learner {name}: loading {place} raised {error!r}") from error
        if not hasattr(module, member):
            raise ValueError(f"--learner {name}: {place} does not define {member} when imported")
        learners[name], sources[name] = getattr(module, member), f"{place}:{member}"
    return learners, sources
