"""Tries one reading of an equation on a set of draws.

The measure is how far the step's value would have to move for the two sides to agree. So a rearranged form
is held to the same standard as the plain one, and an equation that no value could break is found out.
"""

import math
from collections.abc import Callable
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.formula.evaluate import evaluate
from bank.formula.tree import Node, names_in
from grader.equations.draws import Draws
from grader.equations.numerals import ANGLE_UNIT, is_numeral, rounding_of, value_of
from grader.equations.scope import Scope
from grader.equations.trees import calls
from grader.equations.unit_systems import Systems

EXACT = 1e-6
NEAR = 0.021
_MOST_ROUNDING = 0.05
_NUDGE = 0.01
_NOISE = 1e-11
_MOST_ROUNDED_NUMBERS = 12


class Outcome(IntEnum):
    HOLDS = 0
    HOLDS_IN_MIXED_UNITS = 1
    NEARLY = 2
    FAILS = 3
    IGNORES_THE_STEP = 4


class Trial:
    def __init__(self, scope: Scope, draws: Draws, systems: Callable[[frozenset[str]], Systems]) -> None:
        self.scope, self.draws, self.systems = scope, draws, systems

    def outcome(self, difference: Node, target: NDArray[Any], in_si: bool = False) -> Outcome:
        """Whether left − right is zero on every draw when the step has the `target` values."""
        step = self.scope.step
        names = names_in(difference)
        numerals = {name: value_of(name) for name in names if is_numeral(name)}
        systems = self.systems(frozenset(names).difference(numerals))
        sizes = {name: column[:1] if in_si else column for name, column in systems.sizes.items()}
        values = numerals | {
            name: size if name == ANGLE_UNIT.name else self.draws[name] / size for name, size in sizes.items()
        }
        with np.errstate(all="ignore"):
            # The axes are: whole turns added to a direction, system of units, and draw.
            own = (target + self._turns(difference)[:, None, None]) / sizes[step.name]
            typical = abs(target) + 0.01 * (abs(target).mean() or 1.0)
            gap = evaluate(difference, values | {step.name: own})
            moved = [
                abs(evaluate(difference, values | {step.name: own + way * typical / sizes[step.name]}) - gap)
                for way in (_NUDGE, -_NUDGE)
            ]
            slope = np.fmin(*moved) / _NUDGE
            if not (slope > 0).any():
                return Outcome.IGNORES_THE_STEP if np.isfinite(gap).any() else Outcome.FAILS
            error = np.where((gap == 0) & (slope == 0), 0.0, abs(gap) / slope)
            fixes = (slope > 0).mean(axis=-1).max(axis=0) >= 0.5

            def within(allowed: Any) -> NDArray[np.bool_]:
                return fixes & (error <= allowed).any(axis=0).all(axis=-1)  # type: ignore[no-any-return]

            if not within(_MOST_ROUNDING).any():
                return Outcome.FAILS
            values[step.name] = own
            rounded = [name for name in numerals if rounding_of(name)][:_MOST_ROUNDED_NUMBERS]
            leeway = sum(
                abs(evaluate(difference, values | {name: numerals[name] * (1 + rounding_of(name))}) - gap)
                for name in rounded
            )
            leeway = np.nan_to_num(leeway / slope)
            # Rounding excuses nothing in an equation that it throws out wildly.
            is_tame = (leeway <= _MOST_ROUNDING).mean(axis=-1, keepdims=True) >= 0.5
            allowed = EXACT + np.fmin(leeway, _MOST_ROUNDING) * is_tame
            held = within(allowed)
            # A stray term must not hide in that allowance, as a force in kN can beside others in N.
            for name in sizes.keys() - self.scope.inputs - {step.name, ANGLE_UNIT.name} if held.any() else ():
                effect = abs(evaluate(difference, values | {name: values[name] / 2}) - gap) / slope
                held &= ~((effect <= 2 * allowed).all(axis=(0, 2)) & (effect > _NOISE).any(axis=(0, 2)))
            if held.any():
                return Outcome.HOLDS if held[: systems.usual].any() else Outcome.HOLDS_IN_MIXED_UNITS
            # 9.81 is near 10, so in a mix of units a missing g could look nearly right.
            return Outcome.NEARLY if within(NEAR)[: systems.usual].any() else Outcome.FAILS

    def _turns(self, difference: Node) -> NDArray[Any]:
        """A direction is the same after a whole turn, and tan⁻¹ leaves its quadrant to the student."""
        step = self.scope.step
        if calls(difference, "atan") and (step.wraps or calls(step.formula, "atan2")) and step.unit.is_angle:
            return np.arange(-3, 4) * math.pi
        return np.arange(-2, 3) * step.wraps * step.unit.scale if step.wraps else np.zeros(1)
