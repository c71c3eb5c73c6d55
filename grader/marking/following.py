"""The values that a student may have been working with, and what follows from them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, islice, product
from typing import Any

from bank.formula.evaluate import evaluate
from bank.formula.tree import Node, names_in
from bank.problem import Problem, kept_with_problem
from bank.solving import step_value
from bank.terms import Helper, Step
from bank.variant import Variant

MOST_MIXES = 96
_MOST_PASSED_ON = 12
_NONE: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Candidate:
    """A value as it enters a formula.

    `slips` names the student's own wrong values that it rests on, and `nearest` the last of their own
    values, wrong or carried, on the way to it.
    """

    value: Any
    slips: frozenset[str] = _NONE
    nearest: frozenset[str] = _NONE


@kept_with_problem
def inputs_of(problem: Problem, formula: Node) -> tuple[tuple[str, ...], tuple[Helper, ...]]:
    """The givens and steps that a formula uses, and the helpers between, in an order of calculation."""
    found: set[str] = set()
    pending = list(names_in(formula))
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            term = problem.terms[name]
            pending += names_in(term.formula) if isinstance(term, Helper) else ()
    terms = [term for name, term in problem.terms.items() if name in found]
    helpers = tuple(term for term in terms if isinstance(term, Helper))
    return tuple(term.name for term in terms if not isinstance(term, Helper)), helpers


def blank_steps_behind(problem: Problem, step: Step, blank: set[str]) -> list[Step]:
    """The unwritten steps that lead to this one with no written step between, the nearest first."""
    behind = set(inputs_of(problem, step.formula)[0])
    found = []
    for earlier in reversed(list(problem.steps.values())):
        if earlier.name in behind and earlier.name in blank:
            found.append(earlier)
            behind.update(inputs_of(problem, earlier.formula)[0])
    return found


def worked(problem: Problem, step: Step, values: Mapping[str, Any], formula: Node | None = None) -> Any:
    """The step from these givens and steps, its helpers worked afresh; None if that is impossible."""
    known = dict(values)
    for helper in inputs_of(problem, formula or step.formula)[1]:
        known[helper.name] = evaluate(helper.formula, known)
    value = step_value(step, known, formula)
    return str(value) if step.choices else float(value) if math.isfinite(value) else None


class Trail:
    """Told each typed value in turn, it says what any later step could have come to."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self._own: dict[str, list[Candidate]] = {}
        self._offered: dict[str, list[Candidate]] = {}
        self._follows: dict[str, list[Candidate]] = {}

    def note(self, name: str, own: list[Candidate]) -> None:
        """`own` is what the student may have taken on from this box, likeliest first."""
        self._own[name] = own

    def offered(self, name: str) -> list[Candidate]:
        """The student's own value first, or what follows from their own if they gave none; the key's last."""
        if name not in self._offered:
            step = self.variant.problem.steps.get(name)
            own = self._own[name] if name in self._own else self.follows(step) if step else []
            key = Candidate(self.variant.values[name])
            self._offered[name] = _distinct([*own[:_MOST_PASSED_ON], key])
        return self._offered[name]

    def follows(self, step: Step) -> list[Candidate]:
        """The step from mixes of the student's values and the key's, beginning with all their own."""
        if step.name not in self._follows:
            self._follows[step.name] = _distinct(list(self._mixed(step)))
        return self._follows[step.name]

    def own_values(self, names: tuple[str, ...]) -> dict[str, Any]:
        return {name: self.offered(name)[0].value for name in names}

    def _mixed(self, step: Step) -> Iterator[Candidate]:
        problem = self.variant.problem
        names = inputs_of(problem, step.formula)[0]
        for mix in _mixes([self.offered(name) for name in names]):
            value = worked(problem, step, {name: each.value for name, each in zip(names, mix, strict=True)})
            if value is not None:
                slips = _NONE.union(*(each.slips for each in mix))
                yield Candidate(value, slips, _NONE.union(*(each.nearest for each in mix)))


def _mixes(choices: list[list[Candidate]]) -> Iterator[tuple[Candidate, ...]]:
    if math.prod(map(len, choices)) <= MOST_MIXES:
        return product(*choices)
    # Too many to try: all their own, and all their right ones, each with any one value exchanged.
    own = tuple(each[0] for each in choices)
    right = tuple(next(one for one in each if not one.slips) for each in choices)
    exchanged = (
        (*base[:index], other, *base[index + 1 :])
        for base in (own, right)
        for index, each in enumerate(choices)
        for other in each
        if other is not base[index]
    )
    return islice(chain([own, right], exchanged), MOST_MIXES)


def _distinct(candidates: list[Candidate]) -> list[Candidate]:
    """One of each value, in order. A value that can be reached without a slip needs none."""
    kept: dict[Any, Candidate] = {}
    for candidate in candidates:
        value = candidate.value
        same = value if isinstance(value, str) else f"{value:.9g}"
        if same not in kept or len(candidate.slips) < len(kept[same].slips):
            kept[same] = candidate
    return list(kept.values())
