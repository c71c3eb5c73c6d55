"""What must follow, and what must not, once marks or problems have changed."""

import shutil

import pytest

from splitmark import open_exam
from tests.faults.folders import V1, command, generating


def test_a_late_student_gets_the_set_that_was_printed(graded, tmp_path):
    folder, problems = tmp_path / "exam", shutil.copytree(V1 / "problems", tmp_path / "problems")
    roster, options = tmp_path / "roster.csv", ["--sets", "3", "--no-pdf", "--no-sheets"]
    roster.write_text("roll\nR1\nR2\n")
    command(*generating(folder, tmp_path), *options)
    lever = problems / "lever.yaml"
    lever.write_text(lever.read_text().replace("from: 100, to: 900", "from: 2000, to: 3000"))
    command("regrade", folder, "--correct", f"1={lever}", "--yes")
    roster.write_text("roll\nR3\nR4\nR5\nR6\n")
    command(*generating(folder, tmp_path), *options, "--add")
    papers = list(open_exam(folder).papers.values())
    assert [paper.set_name for paper in papers] == list("ABCABC")
    givens = [paper.questions["1"].given for paper in papers]
    assert givens[3:] == givens[:3]
    # Only set C, which nobody had, is drawn from the corrected range.
    assert [given["F"] >= 2000 for given in givens[:3]] == [False, False, True]


def test_only_a_change_in_the_bank_is_called_a_change(exam, graded, tmp_path, capsys):
    problems = shutil.copytree(V1 / "problems", tmp_path / "problems")
    arguments = [problems if each == V1 / "problems" else each for each in generating(exam, graded.parent)]

    def warns():
        capsys.readouterr()
        command(*arguments)
        return "lever has changed" in capsys.readouterr().err

    command("regrade", exam, "--tolerance", "1=5%", "--yes")
    assert not warns()
    shutil.copy(graded.parent / "lever.yaml", problems)
    assert warns()
    command("regrade", exam, "--correct", "1", "--bank", problems, "--tolerance", "1=4%", "--yes")
    assert not warns()


@pytest.fixture(scope="module")
def reported(graded, tmp_path_factory):
    folder = shutil.copytree(graded, tmp_path_factory.mktemp("reported") / "exam")
    command("report", folder, "--jobs", "1")
    return folder


def reports(folder):
    return sorted(
        path.name for pattern in ("report.*", "feedback/*") for path in folder.glob(f"results/{pattern}")
    )


@pytest.mark.parametrize(
    ("name", "table", "kept"),
    [
        ("grade", "roll,1.W\n002,1800\n", ["001.pdf"]),
        ("grade", "roll,1.W\n002,1250\n", ["001.pdf", "002.pdf", "report.pdf", "report.xlsx"]),
        ("review", "roll,4\n001,3\n", ["002.pdf"]),
        ("regrade", "", []),
    ],
)
def test_new_marks_delete_the_reports_that_they_outdate(reported, tmp_path, name, table, kept):
    folder = shutil.copytree(reported, tmp_path / "exam")
    (tmp_path / "table.csv").write_text(table)
    command(name, folder, *([tmp_path / "table.csv"] if table else ["--cancel", "3", "--yes"]))
    assert reports(folder) == kept


def test_a_report_that_is_held_open_does_not_hold_up_the_marks(launch, reported, graded, tmp_path):
    folder = shutil.copytree(reported, tmp_path / "exam")
    done = launch(["grade", folder, graded.parent / "more.csv"], folder, "held", "report.xlsx")
    assert done.status == 1 and "report.xlsx" in done.stderr and "marks are safe" in done.stderr
    assert reports(folder) == ["report.xlsx"]
    assert (folder / "results/marks.csv").read_text() != (reported / "results/marks.csv").read_text()
    command("grade", folder, graded.parent / "more.csv")
    assert reports(folder) == []
