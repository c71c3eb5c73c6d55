"""A folder that other commands or programs are using, or that may not be written to."""

import csv
import ctypes
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from bank.errors import SplitmarkError
from generator.record import locked
from grader.grading.grade import grade
from tests.faults.folders import V1, command, contents, generating

SPLITMARK = [sys.executable, "-m", "splitmark"]


def start(*arguments):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*SPLITMARK, *map(str, arguments)], **options)


def column(folder, label):
    with (folder / "results" / "marks.csv").open(newline="") as file:
        return [row[label] for row in csv.DictReader(file)]


def test_two_commands_take_turns(exam, graded):
    with locked(exam):
        both = (
            start("grade", exam, graded.parent / "more.csv"),
            start("regrade", exam, "--cancel", "3", "--yes"),
        )
        assert all("Waiting for another" in each.stderr.readline() for each in both)
        assert contents(exam) == contents(graded)
    for each in both:
        assert "Traceback" not in each.communicate()[1] and each.returncode == 0
    # 001 now slips in the moment, and loses its 2 + 1 marks; 002 is now right.
    assert (column(exam, "1"), column(exam, "3")) == (["6", "9"], ["1", "1"])
    assert contents(exam).keys() == contents(graded).keys()


def test_two_generates_with_secret_seeds_issue_one_exam(graded, tmp_path):
    arguments = [*generating(tmp_path / "exam", graded.parent)[:-2], "--no-pdf"]
    with locked(tmp_path / "exam"):
        both = start(*arguments), start(*arguments)
        assert all("Waiting for another" in each.stderr.readline() for each in both)
    assert sorted("already issued" in each.communicate()[0] for each in both) == [False, True]
    assert grade(tmp_path / "exam", [tmp_path / "exam" / "sheets"]).read == 2


def test_a_command_that_waits_too_long_says_so(exam, graded, monkeypatch):
    monkeypatch.setattr("generator.record.WAIT_SECONDS", 0.1)
    with (
        locked(exam),
        ThreadPoolExecutor() as other,
        pytest.raises(SplitmarkError, match="Another Splitmark"),
    ):
        other.submit(grade, exam, [graded.parent / "more.csv"]).result()
    assert contents(exam) == contents(graded)


@pytest.mark.parametrize("name", ["marks.xlsx", "marks.csv"])
def test_results_that_excel_holds_leave_the_marks_safe(launch, exam, graded, name):
    done = launch(["grade", exam, graded.parent / "more.csv"], exam, "held", name)
    *notices, error = done.stderr.splitlines()
    assert done.status == 1 and [notice[:10] for notice in notices] == ["Sent again"] * 2
    assert name in error and "open in Excel" in error and "marks are safe" in error
    assert not list(exam.rglob("*.part"))
    command("regrade", exam, "--cancel", "5", "--yes")
    assert column(exam, "1") == ["6", "9"]


def test_a_regrade_changes_nothing_while_excel_holds_the_results(launch, exam, graded):
    done = launch(["regrade", exam, "--cancel", "3", "--yes"], exam, "held", "marks.xlsx")
    assert done.status == 1 and "open in Excel" in done.stderr and "marks are safe" in done.stderr
    assert contents(exam) == contents(graded)


@pytest.mark.parametrize("lock", ["~$marks.xlsx", ".~lock.marks.xlsx#"])
def test_a_spreadsheets_lock_file_warns_and_blocks_nothing(exam, graded, capsys, lock):
    (exam / "results" / lock).touch()
    command("grade", exam, graded.parent / "more.csv")
    assert "marks.xlsx seems to be open" in capsys.readouterr().err
    assert column(exam, "1") == ["6", "9"]


def heed_permissions():
    """Root would ignore them, so the child gives up that power (CAP_DAC_OVERRIDE)."""
    if os.geteuid() == 0:
        ctypes.CDLL(None).prctl(24, 1, 0, 0, 0)


@pytest.mark.skipif(sys.platform == "win32", reason="It needs a folder's permissions")
def test_a_read_only_exam_opens_and_is_not_changed(exam, graded, run):
    for path in (exam, *exam.rglob("*")):
        path.chmod(0o555)
    script = (
        "import splitmark, sys; print(splitmark.open_exam(sys.argv[1]).papers['001'].questions['1'].given)"
    )
    opened = subprocess.check_output([sys.executable, "-c", script, exam], preexec_fn=heed_permissions)
    assert b"'F': 550" in opened
    assert "grade" in run("regrade", exam, "--log", preexec_fn=heed_permissions).stdout
    done = run("grade", exam, V1 / "answers.csv", preexec_fn=heed_permissions)
    assert done.returncode == 1 and done.stderr.count("\n") == 1 and "Copy it to a folder" in done.stderr
    assert contents(exam) == contents(graded)
