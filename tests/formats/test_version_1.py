"""Files that format 1 wrote, which every later Splitmark must read. Never change or remake those in v1/.

The exam: 1 is a lever (Data 3 + Equ 2 + Ans 4, with a PNG), 2 a list (2), 3 and 5 a choice (1 each), and 4 an
explanation (3). A regrade widened 1.W to 5% and cancelled 5. The marks below are worked from those schemes.
"""

import csv
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import openpyxl
import pikepdf
import pytest

import splitmark
from bank.errors import SplitmarkError
from bank.loading import load_bank, load_problem
from generator.blueprint import read_blueprint
from generator.issuing.generate import Order, generate
from generator.parallel import Workers
from generator.roster import Student, read_roster
from generator.typeset.pictures import template_names
from grader.grading.grade import grade
from grader.regrading.log import read_log
from grader.regrading.regrade import preview_regrade
from grader.regrading.request import Request
from grader.reports.writing import write_reports
from grader.review.review import read_reviews

V1 = Path(__file__).parent / "v1"
# The total, each question, and the status.
STORED = {
    # 1700 N for 1650 N is 3% out, which the regrade allows. An examiner gave 2 for question 4.
    "001": ["15", "9", "2", "1", "2", "1", "final"],
    # Data 3, a wrong moment 0, the load carried 2 and its equation implied 1. One drive. The wrong option.
    "002": ["8", "6", "1", "0", "0", "1", "provisional"],
    "003": ["", "", "", "", "", "", "absent"],
    "004": ["", "", "", "", "", "", "absent"],
}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(V1 / "exam", tmp_path / "exam")


def marks(folder):
    with (folder / "results" / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        return {
            row["roll"]: [row[key] for key in ("total", *"12345", "status")] for row in csv.DictReader(file)
        }


def order(students, bank, **more):
    blueprint = read_blueprint(V1 / "blueprint.yaml")
    return Order(blueprint=blueprint, students=students, bank=bank, workers=Workers(1), **more)


def test_it_opens_with_its_papers_and_its_log(folder):
    exam = splitmark.open_exam(folder)
    assert list(exam.papers) == list(STORED)
    questions = exam.papers["001"].questions
    assert [each.problem.kind for each in questions.values()] == [
        "numeric",
        "written",
        "choice",
        "written",
        "choice",
    ]
    assert questions["1"].given == {"F": 550, "a": 1.2, "b": 0.4}
    assert questions["1"].steps == pytest.approx({"M": 550 * 1.2, "W": 550 * 1.2 / 0.4})
    assert questions["1"].problem.figures[0].content == (V1 / "problems" / "lever.png").read_bytes()
    assert exam.papers["002"].questions["3"].options == ("watts", "newtons", "pascals", "newton metres")
    assert [event.action for event in read_log(folder)] == ["generate", "grade", "review", "regrade"]


def test_its_workbook_is_graded(folder, run):
    done = run("grade", folder, V1 / "workbook.xlsx")
    assert (done.returncode, done.stderr) == (0, "")
    # Data 3, a right equation 1 with a wrong moment, the load carried 2 and its equation implied 1.
    assert marks(folder) == STORED | {"003": ["11", "7", "2", "1", "0", "1", "final"]}


def test_it_keeps_its_stored_marks_without_marking_again(folder, monkeypatch):
    monkeypatch.setattr("grader.grading.grade.mark_script", lambda *_: pytest.fail("It was marked again."))
    assert grade(folder, [V1 / "answers.csv"], Workers(1)).read == 2
    assert marks(folder) == STORED


def test_marking_it_afresh_would_move_nobody(folder):
    preview = preview_regrade(folder, Request(), Workers(1))
    assert (preview.present, list(preview.gains), list(preview.losses)) == (2, [], [])


def test_its_review_workbook_is_read(folder):
    assert read_reviews(folder, [V1 / "review.xlsx"]).taken.saved == 1
    assert marks(folder) == STORED | {"002": ["9.5", "6", "1", "0", "1.5", "1", "final"]}


def test_its_stored_marks_make_feedback(folder, pdf_text):
    write_reports(folder, Workers(1))
    text = pdf_text(folder / "results" / "feedback" / "001.pdf")
    assert "15 out of 16" in text and "Inertia is missing." in text


def test_a_late_student_is_printed_without_the_bank(folder, pdf_text):
    issued = generate(order([Student("005", "Sample Student 05")], load_bank(), add=True), folder)
    assert (issued.students_added, issued.warnings) == (1, ())
    given = issued.exam.papers["005"].questions["1"].given
    assert f"An effort of {given['F']:g} N" in pdf_text(folder / "papers" / "005.pdf")
    assert "An effort of 550 N" in pdf_text(folder / "papers" / "001.pdf")
    assert f"{given['F'] * given['a'] / given['b']:g} N" in pdf_text(folder / "keys" / "005.pdf")
    assert (folder / "sheets" / "005.xlsx").exists()
    with pikepdf.open(folder / "papers" / "005.pdf") as paper:
        assert any(
            each.get("/Subtype") == "/Image" for each in paper.objects if isinstance(each, pikepdf.Stream)
        )


def test_its_problems_blueprint_and_seed_give_the_same_papers(folder, tmp_path):
    students, bank = read_roster(V1 / "roster.csv").students, load_bank(V1 / "problems")
    again = generate(order(students, bank, seed="v1", folders=()), tmp_path / "again").exam
    for roll, paper in splitmark.open_exam(folder).papers.items():
        for label, old in paper.questions.items():
            new = again.papers[roll].questions[label]
            assert (new.given, new.options) == (old.given, old.options)


def test_no_figure_template_is_ever_removed():
    """Frozen problems name them. Add each new template to the list."""
    pinned = (V1.parent / "figure-templates.txt").read_text(encoding="utf-8").split()
    assert "spring-mass" in pinned
    assert set(pinned) - set(template_names()) == set()


@pytest.mark.parametrize("command", [["grade", V1 / "workbook.xlsx"], ["regrade", "--yes"], ["report"]])
def test_a_newer_record_is_refused_untouched(folder, run, command):
    with closing(sqlite3.connect(folder / "exam.sqlite")) as record:
        record.execute("PRAGMA user_version = 99")
    before = (folder / "exam.sqlite").read_bytes()
    done = run(command[0], folder, *command[1:])
    assert done.returncode == 1 and len(done.stderr.splitlines()) == 1
    assert "newer format, version 99" in done.stderr and "Upgrade" in done.stderr
    assert [path.read_bytes() for path in folder.iterdir()] == [before]


def newer_workbook(name, tag, folder):
    workbook = openpyxl.load_workbook(V1 / name)
    for cell in (cell for sheet in workbook for row in sheet for cell in row):
        if str(cell.value).startswith(f"{tag}:1"):
            cell.value = cell.value.replace(f"{tag}:1", f"{tag}:99")
    workbook.save(folder / name)
    return folder / name


def test_a_newer_workbook_is_refused(folder, tmp_path):
    graded = grade(folder, [newer_workbook("workbook.xlsx", "splitmark-sheet", tmp_path)], Workers(1))
    assert [(notice.kind, "Upgrade" in notice.message) for notice in graded.notices] == [("refused", True)]
    assert marks(folder) == STORED


def test_a_newer_review_workbook_is_refused(folder, tmp_path):
    taken = read_reviews(folder, [newer_workbook("review.xlsx", "splitmark-review", tmp_path)]).taken
    assert taken.saved == 0 and "newer format. Upgrade" in str(taken.refused[0])


@pytest.mark.parametrize(
    ("name", "read"),
    [("problems/drives.yaml", lambda path: load_problem(path, "drives")), ("blueprint.yaml", read_blueprint)],
)
def test_a_newer_problem_or_blueprint_is_refused_before_its_unknown_keys(tmp_path, name, read):
    text = (V1 / name).read_text(encoding="utf-8").replace("format: 1", "format: 99\nnew_key: 1")
    (path := tmp_path / "newer.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(SplitmarkError, match=r"newer\.yaml.*format 99.*Upgrade"):
        read(path)
