"""Judges single readings for one step on one branch of its problem, and remembers what it found."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.formula.evaluate import Values, evaluate
from bank.formula.functions import ROUNDING
from bank.formula.tree import Node, names_in, walk
from bank.plain import plain_prose
from bank.solving import step_value
from bank.units import RATE
from grader.equations import findings
from grader.equations.customs import implied_by
from grader.equations.detours import Detours
from grader.equations.draws import Draws
from grader.equations.findings import Finding, Kind
from grader.equations.numerals import ANGLE_UNIT, is_numeral
from grader.equations.scope import Scope
from grader.equations.spelling import printed
from grader.equations.trees import calls, unrounded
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
        self.detours = Detours(scope, draws, self.finding)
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
        if not self.scope.later.isdisjoint(names):
            return self.detours.looking_ahead(difference)
        if self.scope.step.name not in names:
            return self.detours.looking_back(difference)
        if not len(self.targets[0]):
            return Finding(Kind.UNREADABLE, "No other draw could test the equation, so an examiner will.")
        outcome = min(self.trial.outcome(difference, target) for target in self.targets)
        if outcome is Outcome.HOLDS:
            return findings.HOLDS
        if outcome is Outcome.IGNORES_THE_STEP:
            return (
                findings.CONVERSION
                if self._converts_speed(difference)
                else findings.says_nothing(self.symbol)
            )
        for value, say in self.mistakes:
            if self.trial.outcome(difference, value, in_si=True) is Outcome.HOLDS:
                mixed = outcome is Outcome.HOLDS_IN_MIXED_UNITS
                return findings.ODD_UNITS if mixed else Finding(Kind.MISTAKEN, plain_prose(say))
        if outcome is Outcome.HOLDS_IN_MIXED_UNITS:
            return findings.HOLDS
        return findings.NEARLY if outcome is Outcome.NEARLY else findings.FALSE

    def _converts_speed(self, difference: Node) -> bool:
        """In `ω = 2πN/60`, an N that the problem lacks was read as this very step in other units."""
        implied = {node for _, node, _ in implied_by(self.scope.step, self.scope.gravity)}
        return (
            self.scope.step.unit.dimension == RATE
            and not implied.isdisjoint(walk(difference))
            and any(map(is_numeral, names_in(difference)))
        )

    def holds_for(self, difference: Node, values: Values) -> bool:
        """Whether the sides agree, near enough, for one student's numbers."""
        own = {name: np.array([value]) for name, value in values.items()}
        trial = Trial(self.scope, own, self.systems)
        return any(trial.outcome(difference, target) <= Outcome.NEARLY for target in self._targets(own))
