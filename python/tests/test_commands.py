import ast
import dataclasses
import inspect
import os
import pickle
import pydoc
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import saddle

STALE = [[0, 0.1], [-0.05, -10]]
CALLS = {
    "solve [[7,-2],[-4,5]]": lambda: saddle.solve([[7, -2], [-4, 5]]),
    "simulate {} --algorithm ae --sigma 0.3 --horizon 1e4 --runs 99 --seed 7 --trace": lambda: (
        saddle.simulate(STALE, algorithm="ae", sigma=0.3, horizon=1e4, runs=99, seed=7, trace=True)
    ),
    "check {} --claim thm3 --sigma 1 --horizon 1e8 --lambda 1 --min-runs 99": lambda: saddle.check(
        STALE, claim="thm3", sigma=1, horizon=1e8, lambda_=1, min_runs=99, threads=1
    ),
    "search --claim thm1": lambda: saddle.search(claim="thm1"),
    "table {} --claim thm3,thm1 --sigma 1 --horizon 1e4,1e6 --runs 99": lambda: saddle.table(
        STALE, claim=["thm3", "thm1"], sigma=np.array(1), horizon=np.logspace(4, 6, 2), runs=99
    ),
    "bounds": saddle.bounds,
    "bounds {} --sigma 1 --horizon 1e4 --explain": lambda: saddle.bounds(
        STALE, sigma=1, horizon=1e4, explain=True
    ),
    "lower-bound [[0,1e4],[0,-1]] --sigma 1 --claim thm5": lambda: saddle.lower_bound(
        [[0, 10_000], [0, -1]], sigma=1, claim="thm5"
    ),
    "audit thm1 tighter-than-ito": lambda: saddle.audit("thm1", "tighter-than-ito"),
}


def assert_typed(value, members):
    """Each JSON member is an attribute."""
    if dataclasses.is_dataclass(value):
        for name, member in members.items():
            assert_typed(getattr(value, name), member)
    elif isinstance(value, tuple):
        for item, member in zip(value, members, strict=True):
            assert_typed(item, member)
    else:
        assert value == (Fraction(members) if isinstance(value, Fraction) else members)


@pytest.mark.parametrize("line", CALLS)
def test_a_result_is_the_commands(line, command):
    result = CALLS[line]()
    line = line.format("[[0,0.1],[-0.05,-10]]")
    assert result.json == command(line, as_json=True)
    assert repr(result) == command(line)
    assert_typed(result, result.json)
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, repr(copy)) == (result, repr(result))
    assert (
        ElementTree.fromstring(f"<p>{result._repr_html_()}</p>").find("table/tbody/tr")[0]
        is not None
    )


def test_editors_and_help_see_every_keyword():
    stub = Path(saddle.__file__).with_suffix(".pyi").read_text()
    (check,) = [each for each in ast.parse(stub).body if getattr(each, "name", "") == "check"]
    keywords = {argument.arg for argument in check.args.kwonlyargs}
    assert {"claim", "lambda_", "min_runs", "discard_fallback", "executor"} <= keywords
    assert keywords < set(inspect.signature(saddle.check).parameters)
    assert "choose()" in pydoc.render_doc(saddle.check)


def test_a_verdict_is_no_truth_value():
    refuted = saddle.check([[0], [-1]], claim="thm3", sigma=0.01, horizon=1e4)
    for result in refuted, saddle.search(claim="thm1"), saddle.audit("lemma2")["lemma2"]:
        with pytest.warns(saddle.SaddleWarning, match="always true") as caught:
            assert result
        assert caught[0].filename == __file__


def test_a_count_may_be_off_by_rounding():
    table = saddle.table(STALE, algorithm="ae", sigma=1, horizon=np.geomspace(16, 1024, 7), runs=2)
    assert [row.horizon for row in table.rows] == [16, 32, 64, 128, 256, 512, 1024]


def test_a_notebook_shows_labels_and_witnesses():
    game = pd.DataFrame([[1, 2], [0, 3]], index=["up", "down"], columns=["left", "<right>"])
    html = saddle.solve(game)._repr_html_()
    assert "(up, left)" in html
    assert "<th>row strategy</th><th>left</th><th>&lt;right&gt;</th>" in html
    witness = saddle.search(claim="thm1").witness
    assert "Witness(" not in repr(witness)
    assert witness.command in repr(witness)
    assert "refuted (exact)" in witness._repr_html_()


def test_a_notebook_shows_a_plot_once(monkeypatch):
    monkeypatch.setattr(pyplot, "get_backend", lambda: "inline")
    figure = saddle.table(STALE, algorithm="ae", sigma=1, horizon=100, runs=2).plot()
    assert figure.number in pyplot.get_fignums()  # shown at the end of the cell, unless
    assert figure._repr_html_() is None  # it is shown as the cell's value
    assert figure.number not in pyplot.get_fignums()


def test_results_can_be_looked_up():
    assert saddle.audit(["thm1"])["thm1"].verdict == "refuted"
    assert saddle.bounds()["thm3"].algorithm == "ae"
    assert saddle.lower_bound([[0], [-0.5]], sigma=1).constant == 4  # 2σ²/Δ


def test_a_witness_replays():
    witness = saddle.search(algorithm="etc", bound="-1 + 0*k", regret="nash").witness
    assert witness.replay().regret == witness.check.regret


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"horizn": 5}, TypeError, "did you mean horizon"),
        ({"sigma": None}, ValueError, "^sigma is required"),
        ({"sigma": [1, 2]}, TypeError, "sigma must be one number"),
        ({"sigma": float("nan")}, ValueError, "^sigma"),
        ({"horizon": np.timedelta64(100, "ns")}, TypeError, "horizon must be one number"),
        ({"horizon": 10.5}, ValueError, "^horizon must be a whole number"),
        ({"min_runs": 9, "runs": 8}, ValueError, "min_runs=9 is more than runs=8"),
        ({"claim": "thm33"}, ValueError, "did you mean"),
        ({"claim": ""}, ValueError, "claim needs a value"),
        ({"discard_fallback": "no"}, TypeError, "True or False"),
        ({"labels": "rows"}, ValueError, "only to a game that is read from text"),
        ({"algorithm": 3}, TypeError, "an algorithm is a name"),
        ({"executor": 2}, TypeError, "executor must be"),
        ({"block": 2}, ValueError, "needs an executor"),
    ],
)
def test_bad_keywords_are_named(keywords, error, message):
    with pytest.raises(error, match=message):
        saddle.check(STALE, **{"claim": "thm3", "sigma": 1, "horizon": 1e4, **keywords})


def test_a_table_goes_to_pandas_and_matplotlib(command):
    name = "$a_<b>"
    games = {name: STALE, "one column": "[[0],[-1]]"}
    table = saddle.table(games, claim=["thm3", "thm1"], sigma=1, horizon=[1e6, 1e4], runs=64)
    frame = table.to_pandas()
    csv = command("table [[0]] --algorithm ae --sigma 1 --horizon 9 --format csv")
    assert list(frame.columns) == csv.splitlines()[0].split(",")
    assert list(frame.game) == [name] * 4 + ["one column"] * 4
    assert "$a_&lt;b&gt;" in table._repr_html_()
    figure = table.plot()
    figure.canvas.draw()
    measured, bound, *others = figure.axes[1].lines
    assert len(others) == 2
    assert list(measured.get_xdata()) == [1e4, 1e6]
    assert list(measured.get_ydata()) == [frame["mean"][5], frame["mean"][4]]
    assert list(bound.get_ydata()) == [frame.bound[5], frame.bound[4]]


def test_a_missing_extra_is_named(monkeypatch):
    table = saddle.table(STALE, algorithm="ae", sigma=1, horizon=100, runs=1)
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match=re.escape("saddle-games[pandas]")):
        table.to_pandas()


def test_without_gnuplot_only_the_pictures_are_missing(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", os.fspath(tmp_path))
    with pytest.warns(saddle.SaddleWarning, match="gnuplot is not installed"):
        saddle.table(STALE, algorithm="ae", sigma=1, horizon=100, out=tmp_path)
    assert {file.suffix for file in tmp_path.iterdir()} == {".csv", ".md", ".tex", ".gp"}


def test_the_package_has_the_command():
    ran = subprocess.run([sys.executable, "-m", "saddle", "solve", "[[x]]"], capture_output=True)
    assert (ran.returncode, ran.stdout, ran.stderr[:8]) == (2, b"", b"saddle: ")
