import sqlite3
import zipfile
from contextlib import closing

import pytest

import splitmark
from generator.issuing.printing import FOLDERS
from generator.parallel import Workers

SHAFT = "{problem: shafts/diameter-from-power, marks: 6}"
EXAM = f"""
title: Class <b>test</b>
institution: Sample Polytechnic
course: TH-9
duration: 1 hour
questions: [{SHAFT}, {{answer: 1, questions: [{SHAFT}, {SHAFT}]}}]
"""
SECRET = "a secret seed"


def givens(exam, roll):
    return [variant.given for variant in exam.papers[roll].questions.values()]


def test_numbers_depend_only_on_seed_roll_and_question(issue):
    first, second = issue(EXAM, ["007", "7"]), issue(EXAM, ["new", "7", "007"], workers=Workers(2))
    assert givens(first, "007") == givens(second, "007") != givens(first, "7")
    assert len({str(given) for given in givens(first, "007")}) == 3
    assert givens(issue(EXAM, ["007"], seed=None), "007") != givens(issue(EXAM, ["007"], seed=None), "007")


def test_each_student_gets_a_paper_a_key_and_a_workbook(issue, pdf_text):
    exam = issue(EXAM, ["007", "../F24/ME/02"], folders=FOLDERS, seed=SECRET)
    assert sorted(path.name for path in (exam.folder / "keys").iterdir()) == ["007.pdf", "F24-ME-02.pdf"]
    variant = splitmark.open_exam(str(exam.folder)).papers["007"].questions["2a"]
    answer = f"{variant.steps['d']:.4g}"
    paper, key = (pdf_text(exam.folder / folder / "007.pdf") for folder in ("papers", "keys"))
    for words in ("Class <b>test</b>", "TH-9", "Time: 1 hour", "Full marks: 12", "007", "OR", "Page 1 of 1"):
        assert words in paper
    assert f"{variant.given['P']:g} kW" in paper and answer not in paper and SECRET not in paper
    assert "Scoring indicator" in key and answer in key
    with zipfile.ZipFile(exam.folder / "sheets" / "007.xlsx") as book:
        inside = "".join(book.read(name).decode() for name in book.namelist())
    assert answer not in inside and SECRET not in inside
    assert [bool(page) for page in pdf_text(exam.folder / "print.pdf").split("\f")] == [True, False] * 2


def test_sets_share_papers(issue, pdf_text):
    exam = issue(EXAM, "12345", sets=2, folders=FOLDERS)
    assert givens(exam, "1") == givens(exam, "3") != givens(exam, "2")
    assert sorted(path.name for path in (exam.folder / "papers").iterdir()) == ["set-A.pdf", "set-B.pdf"]
    assert len(list((exam.folder / "sheets").iterdir())) == 5
    assert "4,Sample Student 4,B" in (exam.folder / "sets.csv").read_text(encoding="utf-8-sig")
    assert pdf_text(exam.folder / "print.pdf").count("Set A") == 3


def test_late_students_are_added_and_nothing_else_changes(issue):
    exam = issue(EXAM, ["1"], folders=["papers"], seed=None)
    before = {path: path.stat().st_mtime_ns for path in exam.folder.rglob("*.pdf")}
    issue(EXAM, ["2", "1"], folders=["papers"], seed=None, out=exam.folder)
    later = issue(EXAM, ["3"], folders=["papers"], seed=None, out=exam.folder, add=True)
    assert list(later.papers) == ["1", "2", "3"]
    assert {path: path.stat().st_mtime_ns for path in before} == before
    assert (exam.folder / "print-3.pdf").exists() and (exam.folder / "papers" / "3.pdf").exists()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"seed": "other"}, "another seed"),
        ({"blueprint": EXAM.replace("1 hour", "2 hours")}, "another blueprint"),
        ({"sets": 2}, "another number of sets"),
        ({"rolls": ["9"]}, "another roster"),
    ],
)
def test_an_issued_exam_is_replaced_only_when_asked_and_is_then_kept(issue, changes, message):
    exam = issue(EXAM)
    record = (exam.folder / "exam.sqlite").read_bytes()
    with pytest.raises(splitmark.SplitmarkError, match=message):
        issue(**{"blueprint": EXAM, **changes}, out=exam.folder)
    assert (exam.folder / "exam.sqlite").read_bytes() == record
    issue(**{"blueprint": EXAM, **changes}, out=exam.folder, overwrite=True)
    assert (exam.folder / "replaced-1" / "exam.sqlite").read_bytes() == record


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ("steps: {b: {formula: sqrt(-a)}}", "no finite value"),
        ("steps: {b: {formula: a}}\nexplain: $\\oops$", "oops"),
    ],
)
def test_a_faulty_problem_stops_the_run_before_anything_is_issued(issue, tmp_path, fault, message):
    own = f"given: {{a: {{from: 1, to: 9}}}}\nquestion: Take {{{{ a }}}}.\n{fault}"
    with pytest.raises(splitmark.SplitmarkError, match=message):
        issue("title: Test\nquestions: [{problem: own}]", problems={"own": own}, out=tmp_path / "out")
    assert not (tmp_path / "out" / "exam.sqlite").exists()


def test_a_newer_or_damaged_record_is_refused(issue):
    record = issue(EXAM).folder / "exam.sqlite"
    with closing(sqlite3.connect(record)) as database:
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(splitmark.SplitmarkError, match="newer format"):
        splitmark.open_exam(record.parent)
    record.write_bytes(b"not a database" * 100)
    with pytest.raises(splitmark.SplitmarkError, match="damaged"):
        splitmark.open_exam(record.parent)
