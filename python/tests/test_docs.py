"""The pages' Python is run, and must print what is shown."""

import doctest
import re
from pathlib import Path

import pytest

TOP = Path(__file__).parents[2]
PAGES = ["docs/python-tutorial.md", "docs/python.md", "docs/own-player.md", "docs/papers.md"]


@pytest.mark.parametrize("page", PAGES)
def test_a_page_does_what_it_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "page"}
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    blocks = re.findall(r"^```(python|pycon)\n(.*?)^```", (TOP / page).read_text(), re.M | re.S)
    for kind, code in blocks:
        if kind == "python":
            exec(compile(code, page, "exec"), names)
        else:
            test = doctest.DocTestParser().get_doctest(code, {}, page, page, 0)
            test.globs = names
            assert runner.run(test, clear_globs=False).failed == 0
    if "tutorial" in page:
        assert (tmp_path / "regret.png").stat().st_size > 0
