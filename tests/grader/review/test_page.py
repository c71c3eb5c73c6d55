import openpyxl

from grader.grading.grade import grade
from grader.review.review import renew_workbook


def test_an_answer_that_runs_into_another_row_is_cut_between_its_lines(issue, class_table):
    prose = "question: Why?\nanswer: a\nrubric: [{point: Says why, marks: 2}]"
    exam = issue("title: T\nquestions: [{problem: why}]", ["001"], {"why": prose})
    lines = ["First.", *(f"Line {number} {'goes on and on ' * 5}to its end." for number in range(30))]
    grade(exam.folder, [class_table({"001": {"1.answer": "\n".join(lines)}})])
    renew_workbook(exam.folder)
    sheet = openpyxl.load_workbook(exam.folder / "results/review.xlsx").worksheets[0]
    cells = [row[2] for row in sheet.iter_rows(values_only=True) if row[0] == "001"]
    assert len(cells) > 1
    assert "\n".join(cells).splitlines() == lines
