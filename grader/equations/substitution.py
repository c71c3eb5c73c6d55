"""Finds the formula behind an equation in which the student has already put numbers."""

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from bank.formula.evaluate import Values, evaluate
from bank.formula.tree import Call, Name, Node, Number, Operation, names_in, operation, walk, with_children
from bank.terms import Given, Step
from grader.equations import findings
from grader.equations.choices import Chooser, every_way
from grader.equations.customs import implied_by
from grader.equations.examiner import Examiner
from grader.equations.findings import Finding, Kind
from grader.equations.numerals import figures, is_numeral, last_place, value_of
from grader.equations.trees import unrounded
from grader.equations.unit_systems import customary_sizes

MAX_PLACINGS = 48
_AS_WORKED_BY_HAND = 0.005
_ROUGHEST = 0.02


class Substitution:
    """One student's values, and those of the parts of the formula that they may have worked out first."""

    def __init__(self, examiner: Examiner, values: Values) -> None:
        self.examiner, self.values, self.scope = examiner, values, examiner.scope
        self.constants = {part.value for part in walk(examiner.taken) if isinstance(part, Number)}
        self._matches: dict[str, list[Node]] = {}

    @cached_property
    def amounts(self) -> list[tuple[Node, list[float]]]:
        terms = {name: self.scope.terms[name] for name in self.scope.rests_on}
        found: list[tuple[Node, list[float]]] = [
            (Name(name), [abs(self.values[name]) / size for size in customary_sizes(term.unit)])
            for name, term in terms.items()
            if not term.choices and not isinstance(self.values[name], bool | np.bool_)
        ]
        for name in sorted(self.scope.inputs):
            for symbol, implied, _ in implied_by(terms[name], self.scope.gravity):
                amount = abs(evaluate(implied, self.values))
                # The answer itself shows no formula.
                if symbol in ("ω", "r", "d", "W") and not np.isclose(
                    amount, self.values[self.scope.step.name]
                ):
                    found.append((implied, [amount, amount * 1e3] if symbol in ("r", "d") else [amount]))
        formula = unrounded(self.examiner.taken)
        systems = self.examiner.systems(frozenset({self.scope.step.name, *names_in(formula)}))
        values = {
            name: self.values[name] / systems.sizes[name][: systems.usual] for name in names_in(formula)
        }
        for part in list(walk(formula))[1:]:
            if isinstance(part, Operation | Call) and names_in(part):
                found.append((part, np.abs(evaluate(part, values)).ravel().tolist()))
        return found

    def matches(self, numeral: str) -> list[Node]:
        if numeral not in self._matches:
            typed = value_of(numeral)
            is_short = len(figures(numeral)) <= 2 and typed < 100
            rough = min(last_place(numeral) / 2, _ROUGHEST) if is_short else _AS_WORKED_BY_HAND
            self._matches[numeral] = [
                operation("neg", node) if evaluate(node, self.values) < 0 else node
                for node, amounts in self.amounts
                if any(abs(typed - amount) <= self._leeway(node, rough) * typed for amount in amounts)
            ]
        return self._matches[numeral]

    def _leeway(self, node: Node, rough: float) -> float:
        """A given is copied, but a result may be rounded."""
        is_given = isinstance(node, Name) and isinstance(self.scope.terms[node.name], Given)
        return _AS_WORKED_BY_HAND if is_given else rough

    def finding(self, difference: Node) -> Finding | None:
        """None if the numbers make no better sense of the equation than its symbols did."""
        numerals = [name for name in names_in(difference) if is_numeral(name)]
        options = {name: self._options(name) for name in numerals}
        if not any(self.matches(name) for name in numerals):
            placed = False
        elif self._holds(difference, options):
            return findings.SUBSTITUTED
        else:
            placed = any(self.matches(name) and value_of(name) not in (0, 1) for name in numerals)
        if placed and self.examiner.holds_for(difference, self.values):
            return findings.ONLY_THESE_NUMBERS
        earlier: list[Node] = [
            Name(name)
            for name in sorted(self.scope.inputs.difference(names_in(difference)))
            if isinstance(self.scope.terms[name], Step)
        ]
        strays = [
            name
            for name in numerals
            if not self.matches(name) and value_of(name) not in self.constants and len(figures(name)) > 1
        ]
        if (
            earlier
            and strays
            and self._holds(difference, options | {name: [*earlier, Name(name)] for name in strays})
        ):
            return findings.OWN_VALUE
        return None

    def _options(self, numeral: str) -> list[Node]:
        if value_of(numeral) in self.constants or value_of(numeral) in (1, 2, 3, 10):
            return [Name(numeral), *self.matches(numeral)]
        return [*self.matches(numeral), Name(numeral)]

    def _holds(self, difference: Node, options: Mapping[str, list[Node]]) -> bool:
        return any(self.examiner.finding(tree).kind is Kind.HOLDS for tree in _placings(difference, options))


def _placings(tree: Node, options: Mapping[str, list[Node]]) -> Iterator[Node]:
    """Each number is placed by itself, since one 60 may be the minute and another the stress."""

    def place(chooser: Chooser) -> Node:
        used: set[Node] = set()

        def placed(node: Node) -> Node:
            if not isinstance(node, Name):
                return with_children(node, placed)
            # Where two values are equal, the second number is most likely the second value.
            choice = chooser.pick(sorted(options.get(node.name, [node]), key=used.__contains__))
            if choice != node:
                used.add(choice)
            return choice

        return placed(tree)

    return every_way(place, MAX_PLACINGS)
