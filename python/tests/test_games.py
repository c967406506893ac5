import re
from decimal import Decimal
from fractions import Fraction

import nashpy
import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

import saddle

TENTHS = ((Fraction(1, 10), 2), (-3, Fraction(7, 10)))
FLOATS = [[0.1, 2], [-3, 0.7]]


@pytest.mark.parametrize(
    "game",
    [
        FLOATS,
        TENTHS,
        [[Decimal("0.1"), "2"], (np.int8(-3), "7/10")],
        np.array(FLOATS),
        np.array(FLOATS, dtype=np.float32),
        np.array(FLOATS, dtype=np.float16, order="F"),
        pd.DataFrame(FLOATS).astype({0: "float32"}),
        pd.DataFrame(FLOATS).astype("Float32"),
        pd.DataFrame(FLOATS).astype("float32").astype(pd.SparseDtype("float32")),
        pd.DataFrame(FLOATS).astype("float32").astype("category"),
        nashpy.Game(np.array(FLOATS)),
        "[[0.1, 2], [-3, 0.7]]",
        saddle.solve(FLOATS),
    ],
)
def test_a_float_means_its_shortest_decimal(game):
    read = saddle.read_game(game)
    assert (read.payoffs, read.row_labels, read.column_labels) == (TENTHS, (), ())


def test_exact_numbers_stay_exact():
    huge = 10**400 + Fraction(1, 3)
    assert saddle.solve([[huge]]).value == huge
    assert saddle.solve(pd.DataFrame({"a": [2**62 + 1], "b": [1e30]})).value == 2**62 + 1
    assert saddle.solve(np.eye(3, dtype=bool)).value == Fraction(1, 3)
    keywords = {"algorithm": "etc", "k": 1, "sigma": 1, "horizon": 2}
    assert saddle.simulate([[0], [-(10**400)]], **keywords).regret.gap.mean == 10**400


def test_a_value_may_have_more_digits_than_int_reads():
    entries = [10**900 + number for number in range(1, 8)]
    game = np.diag(np.array(entries, dtype=object))
    solution = saddle.solve(game)
    assert solution.value == 1 / sum(Fraction(1, entry) for entry in entries)
    assert "≈ 1.42857e+899" in solution._repr_html_()


def test_labels_are_kept(tmp_path, monkeypatch):
    frame = pd.DataFrame(FLOATS, index=["up", "<down>"], columns=["1", "b,c"])
    game = saddle.read_game(frame)
    assert (game.row_labels, game.column_labels) == (("up", "<down>"), ("1", "b,c"))
    assert "&lt;down&gt;" in game._repr_html_()
    assert game.to_pandas().astype(float).equals(frame)
    assert game.to_numpy().tolist() == FLOATS
    monkeypatch.chdir(tmp_path)
    path = (tmp_path / "[1].csv").relative_to(tmp_path)
    frame.to_csv(path)
    assert saddle.read_game(path) == game


@pytest.mark.parametrize(
    ("game", "message"),
    [
        ([[1, 2], [float("nan"), 4]], "game[1][0]"),
        (np.array([[1, np.inf]]), "game[0][1]"),
        (pd.DataFrame([[1, 2], [3, None]], dtype="Int64"), "game[1][1]"),
        (np.ma.masked_equal([[1, 2]], 2), "game[0][1]"),
        (np.array([[1, 2]], "timedelta64[ns]"), "game[0][0]"),
        (np.array([[1, 2]], "timedelta64[D]"), "game[0][0]"),
        (np.array([[1, 2]], "datetime64[ns]"), "game[0][0]"),
        (np.zeros((1, 2), "i4,f4"), "game[0][0]"),
        (np.array([[b"1"]]), "game[0][0]"),
        (pd.DataFrame([[1, 2]]).astype({1: "timedelta64[ns]"}), "game[0][1]"),
        (pd.DataFrame({"a": pd.period_range("2020", periods=2, freq="D")}), "game[0][0]"),
        (pd.DataFrame([[1, None]], dtype="Float32"), "game[0][1]"),
        (pd.DataFrame([[True, None]], dtype="boolean"), "game[0][1]"),
        ([[1, None]], "game[0][1]"),
        ([[1, 1j]], "game[0][1]"),
        ([[10**5000]], "game[0][0]"),
        ([[1, 2], [3]], "game[1] has length 1, but game[0] has 2"),
        ([1, 2], "game[0] must be a row"),
        (["12", "34"], "game[0] must be a row"),
        (np.zeros((2, 2, 2)), "game[0][0]"),
        ([], "no payoffs"),
        ([[]], "no payoffs"),
        ({1: [1]}, "a game must be"),
        ("no-such-file.csv", "no-such-file.csv"),
        (nashpy.Game([[3, 0], [5, 1]], [[3, 5], [0, 1]]), "not constant-sum"),
        (nashpy.Game([[1, np.nan]]), "game[0][1]"),
    ],
    ids=lambda value: value if isinstance(value, str) else "game",
)
def test_a_bad_game_is_refused_with_its_place(game, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        saddle.solve(game)


def test_a_constant_sum_game_is_the_row_players():
    assert saddle.solve(nashpy.Game([[3, 0], [1, 2]], [[7, 10], [9, 8]])).value == Fraction(3, 2)


def test_a_readers_warning_is_pythons(tmp_path):
    path = tmp_path / "game.txt"
    path.write_text("2 2\n1 5\n3 4\n")
    with pytest.warns(saddle.SaddleWarning, match='layout="sized"') as caught:
        assert len(saddle.read_game(path).payoffs) == 3
    assert caught[0].filename == __file__
    assert saddle.read_game(path, layout="sized").payoffs == ((1, 5), (3, 4))


@pytest.mark.parametrize("seed", range(40))
def test_solve_agrees_with_scipy_and_nashpy(seed):
    rng = np.random.default_rng(seed)
    rows, columns = rng.integers(2, 12 if seed % 4 else 5, size=2)
    is_degenerate = seed % 2 == 1
    game = (
        rng.integers(-2, 3, (rows, columns)) if is_degenerate else rng.normal(size=(rows, columns))
    )
    solution = saddle.solve(game)
    mine = [np.array(each, float) for each in (solution.row_strategy, solution.column_strategy)]

    # The greatest v with pᵀA ≥ v.
    program = linprog(
        [0] * rows + [-1],
        A_ub=np.c_[-game.T, np.ones(columns)],
        b_ub=np.zeros(columns),
        A_eq=[[1] * rows + [0]],
        b_eq=[1],
        bounds=[(0, None)] * rows + [(None, None)],
    )
    assert float(solution.value) == pytest.approx(-program.fun, abs=1e-8)
    theirs = nashpy.Game(game).linear_program()
    assert float(solution.value) == pytest.approx(theirs[0] @ game @ theirs[1], abs=1e-8)
    unique = solution.row_strategy_unique, solution.column_strategy_unique
    assert is_degenerate or all(unique)
    for is_unique, ours, other in zip(unique, mine, theirs, strict=True):
        assert not is_unique or ours == pytest.approx(other, abs=1e-6)
    if seed % 4 == 0:  # by a method that is no linear program
        (equilibrium,) = nashpy.Game(game).vertex_enumeration()
        assert np.concatenate(mine) == pytest.approx(np.concatenate(equilibrium), abs=1e-6)
