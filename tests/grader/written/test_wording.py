"""Negated items, numbers, line breaks, and the words that a reason quotes."""

import pytest

from bank.building.problem import build_problem
from bank.yamlfile import parse_yaml
from grader.written import assess_written

LIST = """
  - any: 2
    of:
      - {point: no projecting parts, terms: projecting | protruding}
      - {point: shear stress, terms: shear stress}
      - {point: cost, terms: cost | price}
"""
PROSE = """
  - {point: The stress, marks: 1, terms: tangential stress | shear stress}
  - {point: The number, marks: 1, terms: sixty | 60 | 1}
"""


def assess(rubric, typed):
    source = f"title: Sample\noutcome: CO1\nlevel: remember\nquestion: Tell.\nanswer: See.\nrubric:{rubric}"
    source += "scheme: 1x2" if rubric is LIST else "scheme: Ans 2"
    return assess_written(build_problem("x", parse_yaml(source, "x"), lambda _: b"").draw(seed=1), typed, 2)


@pytest.mark.parametrize(
    ("typed", "marks", "decided"),
    [
        ("should have projecting parts, cost", 1, False),
        ("no projecting parts, cost", 2, True),
        ("free from protruding parts, cost", 2, True),
        ("projecting parts should be avoided, cost", 2, True),
        ("protruding parts, cost", 2, False),
        ("shear\nstress, cost", 2, False),
        ("shear\r\nstress, cost", 2, False),
        ("shear\n\nstress, cost", 1, False),
        ("shear stress, not\ncost", 1, False),
        ("They are 1. cost 2. shear stress", 2, True),
    ],
)
def test_a_list(typed, marks, decided):
    assessment = assess(LIST, typed)
    assert (assessment.marks, assessment.decided) == (marks, decided), assessment


@pytest.mark.parametrize(
    ("typed", "marks"),
    [
        ("It is the shear\nstress.", 1),
        ("It is N/60.", 1),
        ("It is (2πN/60) rad", 1),
        ("Four bar has 1.", 1),
        ("Four bar has 1. Five bar has 2.", 1),
        ("1. It bends 2. It twists", 0),
    ],
)
def test_prose(typed, marks):
    assert assess(PROSE, typed).marks == marks


def test_reasons_give_the_students_words():
    assert assess(PROSE, "Shear stresses act.").points[0].reason == "Found: shear stresses."
    assert (
        assess(LIST, "prices, shear stress").points[0].reason
        == "Found 2 of 2: shear stress; cost ('prices')."
    )
