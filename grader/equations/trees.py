"""Small questions and changes put to a formula's tree."""

from collections.abc import Mapping

from bank.formula.functions import ROUNDING
from bank.formula.tree import Call, Name, Node, walk, with_children


def unrounded(formula: Node) -> Node:
    if isinstance(formula, Call) and formula.function in ROUNDING:
        return unrounded(formula.operands[0])
    return with_children(formula, unrounded)


def calls(tree: Node, *functions: str) -> bool:
    return any(isinstance(part, Call) and part.function in functions for part in walk(tree))


def renamed(tree: Node, meant: Mapping[str, Node]) -> Node:
    if isinstance(tree, Name):
        return meant.get(tree.name, tree)
    return with_children(tree, lambda operand: renamed(operand, meant))
