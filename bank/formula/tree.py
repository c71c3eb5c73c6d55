"""The nodes of a parsed formula."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from bank.units import ONE, Unit


@dataclass(frozen=True)
class Number:
    """A number as written, with its unit if it is a quantity such as `13 mm`."""

    value: float
    unit: Unit = ONE


@dataclass(frozen=True)
class Constant:
    name: str
    value: float
    unit: Unit = ONE


@dataclass(frozen=True)
class Printed:
    """A value put in place of a name in the worked solution, with the LaTeX that shows it."""

    value: float
    latex: str


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Series:
    name: str
    sizes: tuple[float, ...]
    unit: Unit


@dataclass(frozen=True)
class Operation:
    """An operator and its operands.

    The operators are `+ - * / ^`, `neg`, the comparisons, `and`, `or`, `not`, and `if`,
    whose operands are the condition, the value if it holds and the value if it does not.
    """

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    function: str
    operands: tuple["Node", ...]


Node = Number | Constant | Printed | Text | Name | Series | Operation | Call
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def operation(operator: str, *operands: Node) -> Operation:
    return Operation(operator, operands)


def children(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Operation | Call) else ()


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        yield (current := pending.pop())
        pending.extend(reversed(children(current)))


def names_in(node: Node) -> tuple[str, ...]:
    """The names that a formula uses, in the order written."""
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with `change` applied to each of its operands."""
    if isinstance(node, Operation):
        return Operation(node.operator, tuple(map(change, node.operands)))
    if isinstance(node, Call):
        return Call(node.function, tuple(map(change, node.operands)))
    return node
