"""What the marker accepts and recognises at a step, listed in advance for a page that only compares."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import count
from typing import Any

from bank.numbers import FIGURES, number_text, quantity_text, with_unit
from bank.terms import Step
from bank.units import SUPERSCRIPTS
from bank.variant import GIVEN_FIGURES, Variant
from grader.answers.quantity import Reading
from grader.marking.closeness import Band, band_of, plain_band
from grader.marking.following import Trail
from grader.marking.reasons import mistake_named
from grader.marking.slips import find_slip, power_of_ten, power_of_ten_slip
from grader.marking.values import Ruling, is_trivial

# A number as written: its digits, and the power of ten of the last. 1.0e3 is (10, 2) and 1000 is (1000, 0).
Rounding = tuple[int, int]

_POWERS_TRIED = sorted(range(-15, 16), key=abs)
_WIDTH_KEPT_IN_PRINT = 0.9


@dataclass(frozen=True)
class KnownSlip:
    """`answer` is what the slip leads to, and `at` the step where it is made."""

    say: str
    at: str
    answer: Band | str


def accepted_band(variant: Variant, step: Step) -> Band:
    # By way of the formula's units, as the marker goes, so that both have the same ends.
    return band_of(variant, step, variant.values[step.name] / step.unit.scale)


def roundings(band: Band) -> list[Rounding]:
    """The numbers outside the band's range that it accepts all the same, if written just so."""
    found = []
    range_alone = replace(band, rounds=False)
    for turn in (0.0, -band.wraps, band.wraps) if band.wraps else (0.0,):
        if not (target := band.target + turn):
            continue
        first = math.floor(math.log10(abs(target)))
        for power in range(first, first - GIVEN_FIGURES, -1):
            if 10.0**power <= min(band.high - band.target, band.target - band.low):
                break
            below = math.floor(target / 10.0**power)
            for digits in (below, below + 1):
                reading = Reading(float(f"{digits}e{power}"), len(str(abs(digits))), 10.0**power, None)
                if band.accepts(reading) and not range_alone.accepts(reading):
                    found.append((digits, power))
    return found


def authored_slips(variant: Variant, step: Step) -> list[KnownSlip]:
    """The problem's own `mistakes`, made here or in an earlier step that is left blank."""
    return list(_slips_tried(variant, step, []))


def known_slips(variant: Variant, step: Step) -> list[KnownSlip]:
    """Every slip that the marker would name, in the order that it tries them."""
    if step.choices:
        return authored_slips(variant, step)
    authored, key = authored_slips(variant, step), variant.values[step.name]
    of_units = [*_powers_of_ten(variant, step), *_slips_tried(variant, step, [key], len(authored))]
    return authored + [
        slip for slip in of_units if isinstance(slip.answer, Band) and not is_trivial(slip.answer.target)
    ]


def _slips_tried(variant: Variant, step: Step, typed: list[float], first: int = 0) -> Iterator[KnownSlip]:
    """The marker searches for the slip that matches; letting each match in turn lists them all."""
    trail, blank = Trail(variant), set(variant.steps)
    for name in variant.steps:
        trail.note(name, [])
    for position in count(first):
        tried: list[Any] = []

        def is_next(value: Any, tried: list[Any] = tried, position: int = position) -> bool:
            tried.append(value)
            return len(tried) > position

        slip = find_slip(trail, step, blank, is_next, typed)
        if slip is None:
            return
        answer = tried[-1] if step.choices else plain_band(step, tried[-1] / step.unit.scale)
        yield KnownSlip(mistake_named(variant, step, Ruling("wrong", slip=slip)), slip.at, answer)


def _powers_of_ten(variant: Variant, step: Step) -> Iterator[KnownSlip]:
    key = float(variant.steps[step.name])
    for power in _POWERS_TRIED if not step.wraps else ():
        band = plain_band(step, key * 10.0**power)
        if power and power_of_ten(band.target, key) == power:
            # A tolerance such as 0.5 mm would let a very small target reach other powers.
            while not power_of_ten(band.low, key) == power == power_of_ten(band.high, key):
                band = replace(band, low=(band.low + band.target) / 2, high=(band.high + band.target) / 2)
            yield KnownSlip(power_of_ten_slip(power), step.name, band)


def to_figures(value: float, figures: int, direction: str) -> float:
    exact = Decimal(repr(value))
    return float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), direction)) + 0.0


def printed_ends(band: Band) -> tuple[float, float]:
    """Rounded inwards, so that all that is printed passes, to figures enough to keep most of the range."""
    for figures in range(FIGURES, GIVEN_FIGURES + 1):
        low, high = to_figures(band.low, figures, ROUND_CEILING), to_figures(band.high, figures, ROUND_FLOOR)
        if low <= band.target <= high and high - low >= _WIDTH_KEPT_IN_PRINT * (band.high - band.low):
            return low, high
    return band.target, band.target


def range_text(variant: Variant, step: Step) -> tuple[str, str]:
    """The accepted range as printed, and a note of what else passes."""
    key = variant.steps[step.name]
    if isinstance(key, str):
        return key, ""
    band = accepted_band(variant, step)
    if step.exact and math.isclose(band.low, band.high, rel_tol=1e-6):
        return quantity_text(key, step.unit, GIVEN_FIGURES), "exactly"
    low, high = (number_text(end, GIVEN_FIGURES) for end in printed_ends(band))
    others = [text for each in roundings(replace(band, wraps=None)) if (text := _written(*each))]
    if band.wraps and not 0 <= band.low <= band.high <= band.wraps:
        others.append("a full turn more or less")
    return f"{low} to {with_unit(high, step.unit)}", f"or {', '.join(others)}" if others else ""


def _written(digits: int, power: int) -> str:
    """Nothing for the likes of 1.1 × 10², which nobody writes, and which a reader would take for 110."""
    number = Decimal(digits).scaleb(power)
    if -4 <= number.adjusted() < 6:
        return f"{number:f}".replace("-", "−") if power <= 0 else ""
    raised = str(number.adjusted()).translate(SUPERSCRIPTS)
    return f"{number.scaleb(-number.adjusted()):f} × 10{raised}".replace("-", "−")
