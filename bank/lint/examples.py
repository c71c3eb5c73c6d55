"""Checks a problem against the known answers in its `examples`."""

import math
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

from bank.errors import SplitmarkError, did_you_mean
from bank.lint.finding import Finding, error
from bank.problem import Example, Problem
from bank.solving import read_number
from bank.terms import Step, Value

EXAMPLE_TOLERANCE = 1e-3


def check(problem: Problem) -> Iterator[Finding]:
    for example in problem.examples:
        try:
            yield from _disagreements(problem, example)
        except SplitmarkError as fault:
            yield error("example", fault.cause, example.place)


def _disagreements(problem: Problem, example: Example) -> Iterator[Finding]:
    variant = problem.solve(example.given)
    for name, written in example.steps.items():
        if name not in problem.steps:
            raise SplitmarkError(
                f"The example names '{name}', which is no step.{did_you_mean(name, problem.steps)}"
            )
        value = variant.steps[name]
        if not _agrees(problem.steps[name], value, written):
            found = value if isinstance(value, str) else f"{value:.6g}"
            cause = (
                f"The example has {name} = {written}, but the formula gives {found}.{_advice(value, written)}"
            )
            yield error("example", cause, example.place)


def _advice(value: Value, written: str) -> str:
    if isinstance(value, str):
        return ""
    number = read_number(written)
    if number is None:
        return " Write the number alone, in the step's unit."
    factors = (1e-6, 1e-3, 1e-2, 1e2, 1e3, 1e6)
    if any(math.isclose(value, number * factor, rel_tol=0.01) for factor in factors):
        return " Units are converted for you, so a formula needs no factor such as 100 or 1000."
    return " Check both."


def _agrees(step: Step, value: Value, written: str) -> bool:
    number = read_number(written)
    if isinstance(value, str) or number is None:
        return value == written
    if step.wraps:
        value += round((number - value) / step.wraps) * step.wraps
    try:
        _, digits, exponent = Decimal(written).as_tuple()
        half_digit = 0.5 * 10.0 ** int(exponent) if len(digits) > 1 and not step.exact else 0.0
    except (InvalidOperation, OverflowError):
        half_digit = 0.0
    return math.isclose(value, number, rel_tol=EXAMPLE_TOLERANCE, abs_tol=half_digit + 1e-12)
