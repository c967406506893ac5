"""Runs the shell command of a witness as a call of the package."""

import pickle
import shlex
from collections.abc import Mapping
from typing import Any

from saddle._keywords import keyword_of, options_of
from saddle._parameters import SPELLINGS


def parts_of(line: str) -> tuple[str, list[str], dict[str, Any]]:
    """The command, its operands, and its options as keywords."""
    words = shlex.split(line)
    rest = iter(words[words.index("saddle") + 1 :])
    while (command := next(rest)).startswith("--learner"):
        if "=" not in command:
            next(rest)
    operands, keywords = [], {}
    for word in rest:
        if not word.startswith("--"):
            operands.append(word)
            continue
        name, _, value = word.removeprefix("--").partition("=")
        is_flag = not options_of(command)[keyword_of(name)].value
        keywords[keyword_of(name)] = is_flag or value or next(rest)
    return command, operands, keywords


def _changed(keywords: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A dict for `set` changes only the parameters that it names, as k= and lambda_= do."""
    values = changes.get("set", {})
    if not isinstance(values, Mapping):
        return {**keywords, **changes}
    values = {SPELLINGS.get(name, name): value for name, value in values.items()}
    was = dict(each.split(" = ", 1) for each in keywords.get("set", "").split("; ") if each)
    changed = {**keywords, **changes}
    for keyword, name in ("k", "k"), ("lambda_", "lambda"):
        if name in values and keyword not in changes:
            changed.pop(keyword, None)
        elif name in was and name not in values and keyword in changes:
            values[name] = changed.pop(keyword)
    return changed | ({"set": was | values} if was or values else {})


class Replayable:
    """It has `command` and `payoffs`, and is given the Python learners of the call that made it."""

    def _keep(self, learners: Mapping[str, object]) -> None:
        vars(self)["_learners"] = dict(learners)

    def __getstate__(self) -> dict[str, Any]:
        """A learner that does not pickle is left behind, so that the result still does."""
        state = dict(vars(self))
        if "_learners" in state:
            state["_learners"] = {
                name: _if_it_pickles(each) for name, each in state["_learners"].items()
            }
        return state

    def _replayed(self, changes: Mapping[str, Any]) -> Any:
        import saddle

        members = vars(self)
        command, operands, keywords = parts_of(members["command"])
        own = members.get("_learners", {})
        if command == "audit":
            keywords["learners"] = own
        for keyword in {"algorithm", "opponent"} - changes.keys():
            if (name := keywords.get(keyword)) in own:
                keywords[keyword] = {name: own[name]}
        keywords = _changed(keywords, changes)
        for keyword in "algorithm", "opponent", "learners":
            named = keywords.get(keyword)
            if isinstance(named, dict) and (
                lost := [name for name in named if named[name] is None]
            ):
                raise ValueError(f"{lost[0]} did not pickle; pass it again as {keyword}=")
        # The command may name a file, which may have moved.
        has_game = command == "check" and operands and members.get("payoffs")
        games = [members["payoffs"]] if has_game else operands
        result = getattr(saddle, keyword_of(command))(*games, **keywords)
        return result[operands[0]] if command == "audit" else result


def _if_it_pickles(learner: object) -> object:
    try:
        pickle.dumps(learner)
    except Exception:
        return None
    return learner
