import pytest

from generator.parallel import Workers
from generator.record import changing, write_meta
from grader.grading.grade import grade
from grader.grading.ledger import Decision, decide

PROBLEMS = {
    "own/square": """
title: Square plate
outcome: CO2
level: apply
given:
  a: {label: side, from: 11, to: 97, step: 1, unit: m}
  t: {label: thickness, from: 3, to: 9, step: 1, unit: m}
question: A square plate has a side of {{ a }} and is {{ t }} thick. Find its volume.
steps:
  A:
    label: Face area
    formula: a^2
    unit: m^2
    mistakes: [{formula: 2*a^2, say: You counted both faces.}]
  V: {label: Volume, formula: A*t, unit: m^3, ask: true}
scheme: Data 2 + Equ 4 + Ans 4
""",
    "own/colour": """
title: Colour of copper
outcome: CO10
level: remember
question: Clean copper is
options: [reddish, grey, white, black]
answer: reddish
""",
}


@pytest.fixture
def own_exam(issue):
    """An exam of these questions, as a blueprint lists them, for so many students: R01, R02 and so on."""

    def own_exam(questions, students):
        rolls = [f"R{number:02}" for number in range(1, students + 1)]
        return issue(f"title: Trial\nquestions: {questions}", rolls, PROBLEMS)

    return own_exam


@pytest.fixture
def hand_in(class_table):
    return lambda exam, rows: grade(exam.folder, [class_table(rows)], Workers(1))


@pytest.fixture
def award():
    """An examiner's marks: a row for each student and a column for each question; None is no attempt."""

    def award(exam, table):
        decisions = [
            Decision(roll, label, marks)
            for roll, row in zip(exam.names, table, strict=False)
            for label, marks in zip(exam.plan.places, row, strict=True)
            if marks is not None
        ]
        decide(exam, decisions)
        return exam

    return award


@pytest.fixture
def cancel():
    def cancel(exam, *labels):
        with changing(exam.folder) as record:
            write_meta(record, "cancelled", labels)

    return cancel
