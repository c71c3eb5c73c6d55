"""Works out what kind of thing a formula gives, and refuses one that adds metres to kilograms."""

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from typing import Literal

from bank.errors import SplitmarkError, did_you_mean
from bank.formula.evaluate import evaluate
from bank.formula.functions import FUNCTIONS
from bank.formula.tree import COMPARISONS, Call, Name, Node, Number, Operation, Printed, Text, names_in
from bank.units import PLAIN, Dimension, describe

MAX_EXPONENT = 100

# A dimension; the texts that a choice can take; true or false; or a bare 0, which fits any dimension.
Kind = Dimension | frozenset[str] | Literal["truth", "zero"]


def describe_kind(kind: Kind) -> str:
    if isinstance(kind, tuple):
        return describe(kind)
    return "a choice" if isinstance(kind, frozenset) else {"truth": "true or false", "zero": "a number"}[kind]


def kind_of(node: Node, kinds: Mapping[str, Kind]) -> Kind:
    if isinstance(node, Name):
        return kinds[node.name]
    if isinstance(node, Text):
        return frozenset([node.value])
    if isinstance(node, Printed):
        return PLAIN
    if isinstance(node, Operation):
        kind = _of_operation(node, [kind_of(operand, kinds) for operand in node.operands])
        if isinstance(kind, tuple) and any(abs(power) > MAX_EXPONENT for power in kind if power):
            raise SplitmarkError(f"The formula raises a unit over the exponent limit of {MAX_EXPONENT}.")
        return kind
    if isinstance(node, Call):
        return _of_call(node.function, [kind_of(operand, kinds) for operand in node.operands])
    return "zero" if node == Number(0) else node.unit.dimension


def _of_operation(node: Operation, operands: list[Kind]) -> Kind:
    operator = node.operator
    if operator in ("and", "or", "not", "if"):
        for condition in operands[:1] if operator == "if" else operands:
            if condition != "truth":
                raise SplitmarkError(f"`{operator}` needs a comparison, such as r1 < r2.")
        return _either(operands[1], operands[2]) if operator == "if" else "truth"
    if operator in ("==", "!=") and isinstance(operands[0], frozenset) and isinstance(operands[1], frozenset):
        _check_choices_can_match(operands[0], operands[1])
        return "truth"
    if operator in ("==", "!=") and operands == ["truth", "truth"]:
        raise SplitmarkError("Two conditions cannot be compared. Join them with `and`, `or` and `not`.")
    if operator in COMPARISONS:
        _alike(operands, "compares")
        return "truth"
    if operator in ("+", "-", "neg"):
        return _alike(operands, "adds or subtracts")
    left, right = map(_dimension, operands)
    if operator == "^":
        return _raised(left, right, node.operands[1])
    return tuple(a + b if operator == "*" else a - b for a, b in zip(left, right, strict=True))


def _of_call(function: str, operands: list[Kind]) -> Kind:
    rule = FUNCTIONS[function].rule
    measures = _dimension(_alike(operands, f"gives {function}"))
    if rule in ("sqrt", "cbrt"):
        return tuple(power / (2 if rule == "sqrt" else 3) for power in measures)
    if rule in ("plain", "test") and measures != PLAIN:
        raise SplitmarkError(
            f"{function} needs a plain number or an angle, not a value {describe(measures)}."
        )
    return "truth" if rule == "test" else measures if rule == "keep" else PLAIN


def _dimension(kind: Kind) -> Dimension:
    if kind == "zero":
        return PLAIN
    if not isinstance(kind, tuple):
        raise SplitmarkError(f"The formula uses {describe_kind(kind)} where it needs a number.")
    return kind


def _alike(operands: list[Kind], doing: str) -> Kind:
    def both(left: Kind, right: Kind) -> Kind:
        if "zero" in (left, right) or left == right:
            return right if left == "zero" else left
        raise SplitmarkError(
            f"The formula {doing} unlike things: one is {describe_kind(left)} and the other is "
            f"{describe_kind(right)}. A number that stands for a quantity needs its unit, as in 13 mm."
        )

    for operand in operands:
        _dimension(operand)
    return reduce(both, operands)


def _either(yes: Kind, no: Kind) -> Kind:
    if isinstance(yes, frozenset) and isinstance(no, frozenset):
        return yes | no
    return "truth" if yes == no == "truth" else _alike([yes, no], "chooses between")


def _check_choices_can_match(left: frozenset[str], right: frozenset[str]) -> None:
    if not left & right:
        few, many = sorted((sorted(left), sorted(right)), key=len)
        raise SplitmarkError(f"'{few[0]}' is not one of: {', '.join(many)}.{did_you_mean(few[0], many)}")


def _raised(base: Dimension, exponent_measures: Dimension, exponent: Node) -> Dimension:
    if exponent_measures != PLAIN:
        raise SplitmarkError(f"A power must be a plain number, not a value {describe(exponent_measures)}.")
    if names_in(exponent):
        if base != PLAIN:
            raise SplitmarkError(f"A value {describe(base)} can only be raised to a fixed power.")
        return PLAIN
    power = float(evaluate(exponent, {}))
    if not math.isfinite(power) or abs(power) > MAX_EXPONENT:
        raise SplitmarkError(f"The power is over the exponent limit of {MAX_EXPONENT}.")
    return tuple(each * Fraction(power).limit_denominator(1000) for each in base)
