"""What must hold for every numeric problem. Set SPLITMARK_DRAWS to try more draws of each."""

import os
import re

import pytest

import splitmark
from bank.drawing import draw_many
from bank.listing import entry_of
from bank.solving import declared_value, step_value
from grader.marking import mark_boxes
from grader.simulation import worked_answers

BANK = splitmark.load_bank()
NUMERIC = [key for key, path in BANK.files.items() if entry_of(key, path).kind == "numeric"]
DRAWS = int(os.environ.get("SPLITMARK_DRAWS", 3))


@pytest.fixture(params=NUMERIC)
def variants(request):
    return draw_many(BANK[request.param], [f"property {number}" for number in range(DRAWS)])


def unearned(result):
    return {name: item.reason for name, item in result.items.items() if item.marks < item.out_of - 1e-9}


def test_the_key_scores_full_marks_however_it_is_written(variants):
    for variant in variants:
        steps = variant.problem.steps
        at_four = {name: key if isinstance(key, str) else f"{key:.4g}" for name, key in variant.steps.items()}
        with_units = {name: f"{key} {steps[name].unit.text}" for name, key in variant.steps.items()}
        scripts = [variant.steps, at_four, with_units, worked_answers(variant, equations=True)]
        for answers in scripts:
            result = splitmark.mark(variant, answers)
            assert not unearned(result), variant.given
            assert result.marks == result.out_of == variant.problem.marks
            assert {result.items[name].verdict for name in steps} <= {"right", "carried"}


def test_three_figure_working_keeps_its_marks(variants):
    for variant in variants:
        missed = unearned(splitmark.mark(variant, worked_answers(variant, figures=3)))
        # Where the question asks for more figures, the author has set a tighter tolerance.
        assert all(variant.problem.steps[name].tolerance.relative < 0.005 for name in missed), variant.given


@pytest.mark.parametrize("factor", [1.17, 1000])
def test_one_slip_costs_only_its_own_box(variants, factor):
    for variant in variants:
        right = worked_answers(variant, figures=6)
        for name in right:
            if variant.problem.terms[name].choices:
                continue
            answers = worked_answers(variant, figures=6, slips={name: factor})
            if len(answers) < len(right) or re.search(r"e[+-][1-9]\d", " ".join(answers.values())):
                continue  # The slip makes a later step impossible, or leaves only the noise of arithmetic.
            # A bare zero shows no method, so it is not carried.
            spoilt = {each for each in right if answers.get(each, "0") == "0" and right[each] != "0"}
            result = splitmark.mark(variant, answers)
            assert set(unearned(result)) - spoilt <= {name}, (name, variant.given, unearned(result))
            if right[name] != "0" and not getattr(variant.problem.terms[name], "wraps", None):
                assert result.items[name].verdict == "wrong", (name, variant.given)


@pytest.mark.parametrize("filler", ["0", "1"])
def test_rows_of_zeros_or_ones_carry_nothing(variants, filler):
    for variant in variants:
        numbers = [name for name, step in variant.problem.steps.items() if not step.choices]
        for names in (numbers, [*numbers, *(given.name for given in variant.data)]):
            for name, item in splitmark.mark(variant, dict.fromkeys(names, filler)).items.items():
                assert item.verdict not in ("carried", "review"), (name, item.reason)
                if item.verdict == "right":
                    assert abs(item.expected - float(filler)) <= 3 or item.expected >= 357, name


def test_each_known_mistake_is_wrong_and_is_named(variants):
    for variant in variants:
        for step in variant.problem.steps.values():
            for mistake in step.mistakes:
                typed = declared_value(step, step_value(step, variant.values, mistake.formula))
                key = variant.steps[step.name]
                if typed != key and (
                    step.choices or abs(typed - key) > 0.04 * abs(key) + 3 * bool(step.wraps)
                ):
                    written = typed if step.choices else f"{typed:.5e}"
                    item = splitmark.mark(variant, {step.name: written}).items[step.name]
                    assert item.verdict == "wrong" and item.mistake, (step.name, mistake.say, variant.given)


def test_no_text_in_any_box_stops_the_marker(variants):
    variant = variants[0]
    for text in ("1e308", "-1e-300", "-5", "??", "1/0"):
        result = mark_boxes(variant, dict.fromkeys([*variant.given, *variant.steps], text), {}, 5, False)
        assert 0 <= result.marks < 5 or text == "-5"
