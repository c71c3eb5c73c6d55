"""Judges single readings for one step on one branch of its problem, and remembers what it found."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.formula.evaluate import Values, evaluate
from bank.formula.functions import ROUNDING
from bank.formula.tree import Name, Node, children, names_in, with_children
from bank.plain import plain_prose
from bank.solving import step_value
from grader.equations import findings
from grader.equations.draws import Draws
from grader.equations.findings import Finding, Kind
from grader.equations.numerals import ANGLE_UNIT, is_numeral
from grader.equations.scope import Scope, formula_of
from grader.equations.spelling import printed
from grader.equations.trees import calls, renamed, unrounded
from grader.equations.trial import Outcome, Trial
from grader.equations.unit_systems import Systems, unit_systems

REMEMBERED = 512


class Examiner:
    """`taken` is the step's formula on this branch."""

    def __init__(self, scope: Scope, draws: Draws, taken: Node) -> None:
        self.scope, self.taken = scope, taken
        self.symbol = printed(scope.step)
        self.systems = lru_cache(maxsize=64)(self._systems)
        self.finding = lru_cache(maxsize=REMEMBERED)(self._finding)
        self.trial = Trial(scope, draws, self.systems)
        self.targets = self._targets(draws)
        self.mistakes = [
            (self._column(step_value(scope.step, draws, mistake.formula), draws), mistake.say)
            for mistake in scope.step.mistakes
        ]

    def _column(self, value: Any, draws: Draws) -> NDArray[Any]:
        return np.broadcast_to(value, draws[self.scope.step.name].shape)

    def _targets(self, draws: Draws) -> list[NDArray[Any]]:
        """An equation for a count or a standard size may leave the rounding unsaid."""
        targets = [draws[self.scope.step.name]]
        if calls(self.taken, *ROUNDING):
            targets.append(self._column(evaluate(unrounded(self.taken), draws), draws))
        return targets

    def _systems(self, names: frozenset[str]) -> Systems:
        units = {name: term.unit for name, term in self.scope.terms.items() if name in names}
        return unit_systems(units, self.scope.step.name, ANGLE_UNIT.name in names)

    def _finding(self, difference: Node) -> Finding:
        names = names_in(difference)
        if later := [name for name in names if name in self.scope.later]:
            return self._looking_ahead(difference, later)
        if self.scope.step.name not in names:
            return findings.off_the_step(self.symbol)
        if not len(self.targets[0]):
            return Finding(Kind.UNREADABLE, "No other draw could test the equation, so an examiner will.")
        outcome = min(self.trial.outcome(difference, target) for target in self.targets)
        if outcome is Outcome.HOLDS:
            return findings.HOLDS
        if outcome is Outcome.IGNORES_THE_STEP:
            return findings.says_nothing(self.symbol)
        for value, say in self.mistakes:
            if self.trial.outcome(difference, value, in_si=True) is Outcome.HOLDS:
                mixed = outcome is Outcome.HOLDS_IN_MIXED_UNITS
                return findings.ODD_UNITS if mixed else Finding(Kind.MISTAKEN, plain_prose(say))
        if outcome is Outcome.HOLDS_IN_MIXED_UNITS:
            return findings.HOLDS
        return findings.NEARLY if outcome is Outcome.NEARLY else findings.FALSE

    def _looking_ahead(self, difference: Node, later: list[str]) -> Finding:
        """A later step was found from this one, so an equation that uses it is usually circular.

        It is not if later steps only spell this one, as `T1/T2` does a ratio, or are solved along with it.
        """
        respelt = with_children(difference, self._respelt)
        if self.scope.later.isdisjoint(names_in(respelt)):
            return self.finding(respelt)
        symbol = printed(self.scope.terms[later[0]])
        written_out = renamed(
            difference, {name: formula_of(self.scope.terms[name]) or Name(name) for name in later}
        )
        names = names_in(written_out)
        is_simultaneous = (
            self.scope.step.name in names_in(difference)
            and self.scope.later.isdisjoint(names)
            and all(is_numeral(name) or name == ANGLE_UNIT.name or self._is_number(name) for name in names)
            and self.finding(written_out).kind is Kind.HOLDS
        )
        return findings.simultaneous(symbol) if is_simultaneous else findings.looks_ahead(symbol)

    def _is_number(self, name: str) -> bool:
        return self.trial.draws[name].dtype.kind == "f"

    def _respelt(self, node: Node) -> Node:
        names = [operand.name for operand in children(node) if isinstance(operand, Name)]
        draws, step = self.trial.draws, self.scope.step.name
        is_pair = len(names) == 2 and step not in names and all(name in draws for name in names)
        if (
            is_pair
            and self.scope.later.intersection(names)
            and np.allclose(evaluate(node, draws), draws[step], atol=0)
        ):
            return Name(step)
        return with_children(node, self._respelt)

    def holds_for(self, difference: Node, values: Values) -> bool:
        """Whether the sides agree, near enough, for one student's numbers."""
        own = {name: np.array([value]) for name, value in values.items()}
        trial = Trial(self.scope, own, self.systems)
        return any(trial.outcome(difference, target) <= Outcome.NEARLY for target in self._targets(own))
