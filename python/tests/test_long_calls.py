"""These calls would go on for long or for ever. The benchmarks time their stopping."""

import os
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from learners import GAME, Wanderer, stubborn

import saddle

ENDLESS = {"sigma": 1, "horizon": 1e15}
pytestmark = pytest.mark.filterwarnings("ignore:this may draw")


def on_threads():
    with ThreadPoolExecutor(2) as pool:  # whose end waits for its workers
        saddle.simulate(GAME, algorithm="tsallis", executor=pool, **ENDLESS)


CALLS = {
    "one tsallis run": lambda: saddle.simulate(GAME, algorithm="tsallis", runs=1, **ENDLESS),
    "many runs": lambda: saddle.simulate(GAME, algorithm="ae", runs=1e15, **ENDLESS),
    "check": lambda: saddle.check(GAME, algorithm="ucb", bound="9", **ENDLESS),
    "search": lambda: saddle.search(algorithm="ae", bound="T*sum(gap)", games=1e15),
    "table": lambda: saddle.table(GAME, algorithm="tsallis", **ENDLESS),
    "audit": saddle.audit,
    "solve": lambda: saddle.solve(
        [[f"{x + 1:.3f}e{int(800 * x) - 400}" for x in row] for row in RANDOM]
    ),
    "an object": lambda: saddle.simulate(GAME, algorithm=Wanderer, **ENDLESS),
    "one play": lambda: saddle.simulate(GAME, algorithm=stubborn, engine="rounds", **ENDLESS),
    "an executor": on_threads,
}
RANDOM = np.random.default_rng(1).random((60, 60))


def is_idle():
    used = time.process_time()
    time.sleep(0.05)
    return time.process_time() - used < 0.002


@pytest.mark.filterwarnings("ignore:this search may take")
@pytest.mark.parametrize("name", CALLS)
def test_ctrl_c_stops_it_and_other_threads_run_meanwhile(name):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    try:
        timer.start()
        with pytest.raises(KeyboardInterrupt):
            CALLS[name]()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, previous)
    assert any(is_idle() for _ in range(200)), "the work goes on in the background"
    assert saddle.solve([[1]]).value == 1


def test_progress_goes_to_a_function():
    shares = []
    saddle.simulate(GAME, algorithm=Wanderer, sigma=1, horizon=1e4, runs=20, progress=shares.append)
    assert len(shares) > 3
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_progress_is_shown_and_wiped(monkeypatch):
    written = []

    class Terminal:
        def isatty(self):
            return True

        def write(self, text):
            written.append(text)

        def flush(self):
            if "% done" in written[-2]:
                raise KeyboardInterrupt

    monkeypatch.setattr("sys.stderr", Terminal())
    with pytest.raises(KeyboardInterrupt):
        saddle.simulate(GAME, algorithm="ae", runs=1e15, **ENDLESS)
    *_, shown, cover, after = "".join(written).split("\r")
    assert (cover, after) == (" " * len(shown.rstrip()), "")
