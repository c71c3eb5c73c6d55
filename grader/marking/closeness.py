"""Whether a typed number is close enough to a target. All values here are in the box's own unit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from bank.formula.evaluate import evaluate
from bank.formula.tree import Node, Operation
from bank.problem import Problem, kept_with_problem
from bank.terms import Step, Term
from bank.units import in_like_units
from bank.variant import Variant
from grader.answers.quantity import Reading

NOISE = 1e-9
# Data is copied, not calculated; this only leaves room for a change of unit.
DATA_TOLERANCE = 0.002
# Values nearer than this share are the same value at four figures.
_SAME = 0.0006
# What g = 9.8 or pi = 3.14 can move an answer by.
_HAND_WORKING = 0.002
_NEAR_ZERO = 0.01
_ZERO_BAND = 0.001


@dataclass(frozen=True, slots=True)
class Band:
    """The values from `low` to `high` pass for `target`, and so does `target` rounded, if it `rounds`."""

    target: float
    low: float
    high: float
    rounds: bool = True
    wraps: float | None = None

    def accepts(self, reading: Reading) -> bool:
        value = reading.value
        if self.wraps:
            value -= self.wraps * round((value - self.target) / self.wraps)
        if self.low <= value <= self.high:
            return True
        half_a_digit = reading.last_digit * (0.5 + NOISE)
        return self.rounds and reading.figures >= 2 and abs(value - self.target) <= half_a_digit


def data_band(given: float) -> Band:
    room = abs(given) * DATA_TOLERANCE
    return Band(given, given - room, given + room)


def plain_band(step: Step, target: float) -> Band:
    room = abs(target) * (step.tolerance.relative + NOISE) + step.tolerance.absolute * (1 + NOISE)
    return Band(target, target - room, target + room, not step.exact, step.wraps)


def band_of(variant: Variant, step: Step, target: float) -> Band:
    """The step's tolerance: widened near zero, and narrowed on the side of a value that could be copied."""
    plain = plain_band(step, target)
    if step.exact:
        return plain
    floor = 0.0 if step.wraps else _room_near_zero(variant, step, target)
    if step.tolerance.absolute and not step.wraps and abs(target) > 2 * abs(float(variant.steps[step.name])):
        # A fixed amount that suits the key is too fine for a value that a slip has made far larger.
        floor = max(floor, _HAND_WORKING * abs(target))
    low, high = min(plain.low, target - floor), max(plain.high, target + floor)
    for rival in _rivals(variant, step):
        gap = rival - target
        if step.wraps:
            gap -= step.wraps * round(gap / step.wraps)
        # Directions are compared as shares of a radian or so, having no size of their own.
        size = step.wraps / 6 if step.wraps else abs(target)
        if abs(gap) > _SAME * size and low - _SAME * size <= target + gap <= high + _SAME * size:
            room = max(abs(gap) / 2, min(_HAND_WORKING * size, abs(gap) - _SAME * size))
            low, high = (low, min(high, target + room)) if gap > 0 else (max(low, target - room), high)
    return Band(target, low, high, True, step.wraps)


def is_plainly_right(step: Step, key: float, value: float) -> bool:
    """So near the key that no rival could narrow the band past it, which spares working the band out."""
    return abs(value - key) <= abs(key) * (min(step.tolerance.relative, _SAME / 2) + NOISE)


@kept_with_problem
def _like_terms(problem: Problem, name: str) -> tuple[Term, ...]:
    unit = problem.steps[name].unit
    terms = (*problem.given.values(), *problem.steps.values())
    return tuple(
        each for each in terms if each.name != name and not each.choices and in_like_units(each.unit, unit)
    )


def _rivals(variant: Variant, step: Step) -> Iterator[float]:
    for term in _like_terms(variant.problem, step.name):
        value = variant.steps[term.name] if isinstance(term, Step) else variant.given[term.name]
        yield float(value) * term.unit.si / step.unit.si


def _room_near_zero(variant: Variant, step: Step, target: float) -> float:
    """Where terms all but cancel, the room is a share of the terms, not of what is left."""
    terms = [abs(float(evaluate(term, variant.values))) / step.unit.scale for term in _added(step.formula)]
    largest = max((term for term in terms if math.isfinite(term)), default=0.0)
    scale = max([largest, *map(abs, _rivals(variant, step))]) or 1.0
    if abs(target) <= NOISE * scale:
        return scale * min(_ZERO_BAND, step.tolerance.relative)
    return largest * _NEAR_ZERO * step.tolerance.relative


def _added(formula: Node) -> list[Node]:
    if isinstance(formula, Operation) and formula.operator in ("+", "-"):
        return [term for operand in formula.operands for term in _added(operand) or [operand]]
    return []
