"""The tables that the offline page compares answers with. Every entry in them comes from the marker."""

import re
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR
from functools import cache
from typing import Any
from unicodedata import normalize

from bank.errors import SplitmarkError
from bank.terms import Step
from bank.units import SPELLINGS, Unit
from bank.variant import GIVEN_FIGURES, Variant
from grader.answers.quantity import read_quantity
from grader.marking import mark
from grader.marking.closeness import Band
from grader.marking.following import blank_steps_behind
from grader.practice.ranges import KnownSlip, accepted_band, known_slips, roundings, to_figures

# A slip's range decides only which advice is given, so it is rounded inwards to save room.
_SLIP_FIGURES = 7
_OTHER_SPELLINGS = (
    "N/mm2",
    "MPa",
    "N/m2",
    "Pa",
    "rev/min",
    "rev/s",
    "rad/sec",
    "m/sec",
    "kmph",
    "Nm",
    "J",
    "º",
)


@dataclass
class PageTables:
    """What the variants on one page share is sent once: the sentences, and the spellings of each unit."""

    demands_working: bool
    sentences: dict[str, int] = field(default_factory=dict)
    units: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def shared(self) -> dict[str, Any]:
        return {"sentences": list(self.sentences), "units": self.units}

    def step(self, variant: Variant, step: Step, out_of: float) -> dict[str, Any]:
        key = variant.steps[step.name]
        typed = key if isinstance(key, str) else f"{key:.{GIVEN_FIGURES}g}"
        alone = mark(variant, {step.name: typed}, out_of=out_of, demand_working=self.demands_working)
        self.units[step.unit.text] = unit_spellings(step.unit)
        return {
            "name": step.name,
            "unit": step.unit.text,
            "wraps": step.wraps,
            "key": key,
            "keyText": variant.text(step.name),
            "right": key if isinstance(key, str) else _range(accepted_band(variant, step)),
            "slips": [self._slip(slip, step) for slip in known_slips(variant, step)],
            "earns": {name: round(item.marks, 6) for name, item in alone.items.items() if item.marks},
            "restsOn": [each.name for each in blank_steps_behind(variant.problem, step, set(variant.steps))],
        }

    def _slip(self, slip: KnownSlip, step: Step) -> list[Any]:
        answer: Any = slip.answer
        if isinstance(answer, Band):
            low, high, *rounded = _range(answer)
            ends = to_figures(low, _SLIP_FIGURES, ROUND_CEILING), to_figures(high, _SLIP_FIGURES, ROUND_FLOOR)
            answer = [*(ends if ends[0] <= answer.target <= ends[1] else (low, high)), *rounded]
        sentence = self.sentences.setdefault(slip.say, len(self.sentences))
        return [answer, sentence] if slip.at == step.name else [answer, sentence, slip.at]


def _range(band: Band) -> list[Any]:
    return [band.low, band.high, *(f"{digits}e{power}" for digits, power in roundings(band))]


@cache
def unit_spellings(unit: Unit) -> tuple[str, ...]:
    """Ways to type the box's own unit, without the marks that join its parts, as the page compares them."""
    names = [unit.text, unit.name, *SPELLINGS, *_OTHER_SPELLINGS]
    own = [name for name in names if _is_same_unit(name, unit)]
    cased = {case(name) for name in own for case in (str, str.lower, str.upper, str.capitalize)}
    kept = (name for name in cased if _is_same_unit(name, unit))
    return tuple(
        sorted({re.sub(r"[\s.·*^-]", "", normalize("NFKC", name).replace("−", "-")) for name in kept})
    )


def _is_same_unit(name: str, unit: Unit) -> bool:
    try:
        readings = read_quantity(f"7.5 {name}", unit)
    except SplitmarkError:
        return False
    return bool(name) and not name[0].isdigit() and abs(readings[0].value - 7.5) < 1e-9
