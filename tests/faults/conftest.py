import json
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.faults.folders import V1, command, generating


@pytest.fixture(scope="session")
def launch():
    """Runs a command with a fault; see launcher.py."""
    if sys.platform == "win32":
        pytest.skip("It needs fork and signals")
    script = [sys.executable, Path(__file__).with_name("launcher.py")]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(script, **pipes, text=True) as launcher:

        def launch(arguments, folder, fault="", at=0, size=0):
            order = {"folder": str(folder), "fault": fault, "at": at, "size": size}
            print(
                json.dumps({**order, "arguments": list(map(str, arguments))}), file=launcher.stdin, flush=True
            )
            outcome = launcher.stdout.readline()
            assert outcome, launcher.stderr.read()
            return SimpleNamespace(**json.loads(outcome))

        yield launch


@pytest.fixture(scope="session")
def graded(tmp_path_factory):
    """Two students, printed and graded. Copy it before changing it."""
    base = tmp_path_factory.mktemp("faults")
    (base / "roster.csv").write_text("roll,name\n001,Sample Student 01\n002,Sample Student 02\n")
    (base / "more.csv").write_text("roll,1.M,1.W\n001,600,1500\n002,720,1800\n")
    shutil.copy(V1 / "problems" / "lever.png", base)
    lever = (V1 / "problems" / "lever.yaml").read_text(encoding="utf-8")
    (base / "lever.yaml").write_text(lever.replace("M/b", "M/(2*b)").replace("W: 300", "W: 150"))
    command(*generating(base / "exam", base))
    command("grade", base / "exam", V1 / "answers.csv")
    return base / "exam"


@pytest.fixture
def exam(graded, tmp_path):
    return shutil.copytree(graded, tmp_path / "exam")
