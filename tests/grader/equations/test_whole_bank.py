"""Over the shipped bank: the key's equation is right, and neither its double nor a listed mistake is."""

import math

import pytest

from bank.loading import load_bank
from bank.solving import step_value
from grader.equations import judge_equation, key_equation
from grader.equations.key import equation_text

BANK = load_bank()


def is_excusable(variant, step, mistake):
    """Some slips are in the value alone: a unit prefix, a percentage, or the quadrant of tan⁻¹."""
    mistaken, right = step_value(step, variant.values, mistake.formula), variant.values[step.name]
    if step.unit.is_angle and math.isclose(math.sin(mistaken - right), 0, abs_tol=1e-9):
        return "atan" in equation_text(variant, step, mistake.formula) or math.isclose(mistaken, right)
    if not right or not mistaken / right > 0:
        return mistaken == right
    power = math.log10(mistaken / right) / (2 if step.unit.text == "%" else 1.5)
    return math.isclose(power, round(power), abs_tol=1e-9)


@pytest.mark.parametrize("problem_id", BANK)
def test_equations_of_the_bank(problem_id):
    variant = BANK[problem_id].draw(seed=1)
    for step in variant.problem.steps.values():
        if not step.has_equation:
            continue
        key = key_equation(variant, step)
        assert judge_equation(variant, step, key).verdict == "right", key
        symbol, formula = key.split(" = ")
        if variant.steps[step.name]:
            assert judge_equation(variant, step, f"{symbol} = 2*({formula})").verdict != "right", key
        for mistake in step.mistakes:
            typed = equation_text(variant, step, mistake.formula)
            if judge_equation(variant, step, typed).verdict == "right":
                assert is_excusable(variant, step, mistake), typed
