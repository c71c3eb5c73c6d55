"""From the unit that a student wrote to the unit of the box."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from bank.units import ONE, PLAIN, RATE, TABLE, Unit
from grader.answers.characters import plain_text
from grader.answers.unit_names import COUNT, KELVIN
from grader.answers.unit_phrases import unit_meanings

_ZERO_IN_KELVIN = {"degC": 273.15, "degF": 459.67 * 5 / 9}


class Conversion(NamedTuple):
    written: Unit | None
    factor: float = 1.0
    offset: float = 0.0


class Conversions(NamedTuple):
    """`wrong_kind` is true if none fits though the unit was clearly recognised."""

    fitting: tuple[Conversion, ...]
    wrong_kind: bool = False


@lru_cache(maxsize=4096)
def conversions(written: str, box: Unit) -> Conversions:
    """Each way to take a value in the unit `written` into the box's unit, likeliest first."""
    text = plain_text(written)
    if not text:
        return Conversions((Conversion(None),))
    if text in (plain_text(box.text), box.name) and text != "1":
        return Conversions((Conversion(box),))
    if box.dimension == KELVIN.dimension and re.fullmatch(r"°|deg(?:rees?)?", text, re.IGNORECASE):
        text = "degC" if box.text.endswith("°C") else "?"
    units, clear = unit_meanings(text, box)
    fitting = [_convert(unit, box) for unit in units if _fits(unit, box)]
    fitting = fitting or [found for unit in units for found in _with_angle_understood(unit, box)]
    same = [found for found in fitting if math.isclose(found.factor, 1) and not found.offset]
    if same and box.dimension != RATE:
        # Of "mw" in a box of milliwatts, or "hp" in one of horsepower, the box's own unit is meant.
        fitting = same
    distinct = {(f"{found.factor:.12g}", found.offset): found for found in reversed(fitting)}
    return Conversions(tuple(sorted(distinct.values(), key=fitting.index)), clear and not fitting)


def _fits(unit: Unit, box: Unit) -> bool:
    if COUNT.name in unit.name and box.dimension == PLAIN:
        return unit is COUNT and box.si == 1 and not box.angle
    return unit.measures_same_as(box) and 0 < unit.si < math.inf


def _convert(unit: Unit, box: Unit) -> Conversion:
    is_temperature = box.dimension == KELVIN.dimension and not box.name.startswith("delta_")
    offset = (_zero(unit) - _zero(box)) / box.si if is_temperature else 0.0
    return Conversion(ONE if unit is COUNT else unit, unit.si / box.si, offset)


def _zero(unit: Unit) -> float:
    return _ZERO_IN_KELVIN["degC"] if unit.text == TABLE["degC"].text else _ZERO_IN_KELVIN.get(unit.name, 0.0)


def _with_angle_understood(unit: Unit, box: Unit) -> list[Conversion]:
    """Radians and turns often go unwritten: 25 s⁻¹ for rad/s or Hz, 300/min for rpm, N·m for N·m/rad."""
    if unit.dimension != box.dimension or box.dimension == PLAIN:
        return []
    factor = unit.si / box.si
    if box.dimension == RATE and (unit.angle, box.angle) == (1, 0):
        return [Conversion(unit, factor if "rad" in unit.name else factor / math.tau)]
    if unit.angle:
        return []
    if box.dimension == RATE and box.angle == 1:
        as_radians, as_turns = Conversion(unit, factor), Conversion(unit, factor * math.tau)
        as_written = [found for found in (as_radians, as_turns) if math.isclose(found.factor, 1)]
        return as_written or ([as_radians, as_turns] if unit.si == 1 else [as_turns])
    return [Conversion(unit, factor)] if "rad" in box.name else []
