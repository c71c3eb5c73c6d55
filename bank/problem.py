"""A problem, parsed and checked: everything needed to draw, solve, print and mark it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec, TypeVar

from bank.formula.tree import Node
from bank.prose import Prose
from bank.scheme import Scheme
from bank.terms import Given, Step, Term, Value

if TYPE_CHECKING:
    from bank.variant import Variant

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Condition:
    formula: Node
    text: str
    place: str


@dataclass(frozen=True, kw_only=True)
class Figure:
    """A shipped `template` with its parameters, or the instructor's own `file` with its `content`."""

    template: str
    parameters: Mapping[str, Node]
    labels: Mapping[str, Prose]
    file: str
    content: bytes
    caption: Prose
    on_paper: bool
    width: float | None
    place: str


@dataclass(frozen=True)
class RubricItem:
    """`terms` holds the ideas that must all appear, each as the ways to say it."""

    text: Prose
    terms: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, kw_only=True)
class RubricPoint:
    """Any `wanted` of `items` earn `marks` between them. A plain point is a list of one, with no heading.

    `route` numbers the side of the scheme's `or` that the point is on.
    """

    heading: Prose
    items: tuple[RubricItem, ...]
    wanted: int
    is_list: bool
    marks: float
    part: str
    route: int


@dataclass(frozen=True)
class Example:
    given: Mapping[str, str]
    steps: Mapping[str, str]
    place: str


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Problem:
    """`terms` holds every named value in an order of calculation; `source` is the file's own data."""

    id: str
    kind: str
    title: str
    outcome: str
    level: str
    scheme: Scheme
    question: Prose
    explain: Prose
    given: Mapping[str, Given]
    steps: Mapping[str, Step]
    terms: Mapping[str, Term]
    require: tuple[Condition, ...]
    figures: tuple[Figure, ...]
    answer: Prose
    rubric: tuple[RubricPoint, ...] = ()
    marked_by_terms: bool = False
    options: tuple[Prose, ...] = ()
    right_option: int = 0
    shuffle: bool = False
    examples: tuple[Example, ...] = ()
    waived: Mapping[str, str] = field(default_factory=dict)
    source: Mapping[str, Any]
    file: str
    question_place: str
    memo: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    @property
    def topic(self) -> str:
        return self.id.rpartition("/")[0]

    @property
    def marks(self) -> float:
        return self.scheme.total

    def draw(self, seed: int | str | None = None) -> Variant:
        """A variant that meets `require`. The same seed always gives the same one; no seed, a random one."""
        from bank.drawing import draw

        return draw(self, seed)

    def solve(self, given: Mapping[str, Value]) -> Variant:
        """The variant with these givens, in their declared units. Ranges and `require` do not apply."""
        from bank.solving import solve

        return solve(self, given)


def kept_with_problem(
    work: Callable[Concatenate[Problem, Arguments], Result],
) -> Callable[Concatenate[Problem, Arguments], Result]:
    """Caches a function of a problem for just as long as the problem lives."""

    @wraps(work)
    def cached(problem: Problem, /, *arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        key = (work.__qualname__, *arguments, *named.items())
        result: Result | None = problem.memo.get(key)
        if result is None:
            result = problem.memo[key] = work(problem, *arguments, **named)
        return result

    return cached
