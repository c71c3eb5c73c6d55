"""Worker processes end with their command, and say nothing of their own."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

from generator.record import locked
from tests.faults.folders import generating

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="It needs signals")


def until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


@pytest.fixture
def busy(tmp_path):
    """A long `generate` in a process group of its own, as on a terminal, and its two workers."""
    (tmp_path / "roster.csv").write_text("roll\n" + "\n".join(f"R{n}" for n in range(900)))
    arguments = [*generating(tmp_path / "exam", tmp_path), "--no-pdf", "--jobs", "2"]
    with subprocess.Popen(
        [sys.executable, "-m", "splitmark", *arguments],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as command:

        def workers():
            children = psutil.Process(command.pid).children()
            found = [child for child in children if "LokyProcess" in " ".join(child.cmdline())]
            return found if len(found) == 2 else None

        try:
            yield command, until(workers)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(command.pid, signal.SIGKILL)


def working(tmp_path):
    return any((tmp_path / "exam" / "sheets").glob("*.xlsx"))


def ended(workers):
    def is_running(worker):
        with suppress(psutil.NoSuchProcess):
            return worker.status() != psutil.STATUS_ZOMBIE

    return until(lambda: not any(map(is_running, workers)))


@pytest.mark.parametrize("moment", ["starting", "working"])
def test_ctrl_c_gives_one_line_from_them_all(busy, tmp_path, moment):
    command, workers = busy
    until(lambda: moment == "starting" or working(tmp_path))
    os.killpg(command.pid, signal.SIGINT)
    said = command.communicate(timeout=60)[1]
    assert (command.returncode, said.count("\n"), said[:8]) == (130, 1, "Stopped."), said
    assert ended(workers)


@pytest.mark.parametrize("moment", ["starting", "working"])
def test_they_neither_outlive_a_killed_command_nor_keep_its_lock(busy, tmp_path, monkeypatch, moment):
    command, workers = busy
    until(lambda: moment == "starting" or working(tmp_path))
    command.kill()
    command.wait()
    monkeypatch.setattr("generator.record.WAIT_SECONDS", 0)
    with locked(tmp_path / "exam"):
        assert ended(workers)


def test_a_killed_worker_gives_one_line(busy, tmp_path):
    command, workers = busy
    until(lambda: working(tmp_path))
    workers[0].kill()
    said = command.communicate(timeout=60)[1]
    assert command.returncode == 1 and said.count("\n") == 1 and "A worker was stopped" in said, said


def test_a_failed_write_stops_them_with_one_line(busy, tmp_path):
    command, workers = busy
    (tmp_path / "exam" / "sheets" / ".R25.xlsx.part").mkdir(parents=True)
    said = command.communicate(timeout=60)[1]
    assert command.returncode == 1 and said.count("\n") == 1 and "R25.xlsx" in said, said
    assert ended(workers)
