"""Equations that reach their step by way of another term: a helper, a later step or an earlier one."""

import math
from collections.abc import Callable, Collection

import numpy as np

from bank.formula.evaluate import evaluate
from bank.formula.tree import Name, Node, Number, children, names_in, with_children
from bank.terms import Helper
from grader.equations import findings
from grader.equations.customs import implied_by
from grader.equations.draws import Draws
from grader.equations.findings import Finding, Kind
from grader.equations.numerals import ANGLE_UNIT, is_numeral, value_of
from grader.equations.scope import Scope, formula_of
from grader.equations.spelling import printed
from grader.equations.trees import renamed

_DEEPEST = 3


class Detours:
    """`finding` judges the equation that is left once the other term is out of the way."""

    def __init__(self, scope: Scope, draws: Draws, finding: Callable[[Node], Finding]) -> None:
        self.scope, self.draws, self.finding = scope, draws, finding
        self.step = scope.step.name
        self.stand_ins = {
            symbol: implied
            for symbol, implied, guess in implied_by(scope.step, scope.gravity)
            if guess and symbol in scope.rests_on
        }

    def looking_ahead(self, difference: Node) -> Finding:
        """A later step was found from this one, so an equation that uses it is usually circular.

        It is right only if the later names spell this step, as `T1/T2` does a ratio, or are its helpers.
        """
        later = [name for name in names_in(difference) if name in self.scope.later]
        symbol = printed(self.scope.terms[later[0]])
        respelt = with_children(difference, self._respelt)
        if self.scope.later.isdisjoint(names_in(respelt)):
            found = self.finding(respelt)
            return findings.looks_ahead(symbol) if found.kind is Kind.SAYS_NOTHING else found
        helpers = [name for name in self.scope.later if isinstance(self.scope.terms[name], Helper)]
        if plain := self._written_out(difference, helpers):
            found = self.finding(plain)
            # `m = I/k²` only defines I, but the student may have found I first.
            is_definition = found.kind is Kind.SAYS_NOTHING and self.step in names_in(difference)
            return findings.simultaneous(symbol) if is_definition else found
        if (plain := self._written_out(difference, self.scope.later)) and self._holds(plain):
            return findings.simultaneous(symbol)
        if len(later) == 1 and self._is_common_factor(difference, later[0]):
            return findings.extra_factor(symbol)
        return findings.looks_ahead(symbol)

    def looking_back(self, difference: Node) -> Finding:
        """`T/J = Gθ/L` does fix a diameter, if the earlier step J is read as πd⁴/32."""
        for symbol, implied in self.stand_ins.items():
            if symbol in names_in(difference) and self._holds(renamed(difference, {symbol: implied})):
                return findings.stands_in(symbol)
        return findings.off_the_step(printed(self.scope.step))

    def _holds(self, difference: Node) -> bool:
        return self.finding(difference).kind is Kind.HOLDS

    def _written_out(self, difference: Node, names: Collection[str]) -> Node | None:
        """With formulas in place of `names`, if that leaves only numbers that are known by this step."""
        formulas = {name: formula_of(self.scope.terms[name]) or Name(name) for name in names}
        for _ in range(_DEEPEST):
            difference = renamed(difference, formulas)
            left = names_in(difference)
            if self.scope.later.isdisjoint(left):
                return difference if all(map(self._is_number, left)) else None
        return None

    def _is_number(self, name: str) -> bool:
        return is_numeral(name) or name == ANGLE_UNIT.name or self.draws[name].dtype.kind == "f"

    def _is_common_factor(self, difference: Node, later: str) -> bool:
        """A step may leave out a factor, such as u² or cos θ, that the textbook's equation keeps."""
        neutrals = (0.0, math.pi / 2) if self.scope.terms[later].unit.is_angle else (1.0,)
        return any(self._holds(renamed(difference, {later: Number(value)})) for value in neutrals)

    def _respelt(self, node: Node) -> Node:
        names = [operand.name for operand in children(node) if isinstance(operand, Name)]
        if len(names) == 2 and self.step not in names and self.scope.later.intersection(names):
            values = {**self.draws, **{name: value_of(name) for name in names if is_numeral(name)}}
            if all(name in values for name in names) and np.allclose(
                evaluate(node, values), self.draws[self.step], atol=0
            ):
                return Name(self.step)
        return with_children(node, self._respelt)
