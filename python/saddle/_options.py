"""The commands' options as keywords: their types, and their text."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from typing import Literal, SupportsFloat, TypedDict

from saddle._learners import Algorithm

Number = SupportsFloat | str
Path = str | os.PathLike[str]
Noise = Literal["gaussian", "rademacher", "bernoulli", "none"]
Regret = Literal["nash", "gap", "absolute", "external"]


class _Any(TypedDict, total=False):
    progress: bool | Callable[[float], object] | None


class _Formatted(_Any, total=False):
    format: str


class ReadOptions(_Any, total=False):
    separator: str
    decimal: str
    labels: str
    layout: str
    diagonal: Number
    summaries: str
    hash: str


class SolveOptions(ReadOptions, _Formatted, total=False):
    exact: bool


class AuditOptions(_Formatted, total=False):
    seed: int
    threads: int


class _Running(AuditOptions, total=False):
    runs: Number
    noise: Noise
    sampling: Literal["cumulative", "fresh"]
    rivals: Literal["all", "candidates"]
    engine: Literal["batched", "rounds"]
    arithmetic: Literal["double", "exact"]
    scale: Number
    executor: Executor | None
    block: int | None


class _Setting(TypedDict, total=False):
    sigma: Number
    horizon: Number
    k: Number


class _Formula(TypedDict, total=False):
    bound: str
    bound_file: Path


class _Bound(_Formula, _Setting, total=False):
    claim: str
    lambda_: Number


class _Verdict(_Bound, _Running, total=False):
    algorithm: Algorithm
    regret: Regret
    min_runs: Number
    alpha: Number
    discard_fallback: bool


class SimulateOptions(ReadOptions, _Setting, _Running, total=False):
    algorithm: Algorithm
    trace: bool


class CheckOptions(ReadOptions, _Verdict): ...


class SearchOptions(_Verdict, total=False):
    rows: int
    columns: int
    games: Number
    max_gap: Number
    min_horizon: Number


class LowerBoundOptions(ReadOptions, _Formatted, _Bound): ...


class BoundsOptions(LowerBoundOptions, total=False):
    explain: bool
    noise: Noise


class TableOptions(ReadOptions, _Formula, _Running, total=False):
    claim: str | Iterable[str]
    algorithm: Algorithm | Iterable[Algorithm]
    sigma: Number | Iterable[Number]
    horizon: Number | Iterable[Number]
    k: Number | Iterable[Number]
    regret: Regret
    alpha: Number
    asymptote: bool
    out: Path
