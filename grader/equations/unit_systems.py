"""The customary units in which an equation's symbols may be meant.

Only lengths, forces, powers, angles and percentages have a choice. Time and mass have none beyond the
problem's own units, so no choice can make up for a missing 2, 60 or g.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, product

import numpy as np
from numpy.typing import NDArray

from bank.units import PLAIN, POWER, STRESS, Unit
from grader.equations.numerals import ANGLE_UNIT

DEGREE = math.pi / 180
_MOST_MIXES = 600


@dataclass(frozen=True)
class Systems:
    """For each name, a column with its unit's size in each system. The first `usual` are not mixes."""

    sizes: Mapping[str, NDArray[np.float64]]
    usual: int


def _coherent(unit: Unit, length: float, force: float = 1.0) -> float:
    metres, kilograms, seconds = map(float, unit.dimension[:3])
    if unit.dimension == POWER:
        return force
    if (kilograms, seconds) == (1, -2):
        return float(force * length ** (metres - 1))
    return float(length**metres) if seconds == 0 or kilograms == 0 else 1.0


@lru_cache(maxsize=256)
def customary_sizes(unit: Unit) -> tuple[float, ...]:
    if unit.is_angle:
        return (1.0, DEGREE)
    sizes = [_coherent(unit, length, force) for force in (1.0, 1e3) for length in (1.0, 1e-3)]
    return tuple(dict.fromkeys(float(f"{size:.14g}") for size in (*sizes, unit.scale)))


def _is_length(unit: Unit) -> bool:
    return not any(unit.dimension[1:]) and unit.dimension != PLAIN


def unit_systems(units: Mapping[str, Unit], step: str, has_angles: bool) -> Systems:
    declared = {name: unit.scale for name, unit in units.items()}
    si = dict.fromkeys(units, 1.0)
    workshop = {name: _coherent(unit, 1e-3) for name, unit in units.items()}
    degrees = {name: DEGREE for name, unit in units.items() if unit.is_angle}
    usual = [si, declared, workshop, si | degrees, workshop | degrees, si | {step: declared[step]}]
    centimetres = {name: _coherent(unit, 1e-2) for name, unit in units.items()}
    lengths = {name: centimetres[name] for name, unit in units.items() if _is_length(unit)}
    megapascals = {name: 1e6 for name, unit in units.items() if unit.dimension == STRESS}
    mixes = [centimetres, si | lengths, si | lengths | megapascals, declared | {step: 1.0}, *_mixes(units)]
    if step in degrees:
        mixes += [si | degrees | {step: 1.0}]
    angles = (1.0, DEGREE) if has_angles else (1.0,)
    # The sine of an angle in degrees is usually taken in degrees.
    rows = dict.fromkeys(
        (*system.values(), angle)
        for system in usual
        for angle in angles
        if not has_angles or not degrees or any(math.isclose(system[name], angle) for name in degrees)
    )
    count = len(rows)
    rows |= dict.fromkeys((*system.values(), angle) for system in (*usual, *mixes) for angle in angles)
    table = np.array(list(rows))
    return Systems({name: table[:, [at]] for at, name in enumerate([*units, ANGLE_UNIT.name])}, count)


def _mixes(units: Mapping[str, Unit]) -> list[dict[str, float]]:
    """Quantities of one kind share a unit, so that `L = 1000 d` is never taken for `L = d`."""
    kinds = {name: (unit.dimension, unit.angle, unit.text == "%") for name, unit in units.items()}
    options: dict[object, dict[float, None]] = {}
    for name, unit in units.items():
        options.setdefault(kinds[name], {}).update(dict.fromkeys(customary_sizes(unit)))
    place = {name: list(options).index(kind) for name, kind in kinds.items()}
    return [
        {name: sizes[place[name]] for name in units}
        for sizes in islice(product(*options.values()), _MOST_MIXES)
    ]
