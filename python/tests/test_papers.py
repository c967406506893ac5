import concurrent.futures
import os
import signal
import subprocess

import pytest
from learners import faulty, stubborn

import saddle

DRAFT = """
[[claim]]
id = "main"
algorithm = "mine"
bound = "sum(gap)"
rows = 2
columns = 2
games = 20

[[claim.case]]
game = [[-1], [0]]
sigma = 1
horizon = 50
"""


@pytest.fixture
def draft(tmp_path):
    path = tmp_path / "draft.toml"
    path.write_text(DRAFT)
    return path


def test_a_file_may_name_a_learner_of_your_own(draft, tmp_path):
    result = saddle.audit(paper=draft, learners={"mine": stubborn}, out=tmp_path)
    claim = result["main"]
    assert (claim.verdict, claim.expect, claim.algorithm) == ("refuted", "supported", "mine")
    assert claim.witnesses[0].check.sample.mean == 50  # the wrong row, in every round
    assert claim.witness.replay().verdict == "refuted"
    assert "<img" in (tmp_path / "report.html").read_text()
    assert "refuted" in claim._repr_html_()


def test_an_executor_changes_nothing(draft):
    given = {"paper": draft, "learners": {"mine": stubborn}}
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        assert saddle.audit(executor=pool, **given) == saddle.audit(**given)


def test_strict_raises(draft):
    with pytest.raises(RuntimeError, match="main is refuted, not supported"):
        saddle.audit(paper=draft, learners={"mine": stubborn}, strict=True)


def test_mistakes_are_named(draft):
    with pytest.raises(ValueError, match='line 4: unknown algorithm "mine"'):
        saddle.audit(paper=draft)
    with pytest.raises(ValueError, match="built-in"):
        saddle.audit(paper=draft, learners={"etc": stubborn})
    with pytest.raises(TypeError, match="dict"):
        saddle.audit(paper=draft, learners=[stubborn])
    with pytest.raises(KeyError, match="my own mistake"):
        saddle.audit(paper=draft, learners={"mine": faulty})


FACT = '[[claim]]\nid = "{}"\nfact = "v >= maximin"\ngames = 12\n'


def interrupted(bandit):
    raise KeyboardInterrupt


def test_a_learner_that_fails_costs_only_its_own_claim(draft, tmp_path):
    draft.write_text(DRAFT + DRAFT.replace("main", "next").replace("mine", "sound"))
    with pytest.raises(KeyError, match="my own mistake") as caught:
        saddle.audit(paper=draft, learners={"mine": faulty, "sound": stubborn}, out=tmp_path)
    partial = caught.value.partial
    assert (partial.partial, partial["next"].verdict) == (True, "refuted")
    assert "my own mistake" in partial.unfinished[0]["error"]
    assert "The audit of main failed" in (tmp_path / "ledger.md").read_text()


def test_ctrl_c_keeps_the_verdicts_reached(draft, tmp_path):
    draft.write_text(FACT.format("first") + DRAFT)
    with pytest.raises(KeyboardInterrupt):
        saddle.audit(paper=draft, learners={"mine": interrupted}, out=tmp_path)
    ledger = (tmp_path / "ledger.md").read_text()
    assert "| first | supported | exact | 12 informative, 0 vacuous, 0 undecided |" in ledger
    assert "Not reached: main." in ledger


# Its one run would take hours.
ENDLESS = """
[[claim]]
id = "endless"
algorithm = "exp3"
bound = "sqrt(T)"
[[claim.case]]
game = [[0], [-1]]
sigma = 1
horizon = 1e11
"""


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_the_program_prints_and_saves_each_verdict_before_a_signal(draft, tmp_path, number):
    draft.write_text(FACT.format("first") + ENDLESS + FACT.format("last"))
    words = [os.environ["SADDLE_PROGRAM"], "audit", "--paper", draft, "--out", tmp_path]
    with subprocess.Popen(
        words,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as program:
        assert "first: supported\n" in program.stdout
        program.send_signal(number)
        rest = " ".join(program.stdout.read().split())
    assert program.returncode == -number
    missing = "verdicts on 1 of 3 claims. Not reached: endless, last."
    assert (missing in rest) == (number != signal.SIGKILL)
    for name in "ledger.md", "verdicts.tex", "report.html":
        assert missing in (tmp_path / name).read_text()
