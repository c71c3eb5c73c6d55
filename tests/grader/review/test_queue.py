import pytest
from openpyxl import load_workbook

from bank.errors import SplitmarkError
from grader.grading.ledger import Decision, Overtaken, decide
from grader.review.queue import awaiting, case_of, review_queue


def test_the_queue_goes_question_by_question(exam):
    order = [(case.label, case.roll) for case in review_queue(exam)]
    assert order == [("1", "002"), ("2", "001"), ("2", "002"), ("2", "003")]
    assert [case.roll for case in review_queue(exam, "1")] == ["002"]


def test_a_numeric_case_has_the_students_own_numbers(exam):
    case, b = next(review_queue(exam)), exam.papers["002"].questions["1"].given["b"]
    assert f"{b:g} mm by 10 mm" in " ".join(case.question.split())
    assert " ".join(case.guide[0].split()).endswith(f"= {10 * b:g} mm²")
    assert [(box.typed, box.verdict, box.out_of) for box in case.boxes] == [("quite large", "review", 4)]
    assert case.suggestion is None


def test_a_written_case_is_scaled_to_its_place_and_its_suggestion_earns_nothing(exam):
    case = case_of(exam, "001", "2")
    assert case.guide == ["[2] It stores energy", "[4] It limits the fluctuation of speed"]
    assert [(point.marks, point.out_of) for point in case.suggestion.points] == [(2, 2), (0, 4)]
    assert case.score.marks == 0


def test_two_graders_cannot_overwrite_each_other(exam):
    seen = case_of(exam, "001", "2").version
    decide(exam, [Decision("001", "2", 3, version=seen)])
    with pytest.raises(Overtaken):
        decide(exam, [Decision("001", "2", 5, version=seen)])
    assert awaiting(exam) == {"1": ["002"], "2": ["002", "003"]}
    assert decide(exam, [Decision("001", "2", 5, version=case_of(exam, "001", "2").version)]) == 1


def test_any_students_question_can_be_opened(exam):
    assert case_of(exam, "004", "2").boxes == []
    with pytest.raises(SplitmarkError, match="no question '9'"):
        case_of(exam, "001", "9")


def test_the_workbook_has_the_rubric_beside_each_answer_and_no_marks(book):
    workbook = load_workbook(book)
    assert workbook.sheetnames == ["Question 1", "Question 2", "Paper scripts and overrides"]
    sheet = workbook["Question 2"]
    _, question, answer, rubric, so_far, suggested, marks, _ = sheet[6]
    assert (question.value, answer.data_type) == ("Why does an engine have a flywheel?", "s")
    assert answer.value.startswith("=1+1")
    assert "[4 of 4] It limits the fluctuation" in rubric.value
    assert (so_far.value, suggested.value, marks.value) == (0, 6, None)
    (rule,) = sheet.data_validations.dataValidation
    assert (rule.type, float(rule.formula1), float(rule.formula2)) == ("decimal", 0, 6)
    assert marks.coordinate in rule.sqref


def test_a_long_answer_runs_on_whole_in_rows_that_a_spreadsheet_can_show(book):
    sheet = load_workbook(book)["Question 2"]
    rows = [row for row in sheet.iter_rows() if row[0].value == "003"]
    assert " ".join(row[2].value for row in rows).split() == ("It looks good. " * 400 + "THE END").split()
    for row in rows:
        assert 13 * len(row[2].value) / 62 < sheet.row_dimensions[row[0].row].height <= 409
