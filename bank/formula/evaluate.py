"""Evaluates a formula for one set of values, or for arrays of them at once."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from bank.formula.functions import FUNCTIONS, NOISE
from bank.formula.tree import Call, Constant, Name, Node, Number, Operation, Series, with_children

Values = Mapping[str, Any]


def _without_residue(result: Any, operand: Any) -> Any:
    """Terms that cancel give exactly zero."""
    return result * (abs(result) >= 1e-13 * abs(operand)) + 0.0


def _equal(left: Any, right: Any) -> Any:
    if np.asarray(left).dtype.kind == "U":
        return left == right
    return abs(left - right) <= NOISE * np.minimum(abs(left), abs(right))


def _chosen(condition: Any, yes: Any, no: Any) -> Any:
    return np.where(condition, yes, no) if np.ndim(condition) else yes if condition else no


_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": lambda left, right: _without_residue(left + right, left),
    "-": lambda left, right: _without_residue(left - right, left),
    "*": lambda left, right: left * right,
    "/": np.divide,
    "^": np.power,
    "neg": lambda operand: 0.0 - operand,
    "==": _equal,
    "!=": lambda left, right: np.logical_not(_equal(left, right)),
    "<=": lambda left, right: left <= right + NOISE * abs(right),
    ">=": lambda left, right: left >= right - NOISE * abs(right),
    "<": lambda left, right: left < right - NOISE * abs(right),
    ">": lambda left, right: left > right + NOISE * abs(right),
    "and": lambda *operands: reduce(np.logical_and, operands),
    "or": lambda *operands: reduce(np.logical_or, operands),
    "not": np.logical_not,
    "if": _chosen,
}


def evaluate(node: Node, values: Values) -> Any:
    """The formula's value. Impossible arithmetic gives NaN or infinity; it never raises."""
    with np.errstate(all="ignore"):
        return _value(node, values)


def _value(node: Node, values: Values) -> Any:
    if isinstance(node, Name):
        return values[node.name]
    if isinstance(node, Operation):
        return _OPERATORS[node.operator](*[_value(operand, values) for operand in node.operands])
    if isinstance(node, Number | Constant):
        return node.value * node.unit.scale
    if isinstance(node, Call):
        return FUNCTIONS[node.function].apply(*[_value(operand, values) for operand in node.operands])
    if isinstance(node, Series):
        return np.array(node.sizes) * node.unit.scale
    return node.value


def branch_taken(node: Node, values: Values) -> Node:
    """The formula with each `if` replaced by the side that these single values take."""
    if isinstance(node, Operation) and node.operator == "if":
        condition, yes, no = node.operands
        return branch_taken(yes if evaluate(condition, values) else no, values)
    return with_children(node, lambda operand: branch_taken(operand, values))
