"""The parameters that a learner's signature names, and their values as its keywords."""

import inspect
import numbers
import re
import sys
from collections.abc import Callable, Mapping
from typing import NamedTuple

from saddle._games import number_text

# Python reserves the word.
SPELLINGS = {"lam": "lambda", "lambda_": "lambda"}


class Parameter(NamedTuple):
    name: str  # in the engine
    default: str | None  # if that is a number
    is_required: bool
    is_float: bool


def _named_by(function: Callable[..., object], follows: bool) -> list[inspect.Parameter]:
    """Those after the bandit or the seat."""
    how: dict[str, object] = {"follow_wrapped": follows}
    if sys.version_info >= (3, 14):  # which would evaluate names that only a type checker imports
        import annotationlib

        how["annotation_format"] = annotationlib.Format.STRING
    try:
        signature = inspect.signature(function, **how)  # type: ignore[arg-type]
    except (TypeError, ValueError):  # compiled code need not have one
        return []
    return list(signature.parameters.values())[1:]


def _parameter(each: inspect.Parameter, may_be_required: bool) -> Parameter:
    default = each.default
    is_number = isinstance(default, numbers.Number) and not isinstance(default, bool)
    text = number_text(default) if is_number else None
    types = set(re.findall(r"\b(int|float)", str(each.annotation)))
    return Parameter(
        SPELLINGS.get(each.name, each.name),
        text,
        may_be_required and default is each.empty,
        types == {"float"} or (text is not None and not isinstance(default, numbers.Rational)),
    )


def parameters_of(function: Callable[..., object]) -> dict[str, Parameter]:
    """By keyword. `**kwargs` names none, unless a decorator hands them on."""
    own = _named_by(function, follows=False)
    hands_on = any(each.kind is each.VAR_KEYWORD for each in own)
    inner = _named_by(function, follows=True) if hands_on else []
    return {
        # The decorator may supply what the function inside it requires.
        each.name: _parameter(each, may_be_required=named is own)
        for named in (inner, own)
        for each in named
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }


def keywords_for(
    parameters: Mapping[str, Parameter], values: Mapping[str, tuple[float, str | None, bool]]
) -> dict[str, float]:
    """`values` is from _core.values_in. A default is left to Python, and so keeps its type."""
    keywords = {}
    for keyword, each in parameters.items():
        if each.name in values:
            real, whole, is_given = values[each.name]
            if is_given or each.is_required:
                keywords[keyword] = real if whole is None or each.is_float else int(whole)
    return keywords
