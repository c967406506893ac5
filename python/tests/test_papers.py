import concurrent.futures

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
