"""Results as tables, for a notebook."""

import dataclasses
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from html import escape
from typing import Any

MOST_SHOWN = 60  # rows or columns


def _table(rows: Iterable[Sequence[str]], header: Sequence[str] = ()) -> str:
    top = "".join(f"<th>{escape(name)}</th>" for name in header)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table>{top and f'<thead><tr>{top}</tr></thead>'}<tbody>{body}</tbody></table>"


def _rest(items: Sequence[object], what: str) -> str:
    return f"and {len(items) - MOST_SHOWN} more {what}" if len(items) > MOST_SHOWN else ""


def _number(number: float | Fraction) -> str:
    if isinstance(number, float):
        return f"{number:.6g}"
    if max(abs(number.numerator), number.denominator) < 10**12:
        return str(number)
    return f"≈ {Decimal(number.numerator) / number.denominator:.6g}"


def matrix(
    rows: Sequence[Sequence[object]],
    side: Sequence[str],
    top: Sequence[str],
    lead: tuple[str, Sequence[object]] | None = None,
) -> str:
    """`lead` is a labelled row above the others."""
    if lead:
        rows, side = [lead[1], *rows], [lead[0], *side]
    cells = [[of(entry) for entry in row[:MOST_SHOWN]] for row in rows[:MOST_SHOWN]]
    for row, label in zip(cells, side, strict=False):
        row.insert(0, f"<b>{escape(label)}</b>")
    header = [*([""] if side else []), *top[:MOST_SHOWN]] if top else []
    return _table(cells, header) + " ".join([_rest(rows, "rows"), _rest(rows[0], "columns")])


def records(items: Sequence[Any], names: Sequence[str] = ()) -> str:
    """One row for each, without the columns that are empty."""
    names = names or [field.name for field in dataclasses.fields(items[0])]
    names = [name for name in names if any(getattr(item, name) is not None for item in items)]
    rows = ([of(getattr(item, name)) for name in names] for item in items[:MOST_SHOWN])
    return _table(rows, names) + _rest(items, "rows")


def of(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, float | Fraction):
        return _number(value)
    if hasattr(value, "_cell"):
        return str(value._cell())
    if dataclasses.is_dataclass(value):
        fields = (field.name for field in dataclasses.fields(value) if field.compare)
        return of({name: getattr(value, name) for name in fields})
    if isinstance(value, dict):
        shown = ((name, item) for name, item in value.items() if item not in (None, (), {}))
        return _table([f"<b>{escape(name)}</b>", of(item)] for name, item in shown)
    if not isinstance(value, tuple):
        return escape(str(value))
    if value and dataclasses.is_dataclass(value[0]) and not hasattr(value[0], "_cell"):
        return records(value)
    if value and isinstance(value[0], tuple):
        return matrix(value, (), ())
    return ", ".join(filter(None, [*map(of, value[:MOST_SHOWN]), _rest(value, "entries")]))
