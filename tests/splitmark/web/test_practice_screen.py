import pytest

from bank.loading import load_bank
from grader.practice import new_exercise

# With one value for each given, a = 3 × 41 = 123 and b = 123 + 654 = 777.
SUM = """
title: Two steps
outcome: CO1
level: apply
given:
  x: {label: length, values: [41], unit: mm}
  y: {label: extra, values: [654], unit: mm}
question: Treble {{ x }} and add {{ y }}.
steps:
  a: {label: Trebled, formula: 3*x, unit: mm, share: 1, hint: Multiply first.}
  b: {label: Sum, formula: a + y, unit: mm, ask: true, share: 1}
scheme: Ans 4
"""


@pytest.fixture
def own(tmp_path):
    (path := tmp_path / "problems/sums/two.yaml").parent.mkdir(parents=True)
    path.write_text(SUM)
    return path


@pytest.fixture
def student(make_app, own):
    return make_app(token=None, bank_folders=(own.parent.parent,)).test_client()


def opened(student, query):
    return student.get(f"/practice/new?{query}", follow_redirects=True)


def test_a_slip_is_carried_and_the_key_stays_hidden(student, words):
    page = student.press(opened(student, "topic=sums"), "Check", {"box.a": "150", "box.b": "804"})
    assert "You have 2 of 4 . Your first slip: Trebled" in words(page) and "carried" in words(page)
    assert "123" not in words(page) and "777" not in words(page)
    assert "You have 4 of 4" in words(student.press(page, "Check", {"box.a": "12.3 cm", "box.b": "777"}))


def test_a_hint_is_free_and_a_shown_step_earns_nothing(student, words):
    page = student.press(opened(student, "problem=sums/two"), "Hint")
    assert "Multiply first." in words(page)
    page = student.press(page, "Show the working")
    assert "123" in words(page) and "777" not in words(page)
    assert "You have 2 of 4" in words(student.press(page, "Check", {"box.a": "123", "box.b": "777"}))


def test_showing_a_step_that_is_right_costs_nothing(student, words):
    page = student.press(opened(student, "topic=sums"), "Show the working", {"box.a": "123", "box.b": "777"})
    assert "You have 4 of 4" in words(page)


def test_ones_own_problems_reach_a_classroom_only_if_named(make_app, own):
    assert opened(make_app(token=None).test_client(), "problem=sums/two").status_code == 404


def test_a_worksheets_code_opens_its_question(student, own, words):
    code = new_exercise(load_bank(own.parent.parent)["sums/two"]).code
    assert "Treble 41" in words(student.get(f"/practice?code={code.lower()}", follow_redirects=True))
    mistyped = student.get("/practice?code=ABC")
    assert mistyped.status_code == 422 and 'value="ABC"' in mistyped.text
    own.write_text(SUM.replace("41", "42"))
    assert "has changed since" in words(student.get(f"/practice?code={code}", follow_redirects=True))


def test_a_written_answer_is_ticked_against_the_checklist(student, words):
    page = opened(student, "problem=governors/watt-height-derivation")
    assert "Checklist" not in words(page) and "derived" not in words(page)
    page = student.press(page, "Check", {"box.answer": "From the plane of the balls to the axis."})
    first = load_bank()["governors/watt-height-derivation"].rubric[0].marks
    assert f"By your own ticks: {first:g} of" in words(
        student.press(page, "Add up my ticks", {"tick-0": "1"})
    )


def test_a_choice_is_marked(student, words):
    bank = load_bank()
    exercise = new_exercise(next(bank[each] for each in bank if bank[each].kind == "choice"))
    letter, marks = "ABCDEFGHIJ"[exercise.variant.right_option], exercise.variant.problem.marks
    page = student.press(student.get(f"/practice/{exercise.code}"), "Check", {"box.answer": letter})
    assert f"You have {marks:g} of {marks:g}" in words(page)
