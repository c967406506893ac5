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
import os, time, saddle
from concurrent.futures import ProcessPoolExecutor

def slow(bandit):
    if os.getpid() != parent:
        os.write(1, b"x")
    while bandit.rounds_left:
        time.sleep(0.01)
        bandit.play((0, 0))

parent = os.getpid()
with ProcessPoolExecutor(4) as pool:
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


@pytest.mark.parametrize("keywords", ["runs=2", "runs=5000, block=10"])
@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["the caller", "a terminal"])
def test_ctrl_c_stops_a_process_pool(send, keywords):
    with subprocess.Popen(
        [sys.executable, "-c", POOL.format(keywords)],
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
