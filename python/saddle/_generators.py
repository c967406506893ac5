"""Finds the random generators that a learner can draw from, and reads, seeds and restores them."""

import contextlib
import gc
import random
import sys
import types
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

MOST_OBJECTS = 200_000  # that one search visits
MOST_ITEMS = 4096  # at each end of one container
_ENDS = (types.ModuleType, types.FrameType, types.CodeType)
_RESEEDED = ("random", "numpy", "torch")
_NUMPYS = np.random.random.__self__  # type: ignore[attr-defined]


def global_generators() -> list[Any]:
    found = [random.random.__self__, _NUMPYS]  # type: ignore[attr-defined]
    return found + ([sys.modules["torch"].default_generator] if "torch" in sys.modules else [])


def _kinds() -> tuple[type, ...]:
    kinds = random.Random, np.random.RandomState, np.random.BitGenerator, np.random.SeedSequence
    return kinds + ((sys.modules["torch"].Generator,) if "torch" in sys.modules else ())


def state_of(generator: Any) -> Any:
    if isinstance(generator, random.Random):
        return generator.getstate()
    if isinstance(generator, np.random.RandomState):
        return generator.get_state(legacy=False)
    if isinstance(generator, np.random.BitGenerator | np.random.SeedSequence):
        return generator.state
    return generator.get_state().tolist()


def restore(generator: Any, state: Any) -> None:
    if isinstance(generator, random.Random):
        generator.setstate(state)
    elif isinstance(generator, np.random.RandomState):
        generator.set_state(state)
    elif isinstance(generator, np.random.BitGenerator):
        generator.state = state
    elif isinstance(generator, np.random.SeedSequence):
        np.random.SeedSequence.__init__(generator, **state)
    else:
        generator.set_state(sys.modules["torch"].ByteTensor(state))


def reseed(generator: Any, key: bytes) -> None:
    """In place, so that every reference to it sees the new stream."""
    number = int.from_bytes(key)
    if isinstance(generator, random.Random):
        generator.seed(number)
    elif isinstance(generator, np.random.RandomState):
        kind = type(generator._bit_generator)
        if kind is np.random.MT19937 and generator is _NUMPYS:
            generator.seed(np.frombuffer(key, "<u4"))  # quicker, but it loses entropy_of
        else:
            generator.set_state(kind(number).state)  # type: ignore[arg-type]
    elif isinstance(generator, np.random.BitGenerator):
        generator.state = type(generator)(number).state
    elif isinstance(generator, np.random.SeedSequence):
        np.random.SeedSequence.__init__(generator, number)
    else:
        generator.manual_seed(number % 2**63)


def entropy_of(generator: Any) -> object:
    """What a NumPy generator was seeded with, if it remembers."""
    bits = getattr(generator, "_bit_generator", generator)
    return getattr(getattr(bits, "_seed_seq", bits), "entropy", None)


def may_have_been_seeded(generator: Any) -> bool:
    """Left to itself, NumPy takes 128 bits from the system. The others do not tell."""
    entropy = entropy_of(generator)
    return not (isinstance(entropy, int) and entropy >= 2**96)


def _names_in(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names_in(constant)


class Search:
    """Follows references, depth first, so that the order is the same in every process.

    With `follows_code`, it also follows the classes of the user's own code, and the global
    variables that its functions name.
    """

    def __init__(
        self, roots: Iterable[object], follows_code: bool, known: Mapping[int, object] = {}
    ) -> None:
        self.generators: list[Any] = []
        self.sequences: list[Any] = []  # NumPy's seeds, from which spawn() makes generators
        self.names: set[str] = set()  # in the code that was followed
        self.libraries: set[str] = set()  # the `random` modules that it names and we cannot reseed
        self.visited: dict[int, object] = {}
        self._follows_code = follows_code
        self._package: str | None = None
        kinds = _kinds()
        stack = list(roots)[::-1]
        while stack and len(self.visited) < MOST_OBJECTS:
            value = stack.pop()
            # Not isinstance, which would run the code of a proxy.
            is_generator = issubclass(type(value), kinds)
            is_new = id(value) not in self.visited and id(value) not in known
            if not is_new or not (is_generator or gc.is_tracked(value) or _holds_objects(value)):
                continue
            self.visited[id(value)] = value
            if not is_generator:
                stack += _ends(self._parts(value), type(value))[::-1]
            elif isinstance(value, np.random.SeedSequence):
                self.sequences.append(value)
            elif not isinstance(value, random.SystemRandom):
                self.generators.append(value)
                stack.append(getattr(value, "_seed_seq", None))

    def _is_users(self, module: object) -> bool:
        """Not a library, unless it is the one that the learner itself comes from."""
        package = str(module).partition(".")[0]
        if not self._follows_code or package in sys.stdlib_module_names or package == __package__:
            return False
        self._package = self._package or package
        path = getattr(sys.modules.get(package), "__file__", None) or ""
        return package == self._package or "-packages" not in path

    def _parts(self, value: Any) -> list[object]:
        kind = type(value)
        if issubclass(kind, _ENDS):
            return []
        if issubclass(kind, type):
            is_users = self._is_users(value.__module__)
            return [*vars(value).values(), *value.__bases__] if is_users else []
        if kind is types.FunctionType:
            held = [value.__closure__, value.__defaults__, value.__kwdefaults__, vars(value)]
            return held + (self._globals_of(value) if self._is_users(value.__module__) else [])
        if kind is np.ndarray:
            return list(value.flat)
        return gc.get_referents(value)

    def _globals_of(self, function: types.FunctionType) -> list[object]:
        names = list(_names_in(function.__code__))
        self.names.update(names)
        found = [function.__globals__[name] for name in names if name in function.__globals__]
        for module in [each for each in found if type(each) is types.ModuleType]:
            if self._is_users(module.__name__):
                found += [vars(module)[name] for name in names if name in vars(module)]
        if "-packages" not in function.__code__.co_filename:
            imported = [sys.modules.get(name) for name in names]  # perhaps inside the function
            modules = (_module_name(each, "random" in names) for each in found + imported)
            self.libraries.update(filter(None, map(_foreign_random, modules)))
        return found


def _foreign_random(module: str) -> str | None:
    """`jax.random` for `jax._src.random`, if that is a library whose generators we do not know."""
    package, *inner = module.split(".")
    if "random" not in inner or package in _RESEEDED:
        return None
    path = getattr(sys.modules.get(package), "__file__", None) or ""
    return f"{package}.random" if "-packages" in path else None


def _module_name(value: Any, names_random: bool) -> str:
    if type(value) is types.FunctionType:
        return str(value.__module__)
    if type(value) is not types.ModuleType:
        return ""
    inner = vars(value).get("random") if names_random else None
    return str(vars(inner if type(inner) is types.ModuleType else value).get("__name__"))


def _ends(parts: list[object], kind: type) -> list[object]:
    """Both, since the garbage collector lists some containers backwards."""
    most = MOST_ITEMS * (2 if issubclass(kind, dict) else 1)  # keys are parts too
    return parts if len(parts) <= 2 * most else parts[:most] + parts[-most:]


def _holds_objects(value: Any) -> bool:
    """The garbage collector may not track these, though they can hold a generator."""
    kind = type(value)
    return kind is dict or kind is tuple or (kind is np.ndarray and value.dtype == object)


@contextlib.contextmanager
def restored_afterwards(generators: list[Any]) -> Iterator[None]:
    states = [state_of(generator) for generator in generators]
    try:
        yield
    finally:
        for generator, state in zip(generators, states, strict=True):
            restore(generator, state)
