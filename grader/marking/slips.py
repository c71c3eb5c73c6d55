"""Names the slip behind a wrong value: an author's `mistake`, a power of ten, or degrees for radians."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bank.formula.tree import Node
from bank.problem import Problem
from bank.symbols import symbol_text
from bank.terms import Step
from bank.units import PLAIN, RATE, SUPERSCRIPTS
from grader.marking.following import Trail, blank_steps_behind, inputs_of, worked

_DEGREES = 180 / math.pi
_RPM = 60 / math.tau
_LARGEST_POWER = 12
_ANGLE_SLIP = "Degrees and radians are mixed up; check the calculator's mode too."


@dataclass(frozen=True)
class Slip:
    """`at` is the step where it was made, and `formula` what the student worked there."""

    say: str
    at: str
    formula: Node


Matches = Callable[[Any], bool]


def find_slip(trail: Trail, step: Step, blank: set[str], matches: Matches, typed: list[float]) -> Slip | None:
    """`matches` tells whether a value, as it enters a formula, is what was `typed` in the step's box."""
    problem = trail.variant.problem
    earlier = tuple(_names_before(problem, step))
    own, key = trail.own_values(earlier), {name: trail.variant.values[name] for name in earlier}
    starts = [own] if own == key else [own, key]
    for values in starts:
        for at in (step, *blank_steps_behind(problem, step, blank)):
            for mistake in at.mistakes:
                value = _worked_on(problem, at, mistake.formula, step, values, blank)
                if value is not None and matches(value):
                    return Slip(mistake.say, at.name, mistake.formula)
    for values in starts if typed else ():
        for say, value in _unit_slips(problem, step, values, typed):
            if value is not None and matches(value):
                return Slip(say, step.name, step.formula)
    return None


def _names_before(problem: Problem, step: Step) -> Iterator[str]:
    steps = list(problem.steps)
    used = (
        name
        for each in steps[: steps.index(step.name) + 1]
        for formula in (problem.steps[each].formula, *(one.formula for one in problem.steps[each].mistakes))
        for name in inputs_of(problem, formula)[0]
    )
    return (name for name in dict.fromkeys(used) if name != step.name)


def _worked_on(
    problem: Problem, at: Step, formula: Node, step: Step, start: Mapping[str, Any], blank: set[str]
) -> Any:
    """The value of `step` if `formula` was used for `at`, and the blank steps between were worked rightly."""
    values = dict(start)
    values[at.name] = worked(problem, at, values, formula)
    steps = list(problem.steps)
    touched = {at.name}
    for name in steps[steps.index(at.name) + 1 : steps.index(step.name) + 1]:
        if any(values[each] is None for each in touched):
            return None
        later = problem.steps[name]
        if (later is step or name in blank) and touched.intersection(inputs_of(problem, later.formula)[0]):
            values[name] = worked(problem, later, values)
            touched.add(name)
    return values[step.name] if step.name in touched else None


def _unit_slips(
    problem: Problem, step: Step, values: Mapping[str, Any], typed: list[float]
) -> Iterator[tuple[str, Any]]:
    target = worked(problem, step, values)
    if not target:
        return
    if not step.wraps:
        for value in typed:
            if power := power_of_ten(value, target):
                yield power_of_ten_slip(power), target * 10.0**power
    if step.unit.is_angle:
        yield from ((_ANGLE_SLIP, target * factor) for factor in (_DEGREES, 1 / _DEGREES))
    if step.unit.dimension == RATE and step.unit.angle:
        yield from (("rpm and rad/s are mixed up.", target * factor) for factor in (_RPM, 1 / _RPM))
    inputs = [problem.terms[name] for name in inputs_of(problem, step.formula)[0]]
    numbers = [term for term in inputs if not term.choices]
    if angles := [term.name for term in numbers if term.unit.is_angle]:
        for factor in (_DEGREES, 1 / _DEGREES):
            yield (
                _ANGLE_SLIP,
                worked(problem, step, {**values, **{name: values[name] * factor for name in angles}}),
            )
    if step.guessable or step.wraps:
        return
    for term in (term for term in numbers if term.unit.dimension not in (PLAIN, RATE)):
        for factor in (1e3, 1e-3):
            say = f"{symbol_text(term.symbol)} went in with the wrong unit, out by a factor of 1000."
            value = worked(problem, step, {**values, term.name: values[term.name] * factor})
            # Inside a sum, a term that shrinks a thousandfold has as likely been left out.
            if value and value * target > 0 and (2 * math.log10(value / target)) % 1 < 1e-6:
                yield say, value


def power_of_ten(value: float, target: float) -> int:
    """The power of ten that comes nearest to turning `target` into `value`; 0 if there is none."""
    if not (value and target) or not 0 < (ratio := value / target) < math.inf:
        return 0
    power = round(math.log10(ratio))
    return power if abs(power) <= _LARGEST_POWER else 0


def power_of_ten_slip(power: int) -> str:
    factor = f"{10 ** abs(power):,}" if abs(power) < 4 else f"10{str(abs(power)).translate(SUPERSCRIPTS)}"
    return f"It is {factor} times too {'large' if power > 0 else 'small'}, a power of ten: check the units."
