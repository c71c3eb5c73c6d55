import csv

import pytest
from openpyxl import load_workbook

from grader.grading.grade import grade
from grader.review.review import renew_workbook

PROBLEMS = {
    "area": """
given: {b: {from: 20, to: 90, unit: mm}, h: {value: 10, unit: mm}}
question: Find the area of a {{ b }} by {{ h }} strip.
steps: {A: {label: Area, formula: b*h, unit: mm**2}}
scheme: Ans 4
""",
    "why": """
question: Why does an engine have a flywheel?
answer: It stores energy, and so limits the fluctuation of speed.
marking: person
rubric:
  - {point: It stores energy, terms: [energy], marks: 1}
  - {point: It limits the fluctuation of speed, terms: [fluctuation], marks: 2}
""",
}
BLUEPRINT = "title: Test\nmarks: 10\nquestions: [{problem: area, marks: 4}, {problem: why, marks: 6}]"


@pytest.fixture
def issue_class(issue):
    return lambda **order: issue(BLUEPRINT, ("001", "002", "003", "004"), PROBLEMS, **order)


@pytest.fixture
def exam(issue_class, class_table):
    """001 has 4 for question 1, 002's is unreadable, all three await a person in 2, and 004 is absent."""
    exam = issue_class()
    area = exam.papers["001"].questions["1"].given["b"] * 10
    answers = {
        "001": {"1.A": f"{area:g}", "2.answer": "It stores energy."},
        "002": {"1.A": "quite large", "2.answer": "=1+1 It stores energy and cuts the fluctuation of speed."},
        "003": {"2.answer": "It looks good. " * 400 + "THE END"},
    }
    grade(exam.folder, [class_table(answers)])
    return exam


@pytest.fixture
def book(exam):
    renew_workbook(exam.folder)
    return exam.folder / "results" / "review.xlsx"


@pytest.fixture
def fill():
    """Types into a workbook by sheet, roll and the start of a heading; returns the last cell's address."""

    def fill(path, *entries, save_as=None):
        workbook = load_workbook(path)
        for name, roll, heading, value in entries:
            sheet = next(each for each in workbook if each.title.startswith(name))
            column = next(cell.column for cell in sheet[4] if cell.value.startswith(heading))
            cell = sheet.cell(next(cell.row for cell in sheet["A"] if cell.value == roll), column)
            cell.value = value
        workbook.save(save_as or path)
        return cell.coordinate

    return fill


@pytest.fixture
def marks(exam):
    """A student's row of results/marks.csv: total, each question and status."""

    def marks(roll):
        with (exam.folder / "results" / "marks.csv").open(encoding="utf-8") as file:
            row = next(row for row in csv.DictReader(file) if row["roll"] == roll)
        return " ".join(row[key] for key in ("total", "1", "2", "status")).strip()

    return marks
