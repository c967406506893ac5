"""Programs that end in the middle of a call. A time limit here only turns a hang into a failure."""

import os
import signal
import subprocess
import sys

import pytest

# Python's shutdown lasts long enough for the other thread to ask for the GIL.
DAEMON = """
import os, threading, time, saddle

class Lingers:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)

began = threading.Event()

def rounds(bandit):
    began.set()
    while True:
        bandit.play((0, 0))

def busy(bandit):
    saddle._shutdown.PATIENCE = 0.1  # it never leaves, however long Python waits
    began.set()
    while True:
        time.sleep(0.01)

def work():
    saddle.simulate([[0, 1]], algorithm={}, sigma=1, horizon=1e9, runs=9)

threading.Thread(target=work, daemon=True).start()
began.wait(0.5)
os.lingers = Lingers()
"""

POOL = """
import multiprocessing, os, time, saddle
from concurrent.futures import ProcessPoolExecutor

def slow(bandit):
    if multiprocessing.parent_process():
        os.write(1, b"x")
    while bandit.rounds_left:
        time.sleep(0.01)
        bandit.play((0, 0))

if __name__ == "__main__":
    with ProcessPoolExecutor(4, multiprocessing.get_context({!r})) as pool:
        try:
            saddle.simulate([[0, 1]], algorithm=slow, sigma=1, horizon=1e6, executor=pool, {})
        except KeyboardInterrupt:
            print("interrupted")
"""


@pytest.mark.parametrize("learner", ["'ucb'", "rounds", "busy"])
def test_python_exits_while_a_daemon_thread_is_in_a_call(learner):
    program = DAEMON.format(learner)
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert (ran.returncode, ran.stderr) == (0, b"")


def test_a_worker_that_cannot_import_the_learner_is_explained():
    program = POOL.format("forkserver", "runs=1")
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert ran.returncode == 1
    assert b"starts its workers by forkserver" in ran.stderr


@pytest.mark.parametrize(
    ("method", "keywords"),
    [("fork", "runs=2"), ("fork", "runs=5000, block=10"), ("forkserver", "runs=2")],
)
@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["the caller", "a terminal"])
def test_ctrl_c_stops_a_process_pool(send, method, keywords, tmp_path):
    (tmp_path / "pool.py").write_text(POOL.format(method, keywords))
    with subprocess.Popen(
        [sys.executable, tmp_path / "pool.py"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        bufsize=0,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            process.stdout.read(1)
            send(process.pid, signal.SIGINT)
            output, errors = process.communicate(timeout=120)
        except BaseException:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    assert b"interrupted\n" in output
    assert b"InvalidStateError" not in errors
