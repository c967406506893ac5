"""A table's regrets against the horizon, with matplotlib."""

import functools
import importlib
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Row = Any  # a row of results.Table, which imports this module


def optional(module: str) -> Any:
    extra = module.partition(".")[0]
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs {extra}: pip install 'saddle-games[{extra}]'") from error


def _plain(text: str) -> str:
    """Matplotlib would read $…$ as mathematics, and hide a label that starts with _."""
    return text.replace("$", r"\$").replace("_", " _", text.startswith("_"))


def _heights(rows: Sequence[Row], name: str) -> list[float]:
    values = (getattr(row, name) for row in rows)
    return [value if isinstance(value, float) else math.nan for value in values]


def _draw(axes: "Axes", rows: Sequence[Row], label: str, colour: str) -> None:
    horizons = [row.horizon for row in rows]
    means, errors = _heights(rows, "mean"), _heights(rows, "standard_error")
    axes.plot(horizons, means, "o-", color=colour, label=_plain(label))
    lower, upper = ([m + z * e for m, e in zip(means, errors, strict=True)] for z in (-1.96, 1.96))
    axes.fill_between(horizons, lower, upper, color=colour, alpha=0.2, linewidth=0)
    lines = [("bound", "_--", rows[0].claim or "bound"), ("asymptote", ":", "asymptote c* ln T")]
    for name, style, title in lines:
        if any(getattr(row, name) for row in rows):
            axes.plot(horizons, _heights(rows, name), style, color=colour, label=title)


def _chart(axes: "Axes", curves: list[list[Row]]) -> None:
    regrets = {curve[0].regret for curve in curves}
    for index, curve in enumerate(curves):
        label = curve[0].algorithm
        if curve[0].k and len({row.k for row in curve}) == 1:
            label += f", k = {curve[0].k}"
        opponents = {row.opponent for row in curve}
        if not opponents <= {None, curve[0].algorithm}:
            label += f" against {curve[0].opponent if len(opponents) == 1 else 'the worst'}"
        if len(regrets) > 1:
            label += f", {curve[0].regret}"
        _draw(axes, curve, label, f"C{index}")
    rows = [row for curve in curves for row in curve]
    # Nash regret and its bounds can be negative, which a logarithmic axis would hide.
    heights = [y for y in _heights(rows, "mean") + _heights(rows, "bound") if not math.isnan(y)]
    axes.set(
        title=_plain(f"{rows[0].game}, σ = {rows[0].sigma}".removesuffix(".0")),
        xlabel="horizon T",
        ylabel=f"mean {rows[0].regret} regret" if len(regrets) == 1 else "mean regret",
        xscale="log",
        yscale="log" if min(heights, default=0) > 0 else "linear",
    )
    axes.legend(fontsize="small", framealpha=0.6)


def plot(rows: Sequence[Row], axes: "Axes | None") -> "Figure":
    length = len({row.horizon for row in rows})  # the horizon varies fastest
    charts: dict[object, list[list[Row]]] = {}
    for start in range(0, len(rows), length):
        curve = sorted(rows[start : start + length], key=lambda row: row.horizon)
        charts.setdefault((curve[0].game, curve[0].sigma), []).append(curve)
    if axes is not None and len(charts) > 1:
        raise ValueError(f"this table needs {len(charts)} charts, one for each game and sigma")
    across = min(len(charts), 2)
    down = math.ceil(len(charts) / across)
    pyplot = optional("matplotlib.pyplot")
    figure: Any = axes.figure if axes else pyplot.figure(None, (6 * across, 4 * down))
    for index, curves in enumerate(charts.values(), 1):
        _chart(axes or figure.add_subplot(down, across, index), curves)
    if axes is None:
        figure.set_layout_engine("constrained")
    whole: Figure = figure.figure
    if "inline" in pyplot.get_backend():
        # A notebook shows a cell's value, and then every open figure. Showing this one closes it.
        vars(whole)["_repr_html_"] = functools.partial(pyplot.close, whole)
    return whole
