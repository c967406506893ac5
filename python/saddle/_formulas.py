"""The dict of `set` and the matrix of `payoff`, as the text that the engine reads."""

import itertools
import re
from collections.abc import Iterable, Mapping

from saddle._games import matrix_text, number_text, payoff_texts
from saddle._parameters import SPELLINGS


def is_listed(value: object) -> bool:
    is_one = isinstance(value, str) or getattr(value, "shape", None) == ()
    return isinstance(value, Iterable) and not is_one


def _one_formula(text: str, place: str) -> str:
    """Nothing in it may reach into the text around it."""
    depths = list(itertools.accumulate((mark in "([") - (mark in ")]") for mark in text))
    is_open = not text.strip() or min(depths) < 0 or depths[-1] > 0
    if is_open or ";" in text or "#" in text or (",", 0) in zip(text, depths, strict=True):
        raise ValueError(f"{place} must be one number or one formula, not {text!r:.60}")
    return " ".join(text.split())


def _value_text(value: object, place: str) -> str:
    if isinstance(value, str):
        return _one_formula(value, place)
    text = None if isinstance(value, bool) else number_text(value)
    if text is None:
        hint = "; only table() takes a list of them" if is_listed(value) else ""
        raise TypeError(f"{place} must be one number or string, not {value!r:.60}{hint}")
    return _finite(text, place)


def _finite(text: str, place: str) -> str:
    """A formula would take `nan` for a name."""
    if re.fullmatch(r"-?(s?nan|inf|infinity)", text, re.IGNORECASE):
        raise ValueError(f"{place} must be finite, not {text}")
    return text


def set_text(values: Mapping[object, object], takes_lists: bool) -> str:
    assignments = []
    for name, value in values.items():
        if not isinstance(name, str) or not name.isidentifier():
            raise ValueError(f"each key of set must be one name, not {name!r:.60}")
        if value is None:
            continue
        place, items = f"set[{name!r}]", [value]
        if takes_lists and is_listed(value) and not isinstance(value, Mapping | bytes):
            items = list(value)  # type: ignore[call-overload]
        if not items:
            raise ValueError(f"{place} needs a value, not {value!r:.60}")
        word = SPELLINGS.get(name, name)
        assignments.append(f"{word} = {', '.join(_value_text(each, place) for each in items)}")
    return "; ".join(assignments)


def payoff_text(matrix: object) -> str:
    rows = payoff_texts(matrix, "payoff")
    for row, entries in enumerate(rows):
        for column, entry in enumerate(entries):
            place = f"payoff[{row}][{column}]"
            entries[column] = _one_formula(_finite(entry, place), place)
    return matrix_text(rows)
