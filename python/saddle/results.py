"""What the commands return. The attributes are the JSON members of docs/json.md."""

import dataclasses
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal

from saddle import _html, _plot
from saddle._keywords import keyword_of, options_of
from saddle._records import Real, Result

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from numpy.typing import NDArray

Pair = tuple[int, int]
Payoffs = tuple[tuple[Fraction, ...], ...]
Reals = tuple[tuple[Real, ...], ...]
Verdict = Literal["holds", "refuted", "inconclusive"]
Evidence = Literal["exact", "statistical", "experiment"]


@dataclass(frozen=True)
class Enclosure:
    lower: Real
    upper: Real

    def _cell(self) -> str:
        lower, upper = _html.of(self.lower), _html.of(self.upper)
        return lower if lower == upper else f"[{lower}, {upper}]"


@dataclass(frozen=True)
class Estimate:
    mean: Real
    standard_error: Real | None

    def _cell(self) -> str:
        return " ± ".join(filter(None, map(_html.of, (self.mean, self.standard_error))))


@dataclass(frozen=True, repr=False)
class Game(Result):
    payoffs: Payoffs
    row_labels: tuple[str, ...] | None
    column_labels: tuple[str, ...] | None

    def to_numpy(self) -> "NDArray[np.float64]":
        """The payoffs, rounded to floats."""
        import numpy as np

        return np.array(self.payoffs, dtype=float)

    def to_pandas(self) -> "pd.DataFrame":
        """The exact payoffs, with their labels."""
        frame = _plot.optional("pandas").DataFrame
        return frame(self.payoffs, self.row_labels or None, self.column_labels or None)

    def _repr_html_(self) -> str:
        return _html.matrix(self.payoffs, self.row_labels or (), self.column_labels or ())


@dataclass(frozen=True, repr=False)
class Solution(Game):
    value: Fraction
    row_strategy: tuple[Fraction, ...]
    column_strategy: tuple[Fraction, ...]
    row_strategy_unique: bool
    column_strategy_unique: bool
    saddle_points: tuple[Pair, ...]

    def _repr_html_(self) -> str:
        names = [field.name for field in dataclasses.fields(self)][len(dataclasses.fields(Game)) :]
        return super()._repr_html_() + _html.of({name: getattr(self, name) for name in names})


@dataclass(frozen=True)
class Setting:
    algorithm: str
    sigma: Real
    horizon: int
    noise: str
    seed: int
    engine: str
    arithmetic: str
    k: int | None
    k_used_true_game: bool | None
    sampling: str | None
    rivals: str | None
    scale: Real | None


@dataclass(frozen=True)
class Regrets:
    nash: Estimate
    gap: Estimate
    absolute: Estimate
    external: Estimate


@dataclass(frozen=True)
class Drop:
    pair: Pair
    rival: Pair
    rival_plays: int


@dataclass(frozen=True)
class Phase:
    tolerance: Real | None
    plays: tuple[tuple[int, ...], ...]
    estimates: Reals
    drops: tuple[Drop, ...]


@dataclass(frozen=True)
class Trace:
    phases: tuple[Phase, ...]
    settled: Pair
    needed_fallback: bool


@dataclass(frozen=True, repr=False)
class Simulation(Result, Setting):
    runs: int
    value: Fraction
    regret: Regrets
    exploitability: Estimate
    plays: Reals
    fallback_runs: int | None
    trace: Trace | None


@dataclass(frozen=True)
class Comparison:
    verdict: Verdict
    evidence: Evidence
    regret: Enclosure
    bound: Enclosure
    runs: int
    sample: Estimate | None
    runs_to_decide: int | None


@dataclass(frozen=True, repr=False)
class Check(Result, Setting, Comparison):
    claim: str | None
    formula: str | None
    regret_kind: str


@dataclass(frozen=True)
class Witness(Setting):
    payoffs: Payoffs
    command: str
    check: Comparison

    def replay(self, **changes: Any) -> Check:
        """Run its command. A learner written in Python must be passed again, as `algorithm`."""
        from saddle import check

        _, _, game, *rest = shlex.split(self.command)
        words = iter(rest)
        keywords: dict[str, Any] = {}
        for word in words:
            name, _, value = word.removeprefix("--").partition("=")
            is_flag = not options_of("check")[keyword_of(name)].value
            keywords[keyword_of(name)] = is_flag or value or next(words)
        return check(game, **(keywords | changes))


@dataclass(frozen=True, repr=False)
class Search(Result):
    claim: str | None
    formula: str | None
    algorithm: str
    regret_kind: str
    sigma: Real | None
    horizon: int | None
    min_horizon: int | None
    noise: str
    seed: int
    games_tried: int
    games_decided: int
    games_undecided: int
    games_undefined: int
    why_undecided: dict[str, int]
    witness: Witness | None

    def _repr_html_(self) -> str:
        outcome = self.text.partition("\n")[0].partition(" Shrunk")[0]
        return f"<p>{_html.of(outcome)}</p>{super()._repr_html_()}"


@dataclass(frozen=True)
class Row:
    game: str
    algorithm: str
    claim: str | None
    regret: str
    sigma: Real
    horizon: int
    k: int | None
    mean: Real | None
    standard_error: Real | None
    bound: Real | None
    ratio: Real | None
    verdict: Verdict | None
    evidence: Evidence | None
    runs: int
    verdict_runs: int | None
    asymptote: Real | None
    note: str | None


@dataclass(frozen=True, repr=False)
class Table(Result):
    rows: tuple[Row, ...]
    noise: str
    seed: int
    alpha: Real

    def to_pandas(self) -> "pd.DataFrame":
        """The columns of the command's CSV. A missing number is NaN, or NA if it is a count."""
        frame = _plot.optional("pandas").DataFrame([vars(row) for row in self.rows])
        reals = ("mean", "standard_error", "bound", "ratio", "asymptote")
        types = {name: float for name in reals if frame[name].isna().all()}
        return frame.astype({"k": "Int64", "verdict_runs": "Int64", **types})

    def plot(self, ax: "Axes | None" = None) -> "Figure":
        """Draw mean regret, its 95% band and its bound against T, for each game and sigma."""
        return _plot.plot(self.rows, ax)

    def _repr_html_(self) -> str:
        return _html.records(self.rows)


@dataclass(frozen=True)
class Bound:
    claim: str | None
    algorithm: str | None
    regret_kind: str | None
    bound: Enclosure | None
    refusal: str | None
    formula: str | None
    explanation: dict[str, Any] | None


@dataclass(frozen=True, repr=False)
class Bounds(Result):
    bounds: tuple[Bound, ...]
    sigma: Real | None
    horizon: int | None
    k: int | None
    k_used_true_game: bool | None

    def __getitem__(self, claim: str) -> Bound:
        return {bound.claim: bound for bound in self.bounds}[claim]

    def __iter__(self) -> Iterator[Bound]:
        return iter(self.bounds)


@dataclass(frozen=True)
class TwoGames:
    verdict: Verdict
    horizon: int
    rival: Payoffs
    bound: Real
    rival_bound: Real
    bought: Real
    needed: Real | None


@dataclass(frozen=True, repr=False)
class LowerBound(Result):
    constant: Fraction
    plays: Payoffs
    sigma: Real
    two_games: TwoGames | None


@dataclass(frozen=True)
class ClaimWitness:
    description: str
    command: str
    check: Comparison | None
    evidence: Evidence


@dataclass(frozen=True)
class Claim:
    id: str
    verdict: Literal["supported", "refuted", "inconclusive"]
    evidence: Evidence
    group: str
    place: str
    statement: str
    method: str
    cases_tried: int
    cases_decided: int
    cases_against: int
    cases_by_evidence: dict[str, int]
    reading: str | None
    machine_checked: bool
    proofs: tuple[dict[str, str], ...]
    notes: tuple[str, ...]
    witnesses: tuple[ClaimWitness, ...]


@dataclass(frozen=True)
class Untestable:
    id: str
    place: str
    statement: str
    reason: str


@dataclass(frozen=True, repr=False)
class Audit(Result):
    audited: str
    seed: int
    claims: tuple[Claim, ...]
    not_testable: tuple[Untestable, ...]

    def __getitem__(self, claim: str) -> Claim:
        return {each.id: each for each in self.claims}[claim]

    def __iter__(self) -> Iterator[Claim]:
        return iter(self.claims)

    def _repr_html_(self) -> str:
        names = (
            "id",
            "verdict",
            "evidence",
            "cases_against",
            "cases_tried",
            "statement",
            "reading",
        )
        return (_html.records(self.claims, names) if self.claims else "") + _html.of(
            self.not_testable
        )
