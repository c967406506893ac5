"""Python's numbers and matrices, as the exact text that the engine reads."""

import numbers
import os
from collections.abc import Mapping, Set
from decimal import Decimal
from typing import Any

Cells = tuple[list[list[str]], list[str], list[str]]  # payoffs, row labels, column labels


def number_text(number: object) -> str | None:
    """A float gives its shortest decimal, at its own precision. None for what is no number."""
    if getattr(number, "shape", None) == () and not isinstance(
        number, numbers.Number | bytes | str
    ):
        number = number[()]  # type: ignore[index]  # an array of no dimensions
    if getattr(getattr(number, "dtype", None), "kind", "") == "m":
        return None  # a duration, which NumPy counts among the integers
    if isinstance(number, float):
        return float.__repr__(number)
    if isinstance(number, numbers.Rational):
        # Through Decimal, which has no limit on digits: the engine names its own.
        top, bottom = Decimal(int(number.numerator)), Decimal(int(number.denominator))
        return f"{top}" if bottom == 1 else f"{top}/{bottom}"
    if isinstance(number, Decimal):
        return str(number)
    if isinstance(number, numbers.Real):
        import numpy as np

        # Not str(), which follows NumPy's print options.
        return (
            np.format_float_scientific(number) if isinstance(number, np.floating) else str(number)
        )
    return None


def path_text(path: "os.PathLike[str]") -> str:
    """So that a file named `-` or `[1].csv` stays a file."""
    text = os.fsdecode(path)
    return f"./{text}" if text.startswith(("-", "[")) else text


def _items(sequence: Any, place: str, wanted: str) -> list[Any]:
    if not isinstance(sequence, str | bytes | Mapping | Set):
        try:
            return list(sequence)
        except TypeError:
            pass
    raise ValueError(f"{place} must be {wanted}, not {sequence!r:.60}")


def _payoff(entry: object, name: str, row: int, column: int) -> str:
    if getattr(getattr(entry, "dtype", None), "kind", "") == "b" and getattr(entry, "ndim", 1) == 0:
        entry = int(entry)  # type: ignore[call-overload]
    text = entry if isinstance(entry, str) else number_text(entry)
    if text is None:
        raise ValueError(f"{name}[{row}][{column}]: {entry!r:.60} is not a real number")
    return text


def payoff_texts(matrix: Any, name: str = "game") -> list[list[str]]:
    if hasattr(matrix, "__array__"):
        import numpy as np

        # A masked array keeps its mask, so that a hidden entry is refused.
        matrix = matrix if np.ma.isMaskedArray(matrix) else np.asarray(matrix)
    rows: list[list[str]] = []
    whole = (
        ("a game", "a matrix, a path or a Nashpy game") if name == "game" else (name, "a matrix")
    )
    for index, given in enumerate(_items(matrix, *whole)):
        row = _items(given, f"{name}[{index}]", "a row of payoffs")
        if rows and len(row) != len(rows[0]):
            raise ValueError(
                f"{name}[{index}] has length {len(row)}, but {name}[0] has {len(rows[0])}"
            )
        rows.append([_payoff(entry, name, index, column) for column, entry in enumerate(row)])
    return rows


def _labels(index: Any) -> list[str]:
    labels = [str(label) for label in index]
    return [] if labels == [str(position) for position in range(len(labels))] else labels


def _entries(column: Any) -> list[object]:
    """Floats keep the precision that the column stores them in, whatever pandas hands out."""
    import numpy as np

    stored = column.dtype
    if hasattr(stored, "categories"):
        stored = stored.categories.dtype
    stored = getattr(stored, "numpy_dtype", getattr(stored, "subtype", stored))
    narrow = stored.type if isinstance(stored, np.dtype) and stored.kind == "f" else None
    return [
        narrow(entry) if narrow and isinstance(entry, float | np.floating) else entry
        for entry in column.array
    ]


def cells_of(game: Any) -> Cells:
    if hasattr(game, "iloc") and hasattr(game, "columns"):
        # By column, because to_numpy() would round integers and widen floats to one type.
        columns = [_entries(column) for _, column in game.items()]
        return payoff_texts(zip(*columns, strict=True)), _labels(game.index), _labels(game.columns)
    if hasattr(game, "payoff_matrices"):
        return payoff_texts(game.payoff_matrices[0]), [], []
    if hasattr(game, "payoffs"):
        labels = [getattr(game, name, None) or () for name in ("row_labels", "column_labels")]
        return payoff_texts(game.payoffs), list(labels[0]), list(labels[1])
    return payoff_texts(game), [], []


def bimatrix_text(game: Any) -> str:
    """Both players' payoffs in a Nashpy game."""
    mine, theirs = (payoff_texts(matrix) for matrix in game.payoff_matrices)
    rows = (map("({},{})".format, *pair) for pair in zip(mine, theirs, strict=True))
    return matrix_text([list(row) for row in rows])


def matrix_text(rows: list[list[str]]) -> str:
    return "[" + ",".join(f"[{','.join(row)}]" for row in rows) + "]"
