"""A plot names each curve once, in a legend that covers nothing."""

import pytest
from matplotlib import pyplot

import saddle


@pytest.mark.parametrize("has_own_axes", [False, True])
def test_the_legend_names_each_curve_once_below_the_chart(has_own_axes):
    table = saddle.table(
        "[[0],[-1]]",
        claim=["thm3", "thm5"],
        algorithm=["ae", "nue", "optimistic"],
        sigma=1,
        horizon=[1e3, 1e4],
        runs=2,
        asymptote=True,
    )
    figure = table.plot(pyplot.subplots()[1] if has_own_axes else None)
    figure.canvas.draw()
    (axes,) = figure.axes
    labels = axes.get_legend_handles_labels()[1]
    assert labels == ["ae", "thm3", "thm5", "nue", "optimistic", "asymptote c* ln T"]
    box = axes.get_legend().get_window_extent()
    assert 0 <= box.y0 < box.y1 <= axes.xaxis.label.get_window_extent().y0
    pyplot.close(figure)
