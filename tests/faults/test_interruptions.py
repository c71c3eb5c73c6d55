"""Kills, Ctrl-C and a full disk at seeded points. SPLITMARK_FAULTS=all tries every point."""

import os
import random
import shutil
import signal
from types import SimpleNamespace

import pytest

from tests.faults.folders import command, contents, generating

UNFINISHED = (".part", ".stale", "-journal")
COMMANDS = {
    "generate": generating,
    "grade": lambda folder, inputs: ["grade", folder, inputs / "more.csv"],
    "regrade": lambda folder, inputs: ["regrade", folder, "--correct", f"1={inputs / 'lever.yaml'}", "--yes"],
}


@pytest.fixture(scope="module", params=COMMANDS)
def job(request, launch, graded, tmp_path_factory):
    """A command, with what an undisturbed run does."""

    def fresh():
        folder = tmp_path_factory.mktemp(request.param) / "exam"
        if request.param != "generate":
            shutil.copytree(graded, folder)
        return folder, [*COMMANDS[request.param](folder, graded.parent), "--jobs", "1"]

    folder, arguments = fresh()
    before, done = contents(folder), launch(arguments, folder)
    assert done.status == 0, done.stderr
    after = contents(folder)
    assert after["exam.sqlite"] != before.get("exam.sqlite")
    return SimpleNamespace(name=request.param, fresh=fresh, steps=done.steps, before=before, after=after)


def points(job, fault, count):
    """One from each of `count` equal stretches of the run."""
    every = range(1, len(job.steps) + 1)
    if os.environ.get("SPLITMARK_FAULTS") == "all":
        return list(every)
    chance = random.Random(f"{job.name} {fault}")
    return [
        chance.choice(every[len(every) * n // count : len(every) * (n + 1) // count]) for n in range(count)
    ]


def only_line(done):
    """Apart from `grade`'s usual notices."""
    lines = [line for line in done.stderr.splitlines() if not line.startswith("Sent again:")]
    assert len(lines) == 1, done.stderr
    return lines[0]


def check_and_resume(job, folder, arguments, where):
    # A copy, so that it is the command itself that meets any unfinished transaction.
    left = contents(shutil.copytree(folder, folder.with_name("left")), skip=UNFINISHED)
    for name, content in left.items():
        assert content in (job.before.get(name), job.after.get(name)), f"{name} is not whole {where}"
    if job.name == "regrade":
        state = job.after if left["exam.sqlite"] == job.after["exam.sqlite"] else job.before
        assert left.items() <= state.items(), f"A file disagrees with the record {where}"
    command(*arguments)
    assert contents(folder) == job.after, where


def test_a_killed_command_resumes(job, launch):
    commits = [number for number, step in enumerate(job.steps, 1) if step == "COMMIT"]
    for at in {*points(job, "kill", 4), *commits, *(number + 1 for number in commits)}:
        folder, arguments = job.fresh()
        assert launch(arguments, folder, "kill", at).status == -signal.SIGKILL
        check_and_resume(job, folder, arguments, f"after a kill at step {at}, {job.steps[at - 1]}")


def test_ctrl_c_gives_one_line(job, launch):
    for at in points(job, "interrupt", 1):
        folder, arguments = job.fresh()
        done = launch(arguments, folder, "interrupt", at)
        assert done.status == 130 and only_line(done).startswith("Stopped.")
        check_and_resume(job, folder, arguments, f"after Ctrl-C at step {at}, {job.steps[at - 1]}")


def test_a_full_disk_gives_one_line_and_resumes(job, launch):
    chance = random.Random(job.name)
    # Past the last file that is opened, a full disk stops nothing.
    last = max(number for number, step in enumerate(job.steps, 1) if step.startswith("open"))
    sized = [(min(at, last), chance.choice([0, 40])) for at in points(job, "full", 2)]
    for at, size in dict.fromkeys([(1, 3000), *sized]):
        folder, arguments = job.fresh()
        done = launch(arguments, folder, "full", at, size)
        where = f"with room for {size} bytes from step {at}, {job.steps[at - 1]}"
        assert done.status == 1 and only_line(done).startswith("Error: "), where
        assert "disk is full" in done.stderr and "run the command again" in done.stderr, where
        assert not list(folder.rglob("*.part")), where
        check_and_resume(job, folder, arguments, where)


def test_an_exam_that_is_set_aside_stays_in_one_piece(launch, graded, exam):
    before = contents(exam)
    arguments = [*generating(exam, graded.parent), "--overwrite", "--no-pdf"]
    assert launch(arguments, exam, "kill", 3).status == -signal.SIGKILL
    assert (exam / "exam.sqlite").exists() and (exam / "replaced-1" / "papers").exists()
    command(*arguments)
    assert [path.name for path in exam.glob("replaced-*")] == ["replaced-1"]
    assert contents(exam / "replaced-1") == before
