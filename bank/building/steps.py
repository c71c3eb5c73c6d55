"""What a step's keys imply for marking: its tolerance, its weight and whether it could be guessed."""

import re

from bank.errors import SplitmarkError
from bank.formula.functions import ROUNDING
from bank.formula.tree import Call, Name, Node, Number, Operation
from bank.schema import ProblemSpec, StepSpec
from bank.terms import Tolerance
from bank.units import Unit, parse_unit

USUAL_TOLERANCE = 0.01
GRAPHICAL_TOLERANCE = 0.03
ASKED_WEIGHT = 2.0
WORKING_WEIGHT = 1.0
CONVERSION_WEIGHT = 0.25


def is_rounded(formula: Node) -> bool:
    return isinstance(formula, Call) and formula.function in ROUNDING


def only_rounds(formula: Node) -> bool:
    """Such a step has no equation to write."""
    if not (is_rounded(formula) and isinstance(formula, Call)):
        return False
    rounded = formula.operands[0]
    picked = (
        rounded.operands if isinstance(rounded, Call) and rounded.function in ("min", "max") else [rounded]
    )
    return all(isinstance(each, Name) for each in picked)


def is_always_zero(formula: Node) -> bool:
    if isinstance(formula, Call):
        return formula.function in ("sin", "tan") and is_always_zero(formula.operands[0])
    if isinstance(formula, Operation) and formula.operator in ("*", "/"):
        return any(map(is_always_zero, formula.operands[: 2 if formula.operator == "*" else 1]))
    return isinstance(formula, Number) and formula.value == 0


def weight_of(spec: StepSpec, ask: bool, converts: bool) -> float:
    if spec.share is not None:
        return spec.share
    return ASKED_WEIGHT if ask else CONVERSION_WEIGHT if converts else WORKING_WEIGHT


def tolerance_of(problem: ProblemSpec, spec: StepSpec, unit: Unit, exact: bool) -> Tolerance:
    if spec.tolerance is not None:
        return parse_tolerance(spec.tolerance, unit)
    if exact:
        return Tolerance()
    share = GRAPHICAL_TOLERANCE if problem.graphical else USUAL_TOLERANCE
    if problem.tolerance is not None:
        share = parse_tolerance(problem.tolerance).relative
    # A direction has no size to take a share of: each 1% counts as 1°.
    return Tolerance(absolute=100 * share * spec.wraps / 360) if spec.wraps else Tolerance(relative=share)


def parse_tolerance(text: str, unit: Unit | None = None) -> Tolerance:
    """`2%`; or, where there is a `unit` to express it in, an amount such as `0.5 mm`."""
    match = re.fullmatch(r"±?\s*([0-9]*+\.[0-9]++|[0-9]++)\s*+(.*)", text.strip())
    if match and match[2] in ("%", "percent") and float(match[1]) < 100:
        return Tolerance(relative=float(match[1]) / 100)
    if match and float(match[1]) == 0:
        return Tolerance()
    if match and match[2] and unit and (written := parse_unit(match[2])).measures_same_as(unit):
        return Tolerance(absolute=float(match[1]) * written.si / unit.si)
    amount = f", or as an amount such as 0.5 {unit.name}" if unit and unit.text not in ("", "%") else ""
    raise SplitmarkError(f"Write the tolerance as a percentage such as 2%{amount}; '{text}' is not one.")
