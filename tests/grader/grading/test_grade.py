import csv
import math
import shutil

import openpyxl
import pytest

from generator.sheets.writing import fill_workbook
from grader.grading.grade import grade
from grader.grading.ledger import Decision, Overtaken, decide
from grader.grading.scripts import read_scripts
from grader.simulation import keyed, worked_answers

SHAFT = "{problem: shafts/diameter-from-power, marks: 6}"
ONE = f"title: Test\nquestions: [{SHAFT}]"
TWO = f"title: Test\nquestions: [{SHAFT}, {SHAFT}]"
ANY_TWO = f"title: Test\nquestions: [{{answer: 2, questions: [{SHAFT}, {SHAFT}, {SHAFT}]}}]"


def by_hand(exam, roll, label="1", slip=1):
    """The torque carries 2 of the 6 marks."""
    given = exam.papers[roll].questions[label].given
    torque = slip * 60_000 * given["P"] / (2 * math.pi * given["N"])
    diameter = (16_000 * torque / (math.pi * given["tau"])) ** (1 / 3)
    return {f"{label}.T": f"{torque:.4g}", f"{label}.d": f"{diameter:.4g}"}


def marks(exam):
    with (exam.folder / "results" / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["roll"]: row for row in csv.DictReader(file)}


def test_right_slipped_empty_and_absent(issue, class_table, run):
    exam = issue(ONE, ["007", "1E5", "F24/ME/02", "absent"])
    table = class_table(
        {"007": by_hand(exam, "007"), "1E5": by_hand(exam, "1E5", slip=1.37), "F24/ME/02": {}}
    )
    done = run("grade", exam.folder, table)
    assert done.returncode == 0 and "Absent (1): absent" in done.stdout
    assert list(marks(exam)["007"])[:4] == ["roll", "name", "total", "1"]
    assert [(row["total"], row["status"]) for row in marks(exam).values()] == [
        ("6", "final"), ("4", "final"), ("0", "final"), ("", "absent"),
    ]  # fmt: skip
    book = openpyxl.load_workbook(exam.folder / "results" / "marks.xlsx")
    assert [row[0] for row in book["Totals"].values] == ["roll", "007", "1E5", "F24/ME/02", "absent"]
    boxes = [row for row in book["Boxes"].values if row[0] == "1E5"]
    assert {row[2]: row[7] for row in boxes if row[3]} == {"T": "wrong", "d": "carried"}
    assert sum(row[8] for row in boxes) == pytest.approx(4)


def test_the_best_answers_count(issue, class_table):
    exam = issue(ANY_TWO)
    answers = by_hand(exam, "001", "1a", slip=1.37) | by_hand(exam, "001", "1b") | by_hand(exam, "001", "1c")
    grade(exam.folder, [class_table({"001": answers})])
    row = marks(exam)["001"]
    assert (row["total"], row["1a"], row["not counted"]) == ("12", "4", "1a")


def test_either_or_counts_one_whole_side(issue, class_table):
    side = f"{{questions: [{SHAFT}, {SHAFT}]}}"
    exam = issue(f"title: Test\nanswer: 1\nquestions: [{side}, {side}]")
    answers = by_hand(exam, "001", "1a") | by_hand(exam, "001", "2a", 1.37) | by_hand(exam, "001", "2b", 1.37)
    grade(exam.folder, [class_table({"001": answers})])
    assert marks(exam)["001"]["total"] == "8"


def test_later_files_add_to_earlier_ones_and_a_blank_one_displaces_nothing(issue, class_table):
    exam = issue(TWO)
    grade(exam.folder, [class_table({"001": by_hand(exam, "001", slip=1.37), "002": by_hand(exam, "002")})])
    grade(exam.folder, [class_table({"001": by_hand(exam, "001", "2")})])
    assert marks(exam)["001"]["total"] == "10"
    notices = grade(exam.folder, [class_table({"001": by_hand(exam, "001"), "002": {}})]).notices
    assert [row["total"] for row in marks(exam).values()] == ["12", "6", ""]
    assert [notice.kind for notice in notices] == ["repeat", "repeat"]


def test_grading_again_keeps_the_marks_already_given(issue, class_table, monkeypatch):
    exam = issue(ONE)
    table = class_table({"001": by_hand(exam, "001"), "002": by_hand(exam, "002")})
    grade(exam.folder, [table])
    decide(exam, [Decision("002", "1", 3.5, "Copied the diagram only")])
    monkeypatch.setattr("grader.grading.marking.mark_boxes", None)
    assert not grade(exam.folder, [table]).notices
    assert [row["total"] for row in marks(exam).values()] == ["6", "3.5", ""]


def test_one_examiner_never_overwrites_another_unseen(issue):
    exam = issue(ONE)
    decide(exam, [Decision("001", "1", 2, examiner="First")])
    with pytest.raises(Overtaken, match="First gave 2"):
        decide(exam, [Decision("002", "1", 1), Decision("001", "1", 5)])
    assert [script.total for script in read_scripts(exam)] == [2, 0, 0]


@pytest.mark.parametrize("with_data", [True, False])
def test_values_that_fit_another_paper_go_to_review(issue, class_table, with_data):
    exam = issue(ONE)
    theirs = (
        keyed("1", worked_answers(exam.papers["002"].questions["1"])) if with_data else by_hand(exam, "002")
    )
    graded = grade(exam.folder, [class_table({"001": theirs})])
    assert "fit the paper of '002'" in graded.notices[0].message
    assert (marks(exam)["001"]["total"], marks(exam)["001"]["status"]) == ("0", "provisional")


def test_a_moved_folder_grades_without_its_bank_and_a_damaged_file_stops_nothing(issue, tmp_path):
    own = "given: {a: {from: 2, to: 900}}\nquestion: Treble {{ a }}.\nsteps: {b: {formula: 3*a}}"
    exam = issue(
        "title: Test\nquestions: [{problem: own, marks: 3}]", problems={"own": own}, folders=["sheets"]
    )
    trebled = 3 * exam.papers["001"].questions["1"].given["a"]
    (sent := tmp_path / "sent").mkdir()
    blank = (exam.folder / "sheets" / "001.xlsx").read_bytes()
    (sent / "mine.xlsx").write_bytes(fill_workbook(blank, {"1.b": str(trebled)}))
    (sent / "cut.xlsx").write_bytes(blank[:900])
    shutil.rmtree(tmp_path / "problems")
    graded = grade(shutil.move(exam.folder, tmp_path / "moved"), [sent])
    assert (graded.tally.final, graded.tally.mean) == (("001",), 3)
    assert [(notice.kind, "cut.xlsx" in notice.source) for notice in graded.notices] == [("refused", True)]


def test_what_students_typed_stays_text(issue, class_table):
    exam = issue(ONE, ["=1+1", "<b>"])
    grade(exam.folder, [class_table({"=1+1": {"1.T": "=HYPERLINK(1)", "1.d": "<r>&</r>"}})])
    book = openpyxl.load_workbook(exam.folder / "results" / "marks.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {"=1+1", "<b>", "=HYPERLINK(1)", "<r>&</r>"} <= {str(cell.value).strip() for cell in cells}
    assert all(cell.data_type != "f" for cell in cells)
    assert list(marks(exam)) == ["'=1+1", "<b>"]


def test_too_many_boxes_for_a_sheet_go_to_a_csv_file(issue, class_table, monkeypatch):
    monkeypatch.setattr("grader.grading.results.MOST_BOXES_IN_A_SHEET", 1)
    exam = issue(ONE)
    grade(exam.folder, [class_table({"001": by_hand(exam, "001")})])
    assert "001,1,d," in (exam.folder / "results" / "boxes.csv").read_text(encoding="utf-8-sig")


def test_honest_slips_in_a_big_class_are_carried_and_a_copy_is_still_found(issue, class_table):
    porter = "{problem: governors/porter-range, marks: 9}"
    exam = issue(f"title: Test\nquestions: [{SHAFT}, {porter}]", [f"{roll:03}" for roll in range(300)])
    rows = {roll: by_hand(exam, roll, slip=1.1 + int(roll) / 400) for roll in exam.papers}
    rows["007"] |= keyed(
        "2", {name: f"{key:.4g}" for name, key in exam.papers["200"].questions["2"].steps.items()}
    )
    assert grade(exam.folder, [class_table(rows)]).tally.provisional == ("007",)
