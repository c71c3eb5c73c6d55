import json
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from itertools import count

import pytest

from bank.errors import SplitmarkError
from generator.exam import open_exam
from grader.grading.grade import grade
from grader.grading.ledger import Decision, decide
from grader.grading.scripts import read_scripts
from grader.regrading.log import read_log
from grader.regrading.regrade import apply_regrade, preview_regrade
from grader.regrading.request import Request

# The key forgets the half: it has 400 mm² where 200 is right.
FAULTY = """
given: {b: {value: 40, unit: mm}, h: {value: 10, unit: mm}}
question: Find the area of a triangle of base {{ b }} and height {{ h }}.
steps: {A: {label: Area, formula: b*h, unit: mm**2}}
scheme: Ans 4
"""
MENDED = FAULTY.replace("b*h", "b*h/2")
CHOICE = "question: Which is a force?\noptions: [Weight, Mass, Volume]\nanswer: Mass\nshuffle: true"
ANGLES = """
given: {x: {value: 30, unit: deg}, y: {value: 7}}
question: Turn through {{ x }}, {{ y }} times.
steps:
  turned: {formula: x*y, unit: deg, wraps: 360, ask: true}
  n: {formula: ceil(y/2), ask: true}
  r: {formula: y*10 mm, unit: mm, tolerance: 0.1 mm, ask: true}
"""
PROBLEMS = {"area": FAULTY, "force": CHOICE, "angles": ANGLES}
BLUEPRINT = """
title: Test
marks: 10
questions:
  - {problem: area, marks: 4}
  - {answer: 1, questions: [{problem: force, marks: 6}, {problem: angles, marks: 6}]}
"""
ROLLS = ("001", "002", "003", "004")


@pytest.fixture
def sat(issue, class_table):
    """001 has the true area, 002 the faulty key's, 003 is 2.5% above the key, and 004 is absent."""

    def sat(**order):
        exam = issue(BLUEPRINT, ROLLS, PROBLEMS, **order)
        answers = {
            "001": {"1.A": "200", "2a.answer": "Weight"},
            "002": {"1.A": "400", "2a.answer": "Mass"},
            "003": {"1.A": "410.0", "2b.turned": "212.5", "2b.n": "4", "2b.r": "70"},
        }
        grade(exam.folder, [class_table(answers)])
        return exam.folder

    return sat


@pytest.fixture
def folder(sat):
    return sat()


@pytest.fixture
def correction(tmp_path):
    def correction(text=MENDED, label="1", **more):
        (tmp_path / "mended.yaml").write_text(text, encoding="utf-8")
        return Request(correct={label: tmp_path / "mended.yaml"}, **more)

    return correction


def marks(folder, label="1"):
    return [script.scores[label].marks for script in read_scripts(open_exam(folder), ROLLS[:3])]


def totals(folder):
    return [script.total for script in read_scripts(open_exam(folder))]


def dump(folder):
    with closing(sqlite3.connect(folder / "exam.sqlite")) as record:
        return list(record.iterdump())


def test_a_preview_shows_who_gains_and_loses_and_changes_nothing(folder, correction):
    before, preview = dump(folder), preview_regrade(folder, correction())
    assert [(each.roll, each.before, each.after) for each in preview.gains] == [("001", 0, 4)]
    assert [(each.roll, each.before, each.after) for each in preview.losses] == [("002", 10, 6)]
    assert (preview.warnings, preview.present) == ((), 3)
    assert not apply_regrade(folder, correction(), confirm=lambda preview: False).applied
    assert dump(folder) == before


def test_a_correction_is_applied_once_logged_and_outlives_a_repeated_grade(folder, correction, tmp_path):
    apply_regrade(folder, correction(note="The half was missing."))
    assert "002,Sample Student 002,6,0,6" in (folder / "results" / "marks.csv").read_text()
    assert open_exam(folder).papers["004"].questions["1"].steps == {"A": 200}
    assert not apply_regrade(folder, correction()).preview.alters
    grade(folder, [tmp_path / "table1.csv"])
    assert marks(folder) == [4, 0, 0]
    (event,) = (each for each in read_log(folder) if each.action == "regrade")
    assert event.summary.endswith("The half was missing.")
    assert list(event.lines) == ["001: total 0 to 4", "002: total 10 to 6"]


def test_drawn_givens_stay_and_late_students_get_the_correction(issue, correction):
    drawn = {"area": FAULTY.replace("value: 40", "from: 20, to: 90")}
    blueprint = "title: Test\nmarks: 8\nquestions: [{problem: area, marks: 4}, {problem: area, marks: 4}]"
    exam = issue(blueprint, ROLLS, drawn)
    given = {roll: paper.questions["1"].given for roll, paper in exam.papers.items()}
    done = apply_regrade(exam.folder, correction(MENDED.replace("value: 40", "from: 120, to: 190")))
    assert "Question 2 is area too" in done.preview.warnings[0]
    assert "late students only" in done.preview.warnings[1]
    assert not (exam.folder / "results").exists()
    papers = issue(blueprint, (*ROLLS, "005"), drawn, out=exam.folder).papers
    assert {roll: papers[roll].questions["1"].given for roll in ROLLS} == given
    for paper in papers.values():
        first, second = paper.questions.values()
        assert (first.steps["A"], second.steps["A"]) == (5 * first.given["b"], 10 * second.given["b"])


def test_a_correction_comes_from_the_bank_by_label_or_id(folder, tmp_path):
    with pytest.raises(SplitmarkError, match="Add --bank"):
        preview_regrade(folder, Request(correct={"1": None}))
    (tmp_path / "problems" / "area.yaml").write_text(MENDED)
    apply_regrade(folder, Request(correct={"area": None}, bank_folders=[tmp_path / "problems"]))
    assert marks(folder) == [4, 0, 0]


def test_a_corrected_option_follows_each_students_order(folder, correction):
    options = [paper.questions["2a"].options for paper in open_exam(folder).papers.values()]
    apply_regrade(folder, correction(CHOICE.replace("answer: Mass", "answer: Weight"), "2a"))
    assert marks(folder, "2a") == [6, 0, 0]
    assert [paper.questions["2a"].options for paper in open_exam(folder).papers.values()] == options


def test_nobody_goes_down_even_in_a_later_regrade(folder, correction):
    preview = apply_regrade(folder, correction(no_loss=True)).preview
    assert (preview.losses, preview.movements[1].shifts[0].held_by) == ([], "floor")
    apply_regrade(folder, Request())
    assert marks(folder) == [4, 4, 0]


def test_an_examiners_marks_stand_and_are_named(folder, correction):
    decide(open_exam(folder), [Decision("002", "1", 3), Decision("004", "1", 1)])
    moved = apply_regrade(folder, correction()).preview.movements
    held = [
        (each.roll, shift.after, shift.by_machine) for each in moved for shift in each.shifts if shift.held_by
    ]
    assert held == [("002", 3, 0), ("004", 1, None)]
    assert marks(folder) == [4, 3, 0]


@pytest.mark.parametrize(
    ("label", "text", "refusal"),
    [
        ("1", MENDED.replace("{b:", "{k: {values: [1, 2]}, b:"), "No student was given 'k'"),
        ("1", MENDED.replace("40, unit: mm", "40, unit: cm"), "'b' was given in mm, not in cm"),
        ("1", MENDED.replace("mm**2", "cm**2"), "answered 'A' in mm², not in cm²"),
        ("1", CHOICE, "issued as numeric"),
        ("1", MENDED.replace("b*h/2", "b*h*h/(b - 4*h)").replace("40", "50"), "'001'.*no finite value"),
        ("2a", CHOICE.replace("Weight, Mass", "Mass, Weight"), "another order"),
        ("2a", CHOICE.replace(", Volume", ""), "have 3 options"),
        ("7", MENDED, "no question '7'"),
    ],
)
def test_a_correction_that_does_not_fit_is_refused(folder, correction, label, text, refusal):
    before = dump(folder)
    with pytest.raises(SplitmarkError, match=refusal):
        apply_regrade(folder, correction(text, label))
    assert dump(folder) == before


def test_new_wording_and_lost_boxes_are_warned_of_and_the_answers_kept(folder, correction):
    changed = MENDED.replace("{A:", "{S:").replace("triangle", "gusset")
    warnings = " ".join(apply_regrade(folder, correction(changed)).preview.warnings)
    assert "boxes for A are lost" in warnings
    assert "no box for S" in warnings
    assert "wording differs from the papers of 4" in warnings
    apply_regrade(folder, correction())
    assert marks(folder) == [4, 0, 0]


@pytest.mark.parametrize(
    ("target", "width", "expected"),
    [("1", "3%", 4), ("1", "2%", 0), ("1.A", "3%", 4), ("1.A", "0.11 cm**2", 4)],
)
def test_a_wider_tolerance(folder, target, width, expected):
    apply_regrade(folder, Request(tolerances={target: width}))
    assert marks(folder) == [0, 4, expected]
    assert not preview_regrade(folder, Request(tolerances={target: width})).alters


def test_a_questions_tolerance_widens_directions_and_leaves_counts_and_amounts(folder):
    assert marks(folder, "2b")[2] < 6
    preview = apply_regrade(folder, Request(tolerances={"2b": "3%"})).preview
    assert marks(folder, "2b")[2] == 6
    steps = open_exam(folder).papers["001"].questions["2b"].problem.steps.values()
    assert [(each.tolerance.relative, each.tolerance.absolute) for each in steps] == [
        (0, 3),
        (0, 0),
        (0, 0.1),
    ]
    assert "stays for r (0.1 mm)" in preview.warnings[0]


@pytest.mark.parametrize(
    ("request_", "refusal"),
    [
        (Request(tolerances={"1": "0.5%"}), "does not widen"),
        (Request(tolerances={"1": "3"}), "as a percentage"),
        (Request(tolerances={"1.a": "3%"}), "Did you mean 'A'"),
        (Request(tolerances={"2a": "3%"}), "not numeric"),
        (Request(tolerances={"2b.n": "3%"}), "is a count"),
        (Request(cancel=["2"]), "It has: 1, 2a, 2b"),
        (Request(cancel=["1"], restore=["1"]), "both cancelled and restored"),
        (Request(restore=["1"], no_loss=True), "cannot go with it"),
    ],
)
def test_a_request_that_makes_no_sense_is_refused(folder, request_, refusal):
    with pytest.raises(SplitmarkError, match=refusal):
        preview_regrade(folder, request_)


def test_cancelling_and_restoring(folder):
    decide(open_exam(folder), [Decision("003", "2b", 2), Decision("001", "2a", 1)])
    assert totals(folder) == [1, 10, 2, 0]
    assert "one of a choice" in apply_regrade(folder, Request(cancel=["2a"])).preview.warnings[0]
    assert totals(folder) == [6, 10, 6, 0]
    assert apply_regrade(folder, Request(cancel=["1"])).tally.absent == ("004",)
    assert totals(folder) == [10, 10, 10, 0]
    apply_regrade(folder, Request(restore=["1", "2a"]))
    assert totals(folder) == [1, 10, 2, 0]


def test_a_plain_regrade_mends_a_key_from_an_older_engine(folder, monkeypatch, correction):
    with monkeypatch.context() as older:
        older.setattr(
            "grader.regrading.remarking.solve", lambda problem, given, order: _wrong(problem, given)
        )
        apply_regrade(folder, correction())
    assert marks(folder) == [4, 0, 4]  # 001's value follows from the givens, whatever the key says
    assert "another key for 4" in apply_regrade(folder, Request()).preview.warnings[0]
    assert marks(folder) == [4, 0, 0]


def _wrong(problem, given):
    return type(variant := problem.solve(given))(problem, variant.given, {"A": 410.0})


@pytest.mark.parametrize(("sets", "names"), [(0, ["001", "003", "004"]), (2, ["set-A"])])
def test_only_keys_that_exist_are_reprinted(sat, correction, pdf_text, sets, names):
    folder = sat(folders=["keys"], sets=sets)
    sorted((folder / "keys").iterdir())[1].unlink()
    assert apply_regrade(folder, correction()).keys_printed == len(names)
    assert sorted(path.name for path in (folder / "keys").iterdir()) == [f"{name}.pdf" for name in names]
    assert all("200" in pdf_text(path) for path in (folder / "keys").iterdir())


def test_a_failed_transaction_puts_the_files_back(sat, correction, monkeypatch):
    def full_disk(*arguments, **detail):
        raise SplitmarkError("The disk is full.")

    folder = sat(folders=["keys"], sets=1)
    before = dump(folder), sorted(folder.rglob("*"))
    monkeypatch.setattr("grader.regrading.regrade.write_log", full_disk)
    with pytest.raises(SplitmarkError, match="disk is full"):
        apply_regrade(folder, correction())
    assert (dump(folder), sorted(folder.rglob("*"))) == before


class Stopped(BaseException):
    """Passes every handler, as a kill does."""


def test_a_stop_at_any_rename_leaves_no_stale_file_and_running_again_finishes(
    sat, correction, pdf_text, monkeypatch, tmp_path
):
    original, rename = sat(folders=["keys"], sets=2), os.replace
    for allowed in count():
        folder, renames = shutil.copytree(original, tmp_path / f"stopped{allowed}"), count()

        def stopping(source, target, renames=renames, allowed=allowed):
            rename(source, target)
            if next(renames) == allowed:
                raise Stopped

        with monkeypatch.context() as patch:
            patch.setattr(os, "replace", stopping)
            try:
                apply_regrade(folder, correction())
                break
            except Stopped:
                pass
        is_applied = {(0, 4, 0): False, (4, 0, 0): True}[tuple(marks(folder))]
        assert all(("200" in pdf_text(key)) == is_applied for key in folder.glob("keys/*.pdf"))
        assert all(("001,4," in path.read_text()) == is_applied for path in folder.glob("results/marks.csv"))
        apply_regrade(folder, correction())
        assert ["200" in pdf_text(key) for key in folder.glob("keys/*")] == [True, True]
        assert sorted(path.name for path in folder.glob("results/*")) == ["marks.csv", "marks.xlsx"]
        assert [event.action for event in read_log(folder)].count("regrade") == 1
    assert allowed == 8  # two results and two keys, each set aside and written


def test_the_command_changes_nothing_without_yes(folder, run):
    shown = run("regrade", folder, "--tolerance", "1=3%", stdin=subprocess.DEVNULL)
    assert "1: 0 to 4" in shown.stdout
    assert "Gain: 1. Lose: 0." in shown.stdout
    assert (shown.returncode, marks(folder)) == (0, [0, 4, 0])
    done = json.loads(run("regrade", folder, "--tolerance", "1=3%", "--yes", "--json").stdout)
    assert (done["applied"], done["movements"][0]["roll"], marks(folder)) == (True, "003", [0, 4, 4])
    assert "Widen the tolerance of question 1 to 3%." in run("regrade", folder, "--log").stdout


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("reply", "expected"), [(b"y\n", [4, 4, 4]), (b"\n", [0, 4, 0])])
def test_the_command_asks_on_a_terminal(folder, run, reply, expected):
    keyboard, terminal = os.openpty()
    os.write(keyboard, reply)
    done = run("regrade", folder, "--cancel", "1", stdin=terminal, timeout=120)
    os.close(keyboard)
    os.close(terminal)
    assert "Apply this?" in done.stderr
    assert marks(folder) == expected


def test_a_question_may_be_named_as_the_paper_prints_it(sat, tmp_path):
    sat()
    corrections = {"Q1": tmp_path / "problems/area.yaml"}
    request = Request(correct=corrections, tolerances={"2 (b).r": "5%"}, cancel=["2(A)"])
    preview = preview_regrade(tmp_path / "exam1", request)
    assert preview.changes == (
        "Widen the tolerance of question 2b.r to 5%.",
        "Cancel question 2a: everyone present gets its 6 marks.",
    )
    assert any(warning.startswith("Question 1 already is as in") for warning in preview.warnings)
