import json
import os
import subprocess
import sys

import pytest

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(scope="session")
def command():
    """Runs the C++ program if the build names it, or else the package's own command."""
    built = os.environ.get("SADDLE_PROGRAM")
    program = [built] if built else [sys.executable, "-m", "saddle"]

    def run(line, as_json=False):
        words = [*program, *line.split(), *(["--format", "json"] if as_json else [])]
        output = subprocess.run(words, capture_output=True, text=True, check=True).stdout
        return json.loads(output) if as_json else output.rstrip("\n")

    return run
