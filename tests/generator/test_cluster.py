"""Against a real Dask scheduler and worker processes, on loopback and in a directory of their own."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from types import SimpleNamespace

import pytest
from distributed import Client

from bank.errors import SplitmarkError
from bank.loading import load_problem
from generator import cluster as clusters
from generator.parallel import Workers
from tests.faults.folders import V1, command, contents, generating

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@contextmanager
def started(home, role, *arguments, **variables):
    with subprocess.Popen(
        [sys.executable, "-m", f"distributed.cli.dask_{role}", *arguments, *LOOPBACK],
        cwd=home,
        env={**os.environ, "DASK_TEMPORARY_DIRECTORY": str(home), **variables},
        stderr=subprocess.DEVNULL,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def scheduler(home):
    with started(home, "scheduler", "--port", "0", "--scheduler-file", "scheduler.json") as process:
        while not (home / "scheduler.json").exists() or not (home / "scheduler.json").read_text():
            assert process.poll() is None
            time.sleep(0.05)
        address = json.loads((home / "scheduler.json").read_text())["address"]
        assert address.startswith("tcp://127.0.0.1:")
        yield address, process


def worker(home, address, **variables):
    return started(home, "worker", address, "--no-nanny", "--nthreads", "2", **variables)


def await_workers(address, count):
    with Client(address, set_as_default=False) as client:
        client.wait_for_workers(count, timeout=120)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    home = tmp_path_factory.mktemp("cluster")
    with scheduler(home) as (address, _), worker(home, address) as one, worker(home, address) as other:
        await_workers(address, 2)
        yield SimpleNamespace(address=address, home=home, pids={one.pid, other.pid})


def test_generate_and_report_match_one_local_worker(cluster, tmp_path, run, monkeypatch):
    (tmp_path / "roster.csv").write_text("roll\n" + "\n".join(f"{n:03}" for n in range(1, 13)))
    # The paths are relative, so the workers could not find them.
    done = run(*generating("there", Path()), "--scheduler", cluster.address, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    monkeypatch.chdir(tmp_path)
    command(*generating("here", Path()), "--jobs", "1")
    assert contents(tmp_path / "there") == contents(tmp_path / "here")
    assert len(list((tmp_path / "there" / "keys").iterdir())) == 12

    command("grade", "there", V1 / "answers.csv")
    command("report", "there", "--jobs", "1")
    feedback = tmp_path / "there" / "results" / "feedback"
    local = contents(feedback.rename(tmp_path / "local"))
    with Client(cluster.address, set_as_default=False) as client:
        before = sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())
        command("report", "there", "--scheduler", cluster.address)
        assert sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) == before + 2
    assert contents(feedback) == local and list(local) == ["001.pdf", "002.pdf"]
    assert not (cluster.home / "there").exists()


def test_both_workers_work_with_few_tasks_in_flight(cluster):
    taken = []
    tasks = (taken.append(number) or (number, 2) for number in range(40))
    workers = Workers(scheduler=cluster.address)
    for number, square in enumerate(workers.run(pow, tasks, 40)):
        assert square == number * number and len(taken) - number <= 2 * clusters.TASKS_FOR_A_WORKER
    assert len(taken) == 40
    assert set(workers.run(os.getpid, [()] * 40, 40)) == cluster.pids


def test_a_workers_refusal_reaches_the_user_as_it_is(cluster, tmp_path):
    (path := tmp_path / "bad.yaml").write_text("title: [")
    errors = []
    for workers in (Workers(1), Workers(scheduler=cluster.address)):
        with pytest.raises(SplitmarkError) as refusal:
            list(workers.run(load_problem, [(path, "bad")], 1))
        errors.append((refusal.value.cause, refusal.value.place))
    assert errors[0] == errors[1] and "bad.yaml" in errors[0][1]


def test_a_cluster_that_cannot_do_the_work_says_why(tmp_path, monkeypatch):
    monkeypatch.setattr(clusters, "WAIT_SECONDS", 2)
    (other := tmp_path / "other" / "splitmark-99.0.dist-info").mkdir(parents=True)
    (other / "METADATA").write_text("Metadata-Version: 2.1\nName: splitmark\nVersion: 99.0\n")
    with ExitStack() as running:
        address, process = running.enter_context(scheduler(tmp_path))
        workers = Workers(scheduler=address)
        with pytest.raises(SplitmarkError, match=r"has no workers.*dask worker"):
            workers.check()

        with worker(tmp_path, address, PYTHONPATH=str(other.parent)):
            await_workers(address, 1)
            # The second is what a worker meets that joins after the check.
            for attempt in (workers.check, lambda: list(workers.run(pow, [(2, 3)], 1))):
                with pytest.raises(SplitmarkError, match=r"A worker has Splitmark 99\.0, and this machine"):
                    attempt()

        running.enter_context(worker(tmp_path, address))
        await_workers(address, 1)
        results = workers.run(time.sleep, [(0.05,)] * 100, 100)
        next(results)
        process.kill()
        with pytest.raises(SplitmarkError, match="connection to the cluster was lost"):
            list(results)


def test_a_worker_may_join_and_leave(cluster):
    with worker(cluster.home, cluster.address) as third:
        await_workers(cluster.address, 3)
        results = Workers(scheduler=cluster.address).run(pow, [(n, 2) for n in range(60)], 60)
        first = next(results)
        third.kill()
        assert [first, *results] == [n * n for n in range(60)]


@pytest.mark.skipif(sys.platform == "win32", reason="It needs signals")
def test_ctrl_c_gives_one_line(cluster, tmp_path):
    (tmp_path / "roster.csv").write_text("roll\n" + "\n".join(f"R{n}" for n in range(900)))
    arguments = [*generating(tmp_path / "exam", tmp_path), "--no-pdf", "--scheduler", cluster.address]
    with subprocess.Popen(
        [sys.executable, "-m", "splitmark", *arguments],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not (tmp_path / "exam" / "sheets").exists():
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        said = process.communicate(timeout=60)[1]
    assert (process.returncode, said.count("\n"), said[:8]) == (130, 1, "Stopped."), said


@pytest.fixture
def silent_port():
    """It is ours, and nothing listens on it."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("tcp://127.0.0.1:{}", "No Dask scheduler answers"),
        ("tpc://127.0.0.1:{}", "address cannot be used"),
        ("127.0.0.1:{}x", "address cannot be used"),
    ],
)
def test_a_wrong_address_changes_nothing(tmp_path, monkeypatch, silent_port, address, message):
    monkeypatch.setattr(clusters, "WAIT_SECONDS", 0.3)
    with pytest.raises(SplitmarkError, match=message):
        command(*generating(tmp_path / "exam", V1), "--scheduler", address.format(silent_port))
    assert not (tmp_path / "exam").exists()


def test_a_missing_extra_is_named(monkeypatch, silent_port):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(SplitmarkError, match=r"splitmark\[cluster\]"):
        Workers(scheduler=f"127.0.0.1:{silent_port}").check()
