"""A plot names each curve once, in a legend that covers nothing."""

import pytest
from learners import Late, stubborn, wasteful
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


def lines_of(**keywords):
    """On this game the regret is the number of wasted rounds."""
    figure = saddle.table([[0], [-1]], sigma=1, runs=2, **keywords).plot()
    (axes,) = figure.axes
    pyplot.close(figure)
    lines = {line.get_label(): line.get_xydata().tolist() for line in axes.lines}
    return axes.get_xlabel(), axes.get_xscale(), lines


def test_a_swept_parameter_goes_across_unless_the_horizon_does():
    sweep = {"algorithm": {"mine": wasteful}, "set": "a = 3, 1; waste = a*T/10"}
    assert lines_of(horizon=10, **sweep) == ("a", "linear", {"mine": [[1, 1], [3, 3]]})
    along_t = {"mine, a = 3": [[10, 3], [20, 6]], "mine, a = 1": [[10, 1], [20, 2]]}
    assert lines_of(horizon=[10, 20], **sweep) == ("horizon T", "log", along_t)
    along_a = {"mine, T = 10": [[1, 1], [3, 3]], "mine, T = 20": [[1, 2], [3, 6]]}
    assert lines_of(horizon=[10, 20], x="a", **sweep) == ("a", "linear", along_a)


def test_a_learner_without_that_parameter_is_level():
    learners = {"mine": wasteful, "plain": stubborn}
    lines = {"mine": [[1, 1], [50, 50]], "plain": [[1, 0], [50, 0]]}
    assert lines_of(algorithm=learners, horizon=99, set={"waste": [1, 50]}) == (
        "waste",
        "log",
        lines,
    )


def test_each_opponent_has_its_curve():
    sides = {"algorithm": Late, "opponent": ["uniform", "column-1"]}
    *_, lines = lines_of(horizon=9, set={"waste": [1, 2]}, **sides)
    assert lines == {f"Late against {name}": [[1, 1], [2, 2]] for name in sides["opponent"]}
