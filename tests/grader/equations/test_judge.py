"""Branches, memory, and text of any kind."""

import gc
import weakref

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.equations import judge, judge_equation, key_equation
from tests.grader.equations.promises import BOXES, FRAGMENTS, check_promises
from tests.grader.equations.samples import GIVENS, fresh_problem, student


def verdict(variant, step, typed):
    return judge_equation(variant, variant.problem.steps[step], typed).verdict


@pytest.mark.parametrize(
    ("name", "step", "typed", "holds_for", "fails_for"),
    [
        ("belt", "theta", "θ = π + 2α", {"layout": "crossed"}, {"layout": "open"}),
        ("belt", "theta", "θ = π - 2 asin((r1 - r2)/x)", {"layout": "open"}, {"layout": "crossed"}),
        ("forces", "H", "H = Q + F cos θ", {"E": 0}, {"E": 35}),
        ("forces", "top", "top = Q", {"F": 100}, {"F": 900}),
        ("shaft", "T", "T = 60 × 450000/(2π × 300)", {"P": 450}, {"P": 475}),
        ("muff", "T_max", "T_max = 1.3 T_mean", {"excess": 30}, {"excess": 20}),
    ],
)
def test_one_students_verdict_is_not_given_to_another(name, step, typed, holds_for, fails_for):
    for _ in range(2):
        assert verdict(student(name, **holds_for), step, typed) == "right"
        assert verdict(student(name, **fails_for), step, typed) == "wrong"


def test_a_formula_that_fits_only_by_coincidence_is_wrong():
    # With these numbers h1 and r2 are both 200 mm.
    assert verdict(student("porter"), "h1", "h1 = r2") == "wrong"


def test_a_number_may_be_a_constant_in_one_place_and_a_given_in_another():
    assert verdict(student("shaft", P=60, N=60), "T", "T = 60 × 60/(2π × 60)") == "right"


@pytest.mark.parametrize(
    ("name", "step", "text"),
    [
        ("shaft", "d", "d = cbrt(16*T/(π*τ))"),
        ("muff", "D", "D = 2*d + 13 mm"),
        ("belt", "theta", "θ = π - 2*α"),
        ("porter", "spread", "ΔN = N₂ - N₁"),
    ],
)
def test_key_equation_uses_the_printed_symbols(name, step, text):
    variant = student(name)
    assert key_equation(variant, variant.problem.steps[step]) == text


def test_a_problem_is_forgotten_with_its_last_user():
    variant = fresh_problem("shaft").solve(GIVENS["shaft"])
    assert verdict(variant, "T", "T = 60 × 560000/(2π × 300)") == "right"
    memory = weakref.ref(judge.memory_of(variant, variant.problem.steps["T"]))
    del variant
    gc.collect()
    assert memory() is None


def test_remembered_verdicts_are_limited(monkeypatch):
    monkeypatch.setattr(judge, "MAX_VERDICTS_A_STEP", 5)
    variant = fresh_problem("shaft").solve(GIVENS["shaft"])
    for number in range(100, 120):
        assert verdict(variant, "T", f"T = {number}P/N") == "wrong"
    assert 0 < len(judge.memory_of(variant, variant.problem.steps["T"]).verdicts) <= 5


@pytest.mark.parametrize(
    "typed",
    [
        "T = " + "-" * 900 + "P", "T = " + "√" * 900 + "P", "T = P" + "^2" * 400, "T = " + "PN" * 450,
        "T = " + "sin" * 300 + "P", "T=" * 400, "T = " + "P/N " * 200, "\\sqrt" * 99, "T = " + "|" * 900,
        "T = " + "9" * 900, "T = P" + "/1e999", "T = 0." + "0" * 900 + "1", "T = " + "sin^" * 200 + "2 P",
        "\ud800", "T = " + "60*300*" * 50 + "560", "T = P^(9^(9^99))", "\\" + "^" * 900, "T = " + "N" * 119,
        "(" * 200 + "T" + ")" * 200, "T = " + "P+" * 3000 + "P",
    ],
    ids=lambda typed: ascii(typed[:12]),
)  # fmt: skip
def test_extreme_text_is_refused_without_an_error(typed):
    assert verdict(student("shaft"), "T", typed) in ("wrong", "review")


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(
    st.one_of(st.text(), st.lists(st.sampled_from(FRAGMENTS), max_size=16).map("".join)),
    st.sampled_from(BOXES),
)
def test_any_text_gets_a_verdict_and_a_sentence(typed, box):
    check_promises(typed, *box)
