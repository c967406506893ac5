"""From keywords to a command's options, and back."""

import difflib
import functools
import math
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from saddle import _core
from saddle._formulas import is_listed, payoff_text, set_text
from saddle._games import number_text, path_text
from saddle._learners import PythonLearners


class Option(NamedTuple):
    name: str
    value: str  # as the help shows it; empty for a flag
    help: str
    is_count: bool


def keyword_of(name: str) -> str:
    return "lambda_" if name == "lambda" else name.replace("-", "_")


@functools.cache
def options_of(command: str) -> dict[str, Option]:
    return {keyword_of(option[0]): Option(*option) for option in _core.options_of(command)}


def in_keywords(command: str, message: str) -> str:
    """Reword advice such as `use --labels rows` to `use labels="rows"`. Quoted text is left."""

    def reworded(match: re.Match[str]) -> str:
        keyword, words = keyword_of(match[1] or ""), match[2] or ""
        option = options_of(command).get(keyword)
        if option is None:
            return match[0]
        if words.startswith(" '"):
            return f'{keyword}="{words[2:-1]}"'
        choices = words.strip().split("|")
        if "|" in option.value and set(choices) <= set(option.value.split("|")):
            return keyword + "=" + "|".join(f'"{choice}"' for choice in choices)
        return keyword + (f"={words[1:]}" if words[1:2].isdigit() else words)

    return re.sub(r'"[^"]*"|(?<![\w/-])--([a-z-]+)( [\w|]+| \'\w+ = [^\']*\')?', reworded, message)


def _listed(value: Any) -> Iterable[object]:
    if isinstance(value, Mapping):  # of learners; each keeps its name
        return [{name: each} for name, each in value.items()]
    return value if is_listed(value) else [value]


def _item_text(keyword: str, option: Option, value: object, learners: PythonLearners) -> str:
    if keyword in ("algorithm", "opponent"):
        if not isinstance(value, Mapping):
            return learners.name(value)
        if len(value) != 1:
            raise ValueError(
                f"{keyword} is one learner here, not {len(value)}; only table() takes several"
            )
        [(name, learner)] = value.items()
        return learners.name(learner, name, option.value.endswith("..."))
    if isinstance(value, os.PathLike):
        return path_text(value)
    # numpy.geomspace(16, 1024, 7) has 63.99999999999999 for 64.
    if option.is_count and isinstance(value, float) and math.isfinite(value):
        value = round(value) if math.isclose(value, round(value), rel_tol=1e-14) else value
    text = value if isinstance(value, str) else number_text(value)
    if text is None or isinstance(value, bool):
        raise TypeError(f"{keyword} must be one number or string, not {value!r:.60}")
    return text


def option_texts(
    command: str, given: Mapping[str, object]
) -> tuple[dict[str, bytes], PythonLearners]:
    known = options_of(command)
    given = dict(given)
    if "set" in known and isinstance(values := given.get("set"), Mapping):
        given["set"] = set_text(values, takes_lists=command == "table") or None
    elif "set" in known and not isinstance(values, str | None):
        raise TypeError(f"set must be text or a dict from names to values, not {values!r:.60}")
    if "payoff" in known and is_listed(given.get("payoff")):
        given["payoff"] = payoff_text(given["payoff"])
    keywords = {
        keyword: list(_listed(value))
        if value is not None and keyword in known and known[keyword].value.endswith("...")
        else value
        for keyword, value in given.items()
    }
    listed = keywords.get("algorithm")
    listed = [*listed] if isinstance(listed, list) else []
    listed += [each for named in listed if isinstance(named, Mapping) for each in named.values()]
    names = [each for each in listed if isinstance(each, str)]
    learners = PythonLearners([name.strip() for name in ",".join(names).split(",")])
    texts = {}
    for keyword, value in keywords.items():
        option = known.get(keyword)
        if option is None:
            near = difflib.get_close_matches(keyword, known, n=1)
            hint = f"; did you mean {near[0]}?" if near else ""
            raise TypeError(f"{keyword_of(command)}() does not take {keyword!r}{hint}")
        if value is None:
            continue
        if not option.value:
            if value not in (True, False):
                raise TypeError(f"{keyword} must be True or False, not {value!r:.60}")
            if value:
                texts[option.name] = b""
            continue
        items = _listed(value) if option.value.endswith("...") else [value]
        text = ",".join(_item_text(keyword, option, item, learners) for item in items)
        if not text or "\0" in text:
            raise ValueError(f"{keyword} needs a value, not {value!r:.60}")
        texts[option.name] = os.fsencode(text)
    return texts, learners
