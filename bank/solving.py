"""The reference engine: from givens to the value of every step."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from bank.errors import SplitmarkError, did_you_mean
from bank.formula.evaluate import Values, evaluate
from bank.formula.functions import FUNCTIONS
from bank.formula.tree import Node
from bank.numbers import tidy
from bank.problem import Problem
from bank.terms import Derived, Given, Helper, Listed, Step, Term, Value
from bank.variant import Variant


def step_value(step: Step, values: Values, formula: Node | None = None) -> Any:
    """The step's value as it enters later formulas, by its own formula or by a mistaken one."""
    value = evaluate(formula or step.formula, values)
    if not step.wraps:
        return value
    turn = step.wraps * step.unit.scale
    with np.errstate(invalid="ignore"):
        within = np.mod(value, turn)
        # A hair either side of a whole turn is zero.
        return within * (abs(within - turn / 2) < turn * (0.5 - 1e-12))


def derived_value(given: Given, source: Derived, values: Values) -> Any:
    value = evaluate(source.formula, values)
    if source.multiple:
        return FUNCTIONS["round_to"].apply(value, source.multiple * given.unit.scale)
    return value


def calculated(term: Term, values: Values) -> Any:
    """The value of a step, a helper or a given that follows from others."""
    if isinstance(term, Step):
        return step_value(term, values)
    if isinstance(term, Helper):
        return evaluate(term.formula, values)
    assert isinstance(term, Given) and isinstance(term.source, Derived)
    return derived_value(term, term.source, values)


def declared_value(term: Term, value: Any) -> Value:
    """From the value inside a formula to a plain number in the declared unit."""
    if term.choices:
        return str(value)
    number = float(value) / term.unit.scale
    if isinstance(term, Given):
        for exact in term.fractions:
            if math.isclose(exact, number, rel_tol=1e-11):
                return exact
    return tidy(number)


def read_number(text: str) -> float | None:
    """A number as an author writes one: `1e3`, `2/3` or `1:3`."""
    above, *below = re.split(r"[/:]", text.replace("−", "-"), maxsplit=1)
    try:
        number = float(above) / float(below[0] if below else 1)
    except (ValueError, ZeroDivisionError):
        return None
    return number if math.isfinite(number) else None


def no_value_error(problem: Problem, term: Term, given: Mapping[str, Value]) -> SplitmarkError:
    drawn = ", ".join(
        f"{name} = {value if isinstance(value, str) else f'{value:g}'}" for name, value in given.items()
    )
    return SplitmarkError(
        f"In {problem.id}, `{term.name}` has no finite value when {drawn or 'solved'}. Look for a "
        "division by zero, the root of a negative number or a size beyond its series, and rule it out with "
        "`require`.",
        term.place,
    )


def solve(
    problem: Problem, supplied: Mapping[str, Value], option_order: tuple[int, ...] | None = None
) -> Variant:
    for name in supplied:
        if name not in problem.given:
            raise SplitmarkError(
                f"{problem.id} has no given named '{name}'.{did_you_mean(name, problem.given)}"
            )
    values: dict[str, Any] = {}
    declared: dict[str, Value] = {}
    for name, term in problem.terms.items():
        if isinstance(term, Given) and (name in supplied or not isinstance(term.source, Derived)):
            declared[name] = value = _supplied_value(problem, term, supplied.get(name))
            values[name] = value if isinstance(value, str) else value * term.unit.scale
            continue
        values[name] = calculated(term, values)
        if not isinstance(term, Helper):
            if not term.choices and not math.isfinite(values[name]):
                raise no_value_error(
                    problem, term, {key: declared[key] for key in problem.given if key in declared}
                )
            declared[name] = declared_value(term, values[name])
    return Variant(
        problem,
        {name: declared[name] for name in problem.given},
        {name: declared[name] for name in problem.steps},
        tuple(range(len(problem.options))) if option_order is None else option_order,
    )


def _supplied_value(problem: Problem, given: Given, value: Value | None) -> Value:
    if value is None:
        if isinstance(given.source, Listed) and len(set(given.source.values)) == 1:
            return given.source.values[0]
        raise SplitmarkError(f"{problem.id} needs a value for '{given.name}' ({given.label}).")
    if given.choices:
        if value not in given.choices:
            raise SplitmarkError(f"'{given.name}' must be one of: {', '.join(given.choices)}; not '{value}'.")
        return value
    number = read_number(str(value))
    if number is None:
        unit = f" in {given.unit.text}" if given.unit.text else ""
        raise SplitmarkError(f"'{given.name}' must be a number{unit}, not '{value}'.")
    return number
