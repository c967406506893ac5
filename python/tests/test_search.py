import pickle

import pytest

import saddle


def corner(bandit):
    bandit.commit((1, 1))


def test_a_fact_is_checked_and_searched():
    fact = "assume saddle_points == 0; v > maximin"
    checked = saddle.check([[0, 0], [1, -1], [-1, 1]], fact=fact)
    assert (checked.verdict, checked.regret, checked.sigma) == ("refuted", None, None)
    found = saddle.search(fact=fact)
    assert found.witness.replay().verdict == "refuted"
    assert "refuted" in found._repr_html_()
    assert "--fact" in repr(found.witness)


def test_delta_judges_the_chance():  # which is Φ(-1)
    setting = {"algorithm": "etc", "k": 2, "sigma": 1, "horizon": 1000, "bound": 10, "delta": 0.1}
    checked = saddle.check([[0], [-1]], **setting)
    assert (checked.verdict, checked.delta, checked.vacuous) == ("refuted", 0.1, False)
    assert checked.chance.lower == pytest.approx(0.158655, abs=1e-6)
    assert saddle.table([[0], [-1]], **setting).rows[0].chance == pytest.approx(0.158655, abs=1e-6)


def test_an_unknown_constant():  # which is √2 max xΦ(-x)
    bound = "O(T*sigma/sqrt(k) + 100*sum(k*gap))"
    found = saddle.search(algorithm="etc", bound=bound, rows=2, columns=1, games=300)
    assert 0.2395 < found.constant.at_least < 0.240379
    assert found.constant.trend == "levels-off"
    assert found.constant.rungs[0].space.horizon == (100, 100)
    assert pickle.loads(pickle.dumps(found)) == found


def test_sizes_that_a_learner_cannot_play_are_skipped():
    found = saddle.search(algorithm=corner, bound="T*max(gap)", games=30)
    assert 0 < found.games_undefined < 30
    assert found.space.horizon[1] <= 10_000
    assert "for longer ones" in " ".join(found.text.split())
    assert "result.closest.replay()" in found.text
    assert found.closest.replay().vacuous
    with pytest.raises((IndexError, ValueError)):
        saddle.search(algorithm=corner, bound="T*max(gap)", rows=2, columns=1)
