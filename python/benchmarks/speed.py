"""The figures of docs/python.md. After `./run test`, on an idle machine:

PYTHONPATH=build/python build/venv/bin/python python/benchmarks/speed.py build/saddle
"""

import functools
import os
import signal
import subprocess
import sys
import threading
import time
import timeit
import warnings
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from distributed import Client, LocalCluster

import saddle

GAME = "[[0,0.5],[-0.5,-0.2]]"
simulate = functools.partial(saddle.simulate, GAME, sigma=1, progress=False)


class Idle:
    def choose(self):
        return 0, 1

    def observe(self, pair, payoff):
        pass


def idle(bandit):
    for _ in range(bandit.horizon):
        bandit.play((0, 1))


def seconds(call, *arguments, **keywords):
    return min(timeit.repeat(functools.partial(call, *arguments, **keywords), number=1, repeat=3))


def rounds():
    for name, learner in ("an object", Idle()), ("a function", idle):
        each = seconds(simulate, algorithm=learner, horizon=1e4, runs=300) / 3e6
        print(f"A round of {name} that does nothing: {each * 1e9:.0f} ns")
    print(f"The least call: {seconds(saddle.solve, [[1]]) * 1e3:.2f} ms")


def against_the_command(program):
    for name, horizon, runs in ("ae", 1e8, 2e6), ("tsallis", 1e5, 2560), ("ucb", 1e4, 4000):
        options = {"algorithm": name, "horizon": horizon, "runs": runs}
        words = [
            program,
            "simulate",
            GAME,
            "--sigma=1",
            *(f"--{k}={v}" for k, v in options.items()),
        ]
        theirs = seconds(subprocess.run, words, capture_output=True, check=True)
        ours = seconds(simulate, **options)
        print(f"{name}: {ours:.2f} s from Python, {theirs:.2f} s by the command")


def sharing(name, executor):
    jobs = {
        "Python": {"algorithm": Idle(), "horizon": 1000, "runs": 6400},
        "tsallis": {"algorithm": "tsallis", "horizon": 1e6, "runs": 512, "threads": 1},
    }
    for learner, job in jobs.items():
        alone = seconds(simulate, **job)
        for block in (None, 1, 4, 16, 64, 256) if learner == "Python" else (None,):
            part = {**job, "runs": min(job["runs"], 200 * block)} if block else job
            shared = seconds(simulate, **part, executor=executor, block=block) / part["runs"]
            size = f"blocks of {1e3 * block * alone / job['runs']:.2g} ms" if block else "default"
            print(f"{name}, {learner}, {size}: {alone / job['runs'] / shared:.2f}× one core")


def stopping():
    large = np.random.default_rng(1).integers(-1000, 1000, (700, 700))
    calls = {
        "one tsallis run": lambda: simulate(algorithm="tsallis", horizon=1e12, runs=1),
        "audit": saddle.audit,
        "search": lambda: saddle.search(algorithm="ae", bound="T*sum(gap)", games=1e15),
        "table": lambda: saddle.table(GAME, algorithm="ucb", sigma=1, horizon=1e12),
        "solve": lambda: saddle.solve(large),
    }
    signal.signal(signal.SIGINT, signal.default_int_handler)
    warnings.simplefilter("ignore", saddle.SaddleWarning)
    for name, call in calls.items():
        timer = threading.Timer(1.5, os.kill, (os.getpid(), signal.SIGINT))
        start = time.monotonic()
        timer.start()
        try:
            call()
            timer.cancel()
        except KeyboardInterrupt:
            print(f"Ctrl-C stops {name} in {time.monotonic() - start - 1.5:.2f} s")


if __name__ == "__main__":
    rounds()
    against_the_command(sys.argv[1])
    with ProcessPoolExecutor(2) as pool:
        sharing("Two processes", pool)
    local = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs=local,
        ) as cluster,
        Client(cluster) as client,
    ):
        sharing("Two Dask workers", client.get_executor())
    stopping()
