import csv
import io
import re

import pytest

from generator.exam import open_exam
from generator.sheets.writing import fill_workbook
from grader.grading.grade import grade
from grader.grading.ledger import Decision, decide
from grader.grading.scripts import read_scripts
from grader.review.queue import awaiting
from splitmark.web.waiting import waiting_in

BLUEPRINT = """
title: Test
questions:
  - {problem: governors/watt-height-derivation, marks: 4}
  - {problem: mine/double, marks: 2}
"""
# Its key trebles, though the question says to double.
DOUBLE = """
title: Twice a length
outcome: CO1
level: apply
given:
  x: {label: length, values: [100], unit: mm}
question: Double {{ x }}.
steps:
  y: {label: Twice the length, formula: 3*x, unit: mm, ask: true}
scheme: Ans 2
"""
ESSAY = "The height is measured from the plane of the balls to the axis. <b>Moments</b> give it."
REVIEW = "/exams/test/review/1"


@pytest.fixture
def exam(issue, class_table, tmp_path):
    """001, 002 and A/3 await review of question 1; 004 is absent."""
    exam = issue(BLUEPRINT, ["001", "002", "A/3", "004"], {"mine/double": DOUBLE}, out=tmp_path / "test")
    values = {"001": "200", "002": "300", "A/3": "312"}
    grade(exam.folder, [class_table({roll: {"1.answer": ESSAY, "2.y": y} for roll, y in values.items()})])
    return exam


def marks_of(exam, label):
    return [script.scores[label].marks for script in read_scripts(open_exam(exam.folder))]


def score_of(exam, roll, label="1"):
    return next(read_scripts(exam, [roll])).scores[label]


def downloaded(user):
    rows = csv.DictReader(io.StringIO(user.get("/exams/test/files/results/marks.csv").text))
    return {row["roll"]: row for row in rows}


def test_submissions_show_what_was_read_refused_and_missing(user, exam, make_app, sign_in, words):
    files = [(b"roll,2.y\n004,300\n", "../../late.csv"), (b"%PDF-1.4", "scan.pdf"), (b"", "~$late.csv")]
    page = user.get("/exams/test/submissions")
    assert "Nothing yet from 1 student 004" in words(page)
    assert user.press(page, "Grade").status_code == 422
    done = user.press(page, "Grade", {"files": [(io.BytesIO(data), name) for data, name in files]})
    assert "4 read, 0 missing" in words(done) and marks_of(exam, "2")[3] == 2
    assert {path.name for path in (exam.folder / "uploads/1").glob("[!.]*")} == {"late.csv", "scan.pdf"}
    assert "refused scan.pdf" in words(sign_in(make_app()).get("/exams/test/submissions"))  # after a restart


def test_of_two_workbooks_with_one_name_the_later_stands(user, issue, tmp_path):
    exam = issue(BLUEPRINT, ["001"], {"mine/double": DOUBLE}, out=tmp_path / "test", folders=["sheets"])
    blank = (exam.folder / "sheets/001.xlsx").read_bytes()
    files = [(io.BytesIO(fill_workbook(blank, {"2.y": y})), "001.xlsx") for y in ("300", "7")]
    user.press(user.get("/exams/test/submissions"), "Grade", {"files": files, "modified": "2000000 1000000"})
    assert marks_of(exam, "2") == [2]


def test_review_saves_each_decision_at_once_and_moves_on(user, exam, words):
    page = user.get(REVIEW)
    assert "&lt;b&gt;Moments" in page.text and "Rubric, with suggested marks" in words(page)
    page = user.press(page, "Save and next", {"marks": "2,5", "comment": "No sketch", "examiner": "First"})
    decision = score_of(exam, "001").decision
    assert (decision.marks, decision.comment, decision.examiner) == (2.5, "No sketch", "First")
    assert "The answer of 002" in words(page) and "2 waiting" in words(page)
    page = user.press(user.press(page, "Save and next", {"marks": "0"}), "Save and next", {"marks": "4"})
    assert "Nothing awaits review" in words(page) and score_of(exam, "A/3").decision.examiner == "First"
    assert [row["total"] for row in downloaded(user).values()] == ["2.5", "2", "4", ""]
    user.press(user.get(f"{REVIEW}?roll=001"), "Withdraw these marks")
    assert downloaded(user)["001"]["status"] == "provisional"


@pytest.mark.parametrize("marks", ["", "4.5", "-1", "two", "nan"])
def test_bad_marks_are_explained_and_the_comment_kept(user, exam, marks):
    reply = user.press(user.get(REVIEW), "Save and next", {"marks": marks, "comment": "A long comment"})
    assert (
        reply.status_code == 422 and 'role="alert"' in reply.text and 'value="A long comment"' in reply.text
    )
    assert score_of(exam, "001").decision is None


def test_two_graders_get_different_answers_and_a_clash_is_shown(sign_in, exam, words):
    first, second = sign_in(), sign_in()
    hers = first.get(REVIEW)
    assert "The answer of 002" in words(second.get(REVIEW))
    his = second.get(f"{REVIEW}?roll=001")
    assert "Another grader has this answer open" in words(his)
    first.press(hers, "Save and next", {"marks": "3", "examiner": "First"})
    mistyped = second.press(his, "Save and next", {"marks": "9"})
    clash = second.press(mistyped, "Save and next", {"marks": "1"})
    assert clash.status_code == 409 and "Meanwhile First gave 3" in words(clash)
    assert score_of(exam, "001").marks == 3
    second.press(clash, "Save and next")
    assert score_of(exam, "001").marks == 1


def test_marks_are_not_given_to_an_answer_that_came_in_meanwhile(user, exam, class_table, words):
    page = user.get(REVIEW)
    grade(exam.folder, [class_table({"001": {"1.answer": f"{ESSAY} Second thoughts."}})])
    reply = user.press(page, "Save and next", {"marks": "1"})
    assert "graded again" in words(reply) and "Second thoughts" in words(reply)
    assert score_of(exam, "001").decision is None


def test_the_kept_queue_follows_changes_made_elsewhere(exam, class_table):
    assert waiting_in(exam) == {"1": ["001", "002", "A/3"]}
    decide(exam, [Decision("001", "1", 2), Decision("A/3", "1", 2)])
    assert waiting_in(exam) == {"1": ["002"]}
    decide(exam, [Decision("001", "1", None, version=1)])
    assert waiting_in(exam) == {"1": ["001", "002"]}
    grade(exam.folder, [class_table({"004": {"1.answer": ESSAY}})])
    assert waiting_in(exam) == awaiting(exam) == {"1": ["001", "002", "004"]}


def test_decisions_reach_the_files_when_the_server_stops(app, user, exam):
    user.press(user.get(REVIEW), "Save and next", {"marks": "3.5"})
    app.extensions["splitmark"].upkeep.finish()
    assert "001,Sample Student 001,3.5," in (exam.folder / "results/marks.csv").read_text()


def test_graders_can_share_a_paper_script_but_not_overwrite_each_other(sign_in, exam, words):
    first, second, third = sign_in(), sign_in(), sign_in()
    forms = [each.get("/exams/test/marks?roll=004") for each in (first, second, third)]
    refused = first.press(forms[0], "Save", {"marks-1": "3", "marks-2": "x"})
    assert "Question 2: 'x' cannot be read" in words(refused) and score_of(exam, "004").decision is None
    first.press(refused, "Save", {"marks-2": ""})
    second.press(forms[1], "Save", {"marks-2": "1.5"})
    assert downloaded(first)["004"]["total"] == "4.5"
    clash = third.press(forms[2], "Save", {"marks-1": "1"})
    assert clash.status_code == 409 and score_of(exam, "004").marks == 3
    third.press(clash, "Save")
    assert downloaded(first)["004"]["total"] == "2.5"
    assert "not on this exam's roster" in words(first.get("/exams/test/marks?roll=999"))


def preview(user, **fields):
    return user.press(user.get("/exams/test/regrade"), "Preview", fields)


def test_a_regrade_changes_nothing_until_its_preview_is_applied(user, exam, tmp_path, words):
    (tmp_path / "problems/mine/double.yaml").write_text(DOUBLE.replace("3*x", "2*x"))
    page = preview(user, change="correct", label="2")
    assert "Gain 1 Lose 1 Same total 1" in words(page) and marks_of(exam, "2") == [0, 2, 0, 0]
    assert "1 gained and 1 lost" in words(user.press(page, "Apply this regrade"))
    assert user.press(page, "Apply this regrade").status_code == 200
    assert marks_of(exam, "2") == [2, 0, 0, 0]


def test_a_regrade_is_held_to_its_preview(user, exam, class_table, words):
    page = preview(user, change="cancel", label="2")
    grade(exam.folder, [class_table({"004": {"2.y": "1"}})])
    assert "changed since that preview" in words(user.press(page, "Apply this regrade"))
    preview(user, change="afresh")
    assert "no longer the latest" in words(user.press(page, "Apply this regrade"))
    assert marks_of(exam, "2") == [0, 2, 0, 0]


def test_a_bad_tolerance_is_explained_and_kept(user, exam, words):
    page = preview(user, target="2.y", width="wide", note="Rounding")
    assert "'wide' is not one" in words(page) and 'value="Rounding"' in page.text
    user.press(user.press(page, "Preview", {"width": "5%"}), "Apply this regrade")
    assert marks_of(exam, "2") == [0, 2, 2, 0]


def test_results_charts_split_ups_and_reports(user, exam, words, pdf_text):
    page = user.get("/exams/test/results")
    assert "Present 3 Absent 1 Provisional 3" in words(page)
    for chart in re.findall(r'<img src="(/exams[^"]+)"', page.text):
        assert user.get(chart).text.startswith("<svg")
    assert "Provisional total: 2 out of 6" in words(user.get("/exams/test/student?roll=002"))
    assert user.get("/exams/test/student?roll=999").status_code == 404
    assert "Feedback for 3 students" in words(user.press(page, "Make the reports"))
    assert "Full marks: 6" in pdf_text(user.get("/exams/test/files/results/report.pdf").data)
    user.press(user.get(REVIEW), "Save and next", {"marks": "3"})
    for file, status in {"report.pdf": 404, "feedback/001.pdf": 404, "feedback/002.pdf": 200}.items():
        assert user.get(f"/exams/test/files/results/{file}").status_code == status


def test_an_exam_with_no_marks_yet_has_every_screen(user, issue, tmp_path):
    issue(BLUEPRINT, problems={"mine/double": DOUBLE}, out=tmp_path / "test")
    for screen in (
        "submissions",
        "review",
        "review/2?roll=001",
        "marks",
        "regrade",
        "results",
        "student?roll=001",
    ):
        assert (screen, user.get(f"/exams/test/{screen}").status_code) == (screen, 200)
