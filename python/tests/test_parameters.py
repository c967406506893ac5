"""`set` and `payoff`, and the keywords that a learner gets from them."""

import dataclasses
import functools
import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from learners import Late, explore_then_commit, scaled, wasteful

import saddle

ARMS = [[0], [-1]]  # so the regret is the number of plays of the last row
QUICK = {"sigma": 1, "horizon": 100, "runs": 2}
pytestmark = pytest.mark.filterwarnings("ignore:the game has")


def wasted(learner, game=ARMS, **keywords):
    return saddle.simulate(game, algorithm=learner, **QUICK, **keywords).plays[-1][0]


def value_of(**keywords):
    return saddle.solve(**keywords).value


@pytest.mark.parametrize(
    ("given", "exact"),
    [
        (3, 3),
        (10**30 + 1, 10**30 + 1),
        (-0.1, Fraction(-1, 10)),
        (1e-7, Fraction(1, 10**7)),
        (Fraction(-1, 3), Fraction(-1, 3)),
        (Decimal("1E+3"), 1000),
        (np.float32(0.1), Fraction(1, 10)),
        (np.int8(7), 7),
        (np.array(0.5), Fraction(1, 2)),
        ("max(1/3,\n 1/4)", Fraction(1, 3)),
    ],
)
def test_a_value_is_read_exactly(given, exact):
    assert value_of(payoff="[[d^2]]", set={"d": given}) == exact**2
    assert value_of(payoff=[[given]]) == exact


def test_set_is_text_or_a_dict():
    setting = {"algorithm": wasteful, **QUICK}
    text = saddle.simulate(ARMS, set="a = sqrt(T)*m; waste = a + 1", **setting)
    assert text == saddle.simulate(ARMS, set={"a": "sqrt(T)*m", "waste": "a + 1"}, **setting)
    assert (text.plays, text.parameters) == (((79,), (21,)), {"a": 20, "waste": 21})
    assert text in {text}  # it can still be hashed
    assert wasted(Late, set={}) == wasted(Late, set={"waste": None}) == 1


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ({"waste = 1; a": 2}, ValueError, "must be one name"),
        ({1: 2}, ValueError, "must be one name"),
        ({"waste": "a; a = 2"}, ValueError, r"set\['waste'\] must be one number or one formula"),
        ({"waste": "1 #", "a": 2}, ValueError, "one formula"),
        ({"waste": "1, 2"}, ValueError, "one formula"),
        ({"waste": "1) + (2"}, ValueError, "one formula"),
        ({"waste": " "}, ValueError, "one formula"),
        ({"waste": "1 a = 2"}, ValueError, "^set, column"),
        ({"waste": math.nan}, ValueError, "must be finite"),
        ({"waste": -math.inf}, ValueError, "must be finite"),
        ({"waste": 10**400}, ValueError, "beyond the range of a double"),
        ({"waste": True}, TypeError, "one number or string"),
        ({"waste": 1j}, TypeError, "one number or string"),
        ({"waste": [1, 2]}, TypeError, r"only table\(\) takes a list"),
        ({"waste": 1, "T": 2}, ValueError, "T is built in"),
        ({"waste": 1, "wast": 2}, ValueError, "nothing uses wast; did you mean"),
        ({}, ValueError, 'wasteful needs waste, .* with set="waste = …"'),
        (["waste = 1"], TypeError, "text or a dict"),
    ],
)
def test_a_bad_set_is_named(given, error, message):
    with pytest.raises(error, match=message):
        wasted(wasteful, set=given)


def test_a_payoff_stands_in_place_of_a_game():
    family = {"payoff": [["1/2 + d"], [0.5]], "set": {"d": 0.25}}
    assert value_of(**family) == Fraction(3, 4)
    assert saddle.lower_bound(sigma=1, **family).constant == 8  # 2σ²/Δ
    assert saddle.simulate(algorithm=Late, **family, **QUICK).regret.gap.mean == 0.25
    (listed,) = saddle.bounds(bound="T*d", sigma=1, horizon=100, **family)
    assert (listed.bound.lower, listed.payoff) == (25, "[[1/2 + d],[0.5]]")
    checked = saddle.check(fact="v == 1/2 + d", **family)
    assert (checked.verdict, checked.parameters) == ("holds", {"d": 0.25})
    assert value_of(payoff="10*row + column", rows=3, columns=2) == 31


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({}, "is required"),
        ({"game": ARMS, "payoff": "[[1]]"}, "not both"),
        ({"payoff": [["1, 2"]]}, r"payoff\[0\]\[0\] must be one number or one formula"),
        ({"payoff": [["1],[2"]]}, "one formula"),
        ({"payoff": [[1], [2, 3]]}, r"payoff\[1\] has length 2"),
        ({"payoff": [[None]]}, r"payoff\[0\]\[0\]: None"),
        ({"payoff": [[math.nan]]}, "finite"),
        ({"payoff": [1, 2]}, "a row of payoffs"),
        ({"payoff": {"a": 1}}, "payoff must be a matrix"),
        ({"payoff": [["depth"]]}, "depth"),
    ],
)
def test_a_bad_payoff_is_named(keywords, message):
    with pytest.raises(ValueError, match=message):
        saddle.solve(**keywords)


def test_a_witness_of_a_family_replays():
    found = saddle.search(payoff=[["d"], [0]], fact="for 0 < d < 1; v < 1/2")
    witness = found.witness
    assert 1 / 2 <= witness.parameters["d"] == float(witness.payoffs[0][0]) < 1
    assert 0 < found.space.parameters["d"][0] <= found.space.parameters["d"][1] < 1
    assert f"[[{witness.payoffs[0][0]}],[0]]" in repr(witness)
    assert witness.replay().verdict == "refuted"
    assert witness.replay(set={"d": 0.25}).verdict == "holds"


class Controller(Late):
    act = None

    def __init__(self, bandit, *, waste):
        self.left = waste

    def choose(self):
        return int(self.left > 0), 0


class Started(Late):
    def __init__(self):
        pass

    def start(self, seat, waste):
        super().__init__(seat, waste)


@dataclasses.dataclass
class Called:
    extra: int

    def __call__(self, bandit, waste):
        wasteful(bandit, waste + self.extra)


@functools.wraps(wasteful)
def hands_on(*arguments, **keywords):
    wasteful(*arguments, **keywords)


@pytest.mark.parametrize(
    "learner",
    [wasteful, Controller, Late, Started(), Called(0), functools.partial(Late, waste=2), hands_on],
)
def test_every_form_of_learner_gets_its_keywords(learner):
    assert wasted(learner, set={"waste": 7}) == 7


def test_each_side_gets_its_keywords_and_keeps_its_own_default():
    def plays(**keywords):
        return saddle.simulate([[0, 1], [-1, 0]], **keywords, **QUICK).plays

    slower = functools.partial(Late, waste=3)
    assert plays(algorithm=Late, opponent=slower) == ((97, 2), (0, 1))
    assert plays(algorithm=Late, opponent=slower, set="waste = 7") == ((93, 0), (0, 7))
    assert np.sum(plays(algorithm="exp3", opponent=Late, set="waste = 7"), axis=0)[1] == 7


def test_a_whole_value_is_an_int_unless_the_signature_wants_a_float():
    got = {}

    def learner(bandit, a, b: float, c: "float | None" = None, d=0.5, n=1, f=None, lam=0, **rest):
        got.update(locals())
        bandit.commit((0, 0))

    values = {"a": 2**60 + 1, "b": 2, "c": 2, "d": 2, "n": "5/2", "f": "sqrt(4)", "lambda": 2}
    wasted(learner, set=values)
    shown = [repr(got[name]) for name in ("a", "b", "c", "d", "n", "f", "lam", "rest")]
    assert shown == [str(2**60 + 1), "2.0", "2.0", "2.0", "2.5", "2", "2", "{}"]
    with pytest.raises(ValueError, match="nothing uses other"):
        wasted(learner, set={**values, "other": 1})


def test_a_required_keyword_with_a_built_in_name_is_named():
    with pytest.raises(TypeError, match="'sigma'"):
        wasted(lambda bandit, sigma: None)


def test_the_chance_of_a_claim_is_not_shown_as_the_learners_own():
    def learner(bandit, delta=0.05):
        wasteful(bandit, round(1 / delta))

    checked = saddle.check(ARMS, algorithm=learner, bound="1/delta", delta=0.1, sigma=1, horizon=99)
    assert (checked.bound.lower, checked.verdict) == (10, "refuted")  # by 20 wasted rounds
    assert "delta = 0.1" not in checked.text


def test_a_default_is_a_value_for_formulas_if_it_is_a_number():
    setting = {"algorithm": Late, "sigma": 1, "horizon": 100, "runs": 64}
    checked = saddle.check(ARMS, bound="200*waste", **setting)
    assert (checked.bound.lower, checked.parameters) == (200, {"waste": 1})
    with pytest.raises(ValueError, match="waste"):
        saddle.check(
            ARMS, bound="waste", **{**setting, "algorithm": functools.partial(Late, waste=None)}
        )


@pytest.mark.parametrize(
    "default",
    [Fraction(1, 3), None, True, "text", math.inf, math.nan, 10**400, 5e-324, 1j, np.ones(2)],
    ids=lambda default: repr(default)[:12],
)
def test_a_default_reaches_the_learner_untouched(default):
    def learner(bandit, own=default, sigma=3, gap=5, ceil=7, größe=9):
        assert own is default
        wasteful(bandit, sigma + gap + ceil + größe)

    checked = saddle.check(
        ARMS, algorithm=learner, bound="T*sigma*ceil(max(gap))*2", sigma=1, horizon=99
    )
    assert wasted(learner) == 24
    assert checked.bound.lower == 198
    assert "sigma" not in checked.parameters


@pytest.mark.parametrize("takes_any", [False, True])
def test_a_decorator_may_supply_a_required_keyword(takes_any):
    def plain(bandit):
        wasteful(bandit, 4)

    def any_keywords(bandit, **keywords):
        wasteful(bandit, waste=4, **keywords)

    assert wasted(functools.wraps(wasteful)(any_keywords if takes_any else plain)) == 4


def told(learner, **keywords):
    """The values that the learner got, as it puts them in a set."""
    got = set()
    keywords |= {"sigma": 1, "horizon": 100, "runs": 64}
    saddle.check(ARMS, algorithm=functools.partial(learner, got), **keywords)
    return got


def test_the_older_spellings_leave_a_learner_its_own_defaults():
    def learner(got, bandit, k=10, lam=0.25, delta=None):
        got.add((k, lam, delta))
        wasteful(bandit, 50)

    own = {(10, 0.25, None)}
    assert told(learner, claim="thm1") == told(learner, claim="thm1", k=3) == own
    assert told(learner, claim="thm3", lambda_=0.75) == told(learner, bound=9, delta=0.1) == own
    assert told(learner, claim="thm1", set="k = 3") == {(3, 0.25, None)}
    assert told(learner, bound="9*lam", lambda_=0.75) == own
    assert told(learner, claim="thm3", set={"lam": 0.75}) == {(10, 0.75, None)}
    assert told(learner, bound=9, set={"delta": 0.1}) == {(10, 0.25, 0.1)}


def test_the_older_spellings_give_what_a_learner_requires():
    def learner(got, bandit, k, delta):
        got.add((k, delta))
        wasteful(bandit, 50)

    assert told(learner, claim="thm1", k=3, delta=0.1) == {(3, 0.1)}
    assert told(learner, bound=9, k=3, delta=0.1) == {(3, 0.1)}


def test_a_tables_k_leaves_both_players_their_own_defaults():
    class Own(Late):
        def __init__(self, seat, k=5):
            super().__init__(seat, k)

    sides = {"algorithm": Own, "opponent": functools.partial(Own, k=9)}
    table = saddle.table([[0, 1], [-1, 0]], claim="thm1", regret="gap", k=[2, 3], **sides, **QUICK)
    regret = 5 * 2 + 4 * 1  # the gaps of (1, 1) and of (0, 1)
    assert [(row.k, row.mean) for row in table.rows] == [(2, regret), (3, regret)]


def test_a_list_is_swept_and_gets_a_column(tmp_path, monkeypatch):
    values = {"waste": np.array([2, 4]), "d": [0.5, "1/waste"], "mean": 0}
    monkeypatch.setenv("PATH", str(tmp_path))  # the pictures are slow
    with pytest.warns(saddle.SaddleWarning, match="gnuplot"):
        table = saddle.table(
            payoff=[["mean"], ["-d"]], algorithm=[wasteful], set=values, out=tmp_path, **QUICK
        )
    frame = table.to_pandas()
    expected = [[2, 0.5, 0, 1], [2, 0.5, 0, 1], [4, 0.5, 0, 2], [4, 0.25, 0, 1]]
    assert frame[["waste", "d", "parameter mean", "mean"]].to_numpy().tolist() == expected
    assert list(frame.columns) == next(tmp_path.glob("*.csv")).read_text().split("\n")[0].split(",")
    assert table.rows[3].swept == {"waste": "4", "d": "1/waste"}
    assert "<th>waste</th>" in table._repr_html_()
    for bad, error in ([], ValueError), ([[1, 2]], TypeError), ({1: 2}, TypeError):
        with pytest.raises(error, match=r"set\['waste'\]"):
            saddle.table(ARMS, algorithm=wasteful, set={"waste": bad}, **QUICK)


def test_the_k_that_a_claim_draws_or_sweeps_is_not_the_learners():
    def fixed(bandit):
        explore_then_commit(bandit)

    search = functools.partial(saddle.search, claim="thm1", horizon=100, games=5, runs=64)
    table = functools.partial(saddle.table, ARMS, k=[2, 3], **QUICK)
    results = [
        (search(algorithm=named).json, [row.mean for row in table(algorithm=["etc", named]).rows])
        for named in ({"mine": fixed}, {"mine": explore_then_commit})
    ]
    for found, _ in results:
        for key in "witness", "closest":
            found[key] = found[key] and found[key]["check"]
    assert results[0] == results[1]


# With k plays of each row, the regret is at most kΔ + TΔ exp(−kΔ²/4σ²) ≤ kΔ + Tσ/√k. So this bound
# holds with ρ in place of its 2, and as it stands for ρ ≤ 2.
FORGETFUL = "2*sum(gap)*(T^(2/3) + 1) + sigma*T^(2/3)"
TWO_ROWS = {"rows": 2, "columns": 1, "games": 20, "runs": 256}


def test_a_bound_that_forgot_its_factor_is_refuted_only_over_the_range():
    near_one = saddle.search(algorithm=scaled, bound=FORGETFUL, set={"rho": 1.1}, **TWO_ROWS)
    assert near_one.witness is None
    witness = saddle.search(algorithm=scaled, bound=f"for rho > 1; {FORGETFUL}", **TWO_ROWS).witness
    rho = witness.parameters["rho"]
    assert witness.is_shrunk
    assert rho > 2
    assert float(f"{rho:.1g}") == rho
    assert witness.replay().sample == witness.check.sample
    assert witness.replay(set={"rho": 1.1}, runs=256).verdict != "refuted"


def test_a_paper_claims_a_range_for_a_learner_of_your_own(tmp_path):
    shared = "\n".join(['algorithm = "mine"', *(f"{key} = {x}" for key, x in TWO_ROWS.items())])
    (tmp_path / "draft.toml").write_text(f"""
        [[claim]]
        id = "fixed"
        bound = "{FORGETFUL}"
        set = "rho = 1.1"
        {shared}
        [[claim]]
        id = "every"
        bound = "for rho > 1; {FORGETFUL}"
        {shared}
    """)
    audit = saddle.audit(paper=tmp_path / "draft.toml", learners={"mine": scaled})
    assert audit["fixed"].verdict != "refuted"
    assert audit["every"].verdict == "refuted"
    assert audit["every"].witness.parameters["rho"] > 2
    assert audit["every"].witnesses[0].replay().verdict == "refuted"
