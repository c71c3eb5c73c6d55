"""The named values of a problem: givens, helpers and steps."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bank.formula.tree import Node
from bank.prose import Prose
from bank.units import Unit

Value = float | str


@dataclass(frozen=True, kw_only=True)
class Term:
    """`symbol` is LaTeX, `choices` is empty for a number, and `place` is where the file defines it."""

    name: str
    label: str
    symbol: str
    aliases: tuple[str, ...]
    unit: Unit
    choices: tuple[str, ...]
    place: str


@dataclass(frozen=True)
class Listed:
    """Drawn from a list. Givens that share a `table` take the same row of their lists."""

    values: tuple[Value, ...]
    table: bool = False


@dataclass(frozen=True)
class Span:
    """Drawn from `start` to `end`. Where `start` is a formula, the values are multiples of `step`."""

    start: float | Node
    end: float | Node
    step: float


@dataclass(frozen=True)
class Derived:
    formula: Node
    multiple: float | None


@dataclass(frozen=True, kw_only=True)
class Given(Term):
    source: Listed | Span | Derived
    fractions: Mapping[float, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Helper(Term):
    """A `let`. With a label it has a line in the key; without, it is written out where it is used."""

    formula: Node


@dataclass(frozen=True)
class Mistake:
    formula: Node
    say: str
    place: str


@dataclass(frozen=True)
class Tolerance:
    """A fraction of the value, or an amount in the step's unit."""

    relative: float = 0.0
    absolute: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Step(Term):
    """`converts` marks a mere change of unit; `guessable`, a choice, count, standard size or constant."""

    formula: Node
    ask: bool
    exact: bool
    wraps: float | None
    tolerance: Tolerance
    weight: float
    has_equation: bool
    converts: bool
    guessable: bool
    explain: Prose
    hint: Prose
    mistakes: tuple[Mistake, ...]
