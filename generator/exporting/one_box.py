"""Fits a numeric problem to Canvas's one box: which value to ask for, and in what unit."""

import math
import re
from dataclasses import dataclass

from bank.formula.tree import names_in
from bank.numbers import quantity_text
from bank.problem import Problem
from bank.terms import Helper, Step
from bank.units import SUPERSCRIPTS, TABLE, Unit, parse_unit
from bank.variant import Variant
from generator.exporting.targets import BandOf, Target, after_mistake, right_targets, room_in

# Canvas keeps four decimal places, so an answer and its margin must both stand well clear of the fourth.
_FINEST = -4
_LEAST_ANSWER = 0.01
_LEAST_MARGIN = 0.0005


@dataclass(frozen=True)
class Box:
    """The number to enter is the value in `unit`, multiplied by `factor` if there is one."""

    step: Step
    unit: Unit
    factor: str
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
        return Box(step, unit, "", targets)
    return Box(step, step.unit, "1000" if power == 3 else f"10{str(power).translate(SUPERSCRIPTS)}", targets)


def known_slips(variant: Variant, step: Step, band_of: BandOf) -> dict[str, str]:
    """What to say, by the wrong answer that each known mistake leads to."""
    key, slips = variant.steps[step.name], dict[str, str]()
    band = None if isinstance(key, str) else band_of(variant, step, key)
    for at in reversed(list(variant.problem.steps.values())):
        for mistake in at.mistakes:
            value = after_mistake(variant, at, mistake, step)
            if value is None or value == key:
                continue
            turns = (0.0, step.wraps or 0.0, -(step.wraps or 0.0))
            if not (band and any(band.low <= float(value) + turn <= band.high for turn in turns)):
                slips.setdefault(quantity_text(value, step.unit), mistake.say)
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
