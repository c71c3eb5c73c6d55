"""Fits a numeric problem to Canvas's one box: which value to ask for, and in what unit."""

import math
import re
from dataclasses import dataclass

from bank.formula.tree import names_in
from bank.numbers import number_text, rounded
from bank.problem import Problem
from bank.terms import Helper, Mistake, Step
from bank.units import SUPERSCRIPTS, TABLE, Unit, parse_unit
from bank.variant import Variant
from generator.exporting.targets import BandOf, Target, after_mistakes, right_targets, room_in

# Canvas keeps four decimal places, so an answer and its margin must both stand well clear of the fourth.
_FINEST = -4
_LEAST_ANSWER = 0.01
_LEAST_MARGIN = 0.0003


@dataclass(frozen=True)
class Box:
    """The number to enter is the value in `unit`, multiplied by `factor` if there is one.

    Either way, it is 10**`power` times the value in the step's own unit.
    """

    unit: Unit
    factor: str
    power: int
    targets: list[Target]


def asked_step(problem: Problem) -> Step:
    """Of those asked for, the one that is hardest to guess and rests on most working; the last, in a tie."""
    behind: dict[str, set[str]] = {}
    for name, term in problem.terms.items():
        used = names_in(term.formula) if isinstance(term, Step | Helper) else ()
        behind[name] = {name}.union(*(behind[each] for each in used)) & set(problem.steps)
    asked = [step for step in reversed(list(problem.steps.values())) if step.ask]
    return max(asked, key=lambda step: (not step.choices, not step.guessable, len(behind[step.name])))


def box_of(variant: Variant, step: Step, band_of: BandOf) -> Box:
    key = float(variant.steps[step.name])
    room = room_in(band_of(variant, step, key), key)
    # An answer that passes for zero may be as small as it likes.
    size = abs(key) if abs(key) > room else math.inf
    power = 0
    while size * 10**power < _LEAST_ANSWER or 0 < room * 10**power < _LEAST_MARGIN:
        power += 3
    targets = right_targets(variant, step, band_of, power, _FINEST)
    if unit := _smaller_unit(step.unit, power):
        return Box(unit, "", power, targets)
    factor = "1000" if power == 3 else f"10{str(power).translate(SUPERSCRIPTS)}"
    return Box(step.unit, factor, power, targets)


def known_slips(variant: Variant, step: Step, box: Box | None) -> dict[str, str]:
    """What to say, by the wrong entry that each known mistake leads to. A choice has no `box`."""
    # A student who makes a mistake at one step makes it again at the next like it.
    habits: dict[str, dict[str, Mistake]] = {}
    for at in variant.problem.steps.values():
        for mistake in at.mistakes:
            habits.setdefault(mistake.say, {})[at.name] = mistake
    slips: dict[str, str] = {}
    for say, made in habits.items():
        value = after_mistakes(variant, made, step)
        if isinstance(value, str) and value != variant.steps[step.name]:
            slips.setdefault(value, say)
        elif box and isinstance(value, float):
            entered = rounded(value).scaleb(box.power)
            if not any(each.low <= entered <= each.high for each in box.targets):
                slips.setdefault(number_text(float(entered)), say)
    return slips


def _smaller_unit(unit: Unit, power: int) -> Unit | None:
    """The unit that is 10**`power` times smaller, if changing one prefix makes it: mm for m, N·mm for N·m."""
    if not power:
        return unit
    for word in reversed(list(re.finditer(r"[^\W\d]+", unit.name.partition("/")[0]))):
        old = TABLE.get(word[0])
        for new in TABLE.values():
            if old and new.measures_same_as(old) and new.name[-1] == old.name[-1]:
                changed = parse_unit(unit.name[: word.start()] + new.name + unit.name[word.end() :])
                if math.isclose(unit.si / changed.si, 10**power):
                    return changed
    return None
