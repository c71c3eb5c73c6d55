import pickle
import shutil

import pytest

from generator.record import changing
from grader.grading.ledger import Decision, HandedIn, decide, pack_results, write_submission
from grader.grading.scripts import read_scripts
from grader.marking import Item, Result
from grader.reports.feedback import print_feedback, split_up_html, students_script
from grader.reports.split_up import split_up
from grader.simulation import keyed, worked_answers

SQUARE = "{problem: own/square, marks: 10}"
EITHER = f"[{SQUARE}, {{answer: 1, questions: [{SQUARE}, {SQUARE}]}}]"


def task(exam, roll):
    row = next(row for row in exam.rows() if row.roll == roll)
    return exam.edition, row, students_script(exam, roll), "2026-03-02 09:30 UTC"


@pytest.fixture
def feedback(pdf_text):
    return lambda exam, roll: pdf_text(print_feedback(*task(exam, roll)).pdf)


def worked(exam, roll, label, **options):
    return keyed(label, worked_answers(exam.papers[roll].questions[label], figures=8, **options))


def test_it_gives_the_boxes_the_examiners_word_and_what_counted(own_exam, hand_in, feedback):
    exam = own_exam(EITHER, 1)
    boxes = worked(exam, "R01", "1", slips={"A": 2}) | {"1.V.equ": "V = t*A", "2a.V": "7"}
    hand_in(exam, {"R01": boxes | worked(exam, "R01", "2b")})
    decide(exam, [Decision("R01", "2b", 8.5, "No <b>units</b> shown.", "Examiner A")])
    text = feedback(exam, "R01")
    for part in (
        f"{boxes['1.A']} wrong",
        "You counted both faces.",
        "Marks as of 2026-03-02 09:30 UTC",
        f"{boxes['1.V']} carried",
        "V = t*A right",
        "Examiner A gave 8.5 out of 10",
        "comment: No <b>units</b> shown.",
        "2 (a) Square plate Not counted",
        "2 (b) Square plate Counted",
        f"Total: {next(read_scripts(exam)).scores['1'].marks + 8.5:g} out of 20",
    ):
        assert part in text
    assert "rovisional" not in text


@pytest.mark.parametrize("demand", ["", "demand_working: true\n"])
def test_the_rows_add_up_to_the_boxes(issue, hand_in, demand):
    problems = ["governors/porter-range", "balancing/four-masses-one-plane", "shafts/diameter-from-power"]
    exam = issue(
        f"title: T\n{demand}questions: [{', '.join(f'{{problem: {p}, marks: 9}}' for p in problems)}]"
    )
    rows = {}
    for every, roll in enumerate(exam.names, 2):
        boxes = {}
        for label, variant in exam.papers[roll].questions.items():
            boxes |= worked(exam, roll, label, slips={next(iter(variant.steps)): 1.3}, equations=True)
        rows[roll] = {key: text for at, (key, text) in enumerate(boxes.items()) if at % every}
    hand_in(exam, rows)
    for script in read_scripts(exam):
        for question in split_up(exam.plan, exam.papers[script.roll], script).questions:
            items = question.score.result.items.values()
            assert sum(row.out_of for row in question.rows) == pytest.approx(9)
            assert sum(row.marks or 0 for row in question.rows) == pytest.approx(sum(i.marks for i in items))
            shown = " ".join(row.typed for row in question.rows)
            assert all(item.typed in shown and item.equation_typed in shown for item in items)


def test_it_never_names_the_student_whose_paper_the_values_fit(own_exam, hand_in, feedback):
    exam = own_exam(f"[{SQUARE}]", 2)
    hand_in(exam, {"R01": worked(exam, "R02", "1")})
    assert "R02" in split_up_html(exam, "R01", for_examiner=True)
    text = feedback(exam, "R01")
    assert "Provisional total" in text and "This total is not final" in text
    assert "This awaits an examiner." in text
    assert "R02" not in text + split_up_html(exam, "R01")

    decide(exam, [Decision("R01", "1", 0, "Copied from r02.")])
    text = feedback(exam, "R01")
    assert "Copied from [another student]." in text
    assert "r02" not in text.lower() and "awaits" not in text and "rovisional" not in text


def test_cancelled_kept_and_absent_are_explained(own_exam, hand_in, cancel):
    exam = own_exam(f"[{SQUARE}, {SQUARE}]", 2)
    hand_in(exam, {"R01": {"1.V": "7"}})
    cancel(exam, "2")
    with changing(exam.folder) as record:
        record.execute("INSERT INTO floors VALUES ('R01', '1', 6)")
    html = split_up_html(exam, "R01")
    assert "<b>16</b> out of 20" in html
    assert "Cancelled: full marks" in html and "you keep your earlier 6" in html
    assert "Absent" in split_up_html(exam, "R02")


def test_what_was_typed_stays_text_however_long(issue, hand_in, feedback):
    exam = issue("title: T\nquestions: [{problem: governors/watt-height-derivation, marks: 4}]", ["1"])
    hand_in(exam, {"1": {"1.answer": "<img src=x> $\\frac{ <inset picture 0> " + "word " * 2500 + "end."}})
    text = feedback(exam, "1")
    assert "<img src=x> $\\frac{ <inset picture 0>" in text and text.count("word") == 2500
    assert "<img" not in split_up_html(exam, "1")


def test_a_reason_that_quotes_the_student_stays_text(own_exam):
    exam = own_exam(f"[{SQUARE}]", 1)
    result = Result(10, {"V": Item("wrong", "'<img>' is not 5\xa0m.", 0, 10, typed="<img>")})
    with changing(exam.folder) as record:
        write_submission(record, "R01", HandedIn("table.csv", {}), pack_results({"1": result}))
    html = split_up_html(exam, "R01", for_examiner=True)
    assert "<img" not in html and html.count("&lt;img&gt;") == 2 and "5&nbsp;m" in html


def test_a_task_needs_no_disk(own_exam, hand_in, pdf_text):
    exam = own_exam(f"[{SQUARE}]", 1)
    hand_in(exam, {"R01": worked(exam, "R01", "1")})
    sent = pickle.dumps(task(exam, "R01"))
    shutil.rmtree(exam.folder)
    assert "Total: 10 out of 10" in pdf_text(print_feedback(*pickle.loads(sent)).pdf)


def test_prose_shows_its_suggestion_to_an_examiner_and_then_only_the_examiners_marks(
    issue, hand_in, feedback
):
    prose = "question: Why?\nanswer: Friction.\nrubric: [{point: Names it, terms: friction, marks: 2}]"
    exam = issue("title: T\nquestions: [{problem: why}]", ["R01"], {"why": prose})
    hand_in(exam, {"R01": {"1.answer": "It is due to friction."}})
    assert "The key terms suggest 2 of 2" in split_up_html(exam, "R01", for_examiner=True)
    assert "still to mark question 1," in feedback(exam, "R01")
    decide(exam, [Decision("R01", "1", 1.5, "", "")])
    text = feedback(exam, "R01")
    assert "An examiner gave 1.5 out of 2. You wrote: It is due to friction." in text
    assert "Verdict" not in text
