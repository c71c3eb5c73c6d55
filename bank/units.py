"""Units as authors write them. Everyday units come from a table; Pint is loaded only for the rest."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from bank.errors import SplitmarkError

BASE_UNITS = ("m", "kg", "s", "A", "K", "mol")
Dimension = tuple[Fraction, ...]


def dimension(*powers: float) -> Dimension:
    """The dimension with these powers of `BASE_UNITS`; those left out are zero."""
    padded = (*powers, *[0] * (len(BASE_UNITS) - len(powers)))
    return tuple(Fraction(power).limit_denominator(1000) for power in padded)


PLAIN = dimension()
LENGTH = dimension(1)
MASS = dimension(0, 1)
TIME = dimension(0, 0, 1)
RATE = dimension(0, 0, -1)
FORCE = dimension(1, 1, -2)
STRESS = dimension(-1, 1, -2)
ENERGY = dimension(2, 1, -2)
POWER = dimension(2, 1, -3)


@dataclass(frozen=True)
class Unit:
    """A unit: `si` is its size in SI with angles in radians, and `scale` its size inside a formula.

    The two differ only for speeds counted in turns (rpm, Hz), which enter a formula as written.
    """

    name: str
    text: str
    dimension: Dimension
    angle: int
    si: float
    scale: float

    def measures_same_as(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.angle == other.angle

    @property
    def is_angle(self) -> bool:
        return self.angle == 1 and self.dimension == PLAIN

    @property
    def is_degrees(self) -> bool:
        return self.text == "°"


def _unit(name: str, measures: Dimension, si: float, angle: int = 0, text: str | None = None) -> Unit:
    counts_turns = angle == 1 and measures == RATE
    return Unit(name, name if text is None else text, measures, angle, si, 1.0 if counts_turns else si)


def _prefixed(name: str, measures: Dimension, prefixes: str, si: float = 1.0) -> list[Unit]:
    sizes = {"": 1.0, "G": 1e9, "M": 1e6, "k": 1e3, "c": 1e-2, "m": 1e-3, "µ": 1e-6}
    return [_unit(prefix + name, measures, sizes[prefix] * si) for prefix in ["", *prefixes]]


ONE = _unit("1", PLAIN, 1.0, text="")
TABLE: dict[str, Unit] = {
    unit.name: unit
    for unit in [
        ONE,
        *_prefixed("m", LENGTH, "kcmµ"),
        *_prefixed("g", MASS, "km", si=1e-3),
        *_prefixed("s", TIME, "mµ"),
        *_prefixed("N", FORCE, "kMG"),
        *_prefixed("Pa", STRESS, "kMG"),
        *_prefixed("J", ENERGY, "kM"),
        *_prefixed("W", POWER, "kMm"),
        _unit("tonne", MASS, 1e3),
        _unit("min", TIME, 60.0),
        _unit("h", TIME, 3600.0),
        _unit("kgf", FORCE, 9.80665),
        _unit("bar", STRESS, 1e5),
        _unit("percent", PLAIN, 0.01, text="%"),
        _unit("rad", PLAIN, 1.0, angle=1),
        _unit("deg", PLAIN, math.pi / 180, angle=1, text="°"),
        _unit("rev", PLAIN, math.tau, angle=1),
        _unit("rpm", RATE, math.tau / 60, angle=1),
        _unit("rps", RATE, math.tau, angle=1),
        _unit("Hz", RATE, math.tau, angle=1),
        Unit("kHz", "kHz", RATE, 1, math.tau * 1e3, 1e3),
        Unit("MHz", "MHz", RATE, 1, math.tau * 1e6, 1e6),
        # A formula has no room for an offset, so a temperature in degrees Celsius enters as written.
        _unit("degC", dimension(0, 0, 0, 0, 1), 1.0, text="°C"),
    ]
}
_SPELT_OUT = {
    **{f"{prefix}{stem}": f"{letter}m" for stem in ("metre", "meter")
       for prefix, letter in [("", ""), ("milli", "m"), ("centi", "c"), ("kilo", "k")]},
    "gram": "g", "kilogram": "kg", "second": "s", "minute": "min", "hour": "h", "newton": "N",
    "kilonewton": "kN", "pascal": "Pa", "megapascal": "MPa", "joule": "J", "watt": "W", "kilowatt": "kW",
    "radian": "rad", "degree": "deg", "revolution": "rev", "turn": "rev",
}  # fmt: skip
SPELLINGS = {
    **_SPELT_OUT,
    **{f"{word}s": name for word, name in _SPELT_OUT.items()},
    "%": "percent", "°": "deg", "°C": "degC", "celsius": "degC", "sec": "s", "hr": "h", "hertz": "Hz",
    "um": "µm", "μm": "µm", "RPM": "rpm",
}  # fmt: skip
# Pint would read these as something else: Nm, for one, is a yarn count.
_COMPOUNDS = {"Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm", "rev/min": "rpm", "rev/s": "rps", "": "1"}
_COMPOUNDS |= {"r.p.m.": "rpm", "r.p.m": "rpm", "deg C": "degC", "℃": "degC", "amp": "A", "amps": "A"}
_COMPOUNDS |= {"Ohm": "ohm", "Ohms": "ohm", "°K": "K"}
# Pint reads almost any word as some unit: Rs, for one, as ronnaseconds.
_FAR_PREFIXES = (
    "quecto",
    "ronto",
    "yocto",
    "zepto",
    "atto",
    "peta",
    "exa",
    "zetta",
    "yotta",
    "ronna",
    "quetta",
)
_PINT_DIMENSIONS = ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[substance]")
_FACTOR = re.compile(r"\s*([*/·.-]?)\s*(1|%|°[CFK]?|[^\W\d]+)(?:(?:\*\*|\^)(-?\d)|(\d))?")
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FROM_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_LONGEST_UNIT = 40
_OFTEN_MISCASED = ("V", "kV", "kVA", "kWh", "kohm", "kcal", "hp")


@lru_cache(maxsize=1024)
def parse_unit(name: str) -> Unit:
    """Read an author's unit, such as `N*m`, `kg*m**2`, `N/mm^2` or `J/(kg*K)`."""
    if len(name) > _LONGEST_UNIT:
        raise SplitmarkError(f"The unit is over the length limit of {_LONGEST_UNIT} characters.")
    text = _COMPOUNDS.get(name.strip(), name.strip())
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_FROM_SUPERSCRIPTS), text)
    text = re.sub(r"/\s*\(([^()/]*)\)$", lambda below: "/" + re.sub(r"(?<!\*)\*(?!\*)", "/", below[1]), text)
    factors: list[tuple[Unit, int]] = []
    position, below_line = 0, False
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            raise SplitmarkError(f"'{name}' cannot be read as a unit. Write it like N*m, mm**2 or rad/s.")
        power = int(match[3] or match[4] or 1)
        # As in books, kJ/kg K and W/m²·K have all that follows the stroke below the line.
        below_line = match[1] == "/" or (below_line and match[1] != "*")
        factors.append((single_unit(match[2]), -power if below_line else power))
        position = match.end()
    if sum(abs(power * math.log10(unit.si)) for unit, power in factors) > 100:
        raise SplitmarkError(f"The unit '{name}' is too large or too small to work with.")
    return product(name, factors)


def product(name: str, factors: list[tuple[Unit, int]]) -> Unit:
    """The unit made by multiplying `factors`, each raised to its power."""
    above = "·".join(_raised(unit, power) for unit, power in factors if power > 0 and unit.text)
    below = [_raised(unit, -power) for unit, power in factors if power < 0]
    divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
    # After a number, 1/mm would read as another digit.
    inverse = "·".join(_raised(unit, power) for unit, power in factors if power < 0)
    return Unit(
        name=name,
        text=f"{above}/{divisor}" if above and below else above or inverse,
        dimension=tuple(
            sum((unit.dimension[base] * power for unit, power in factors), Fraction(0))
            for base in range(len(BASE_UNITS))
        ),
        angle=sum(unit.angle * power for unit, power in factors),
        si=math.prod(unit.si**power for unit, power in factors),
        scale=math.prod(unit.scale**power for unit, power in factors),
    )


def _raised(unit: Unit, power: int) -> str:
    return unit.text if power == 1 else unit.text + str(power).translate(SUPERSCRIPTS)


def in_like_units(first: Unit, second: Unit) -> bool:
    """Whether values in the two can be compared as they enter a formula. Those in rpm and rad/s cannot."""
    return first.measures_same_as(second) and math.isclose(first.si / first.scale, second.si / second.scale)


def in_table(word: str) -> bool:
    return SPELLINGS.get(word, word) in TABLE


def single_unit(word: str) -> Unit:
    if word in _COMPOUNDS:
        return parse_unit(word)
    return TABLE.get(SPELLINGS.get(word, word)) or _from_pint(word)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(word: str) -> Unit:
    from pint import OffsetUnitCalculusError, PintError

    unusable = SplitmarkError(f"The unit '{word}' cannot be used in formulas. Use an SI unit.")
    if word in ("ton", "tons"):
        raise SplitmarkError("A ton has several sizes. Write tonne, long_ton or short_ton.")
    try:
        unit = _registry().Unit(word)
        if str(unit).startswith(_FAR_PREFIXES):
            raise ValueError(word)
        one, nothing = ((amount * unit).to_base_units() for amount in (1.0, 0.0))
    except OffsetUnitCalculusError:
        raise unusable from None
    except (PintError, ValueError, TypeError, AssertionError):
        alike = [name for name in (*TABLE, *_OFTEN_MISCASED) if name.lower() == word.lower()]
        advice = f"Did you mean '{alike[0]}'?" if alike else "Write it like N*m, mm**2 or rad/s."
        raise SplitmarkError(f"'{word}' is not a unit that Splitmark knows. {advice}") from None
    if nothing.magnitude != 0 or not set(one.dimensionality) <= set(_PINT_DIMENSIONS):
        raise unusable
    measures = dimension(*(one.dimensionality.get(base, 0) for base in _PINT_DIMENSIONS))
    return _unit(word, measures, float(one.magnitude), text=f"{unit:~P}")


_COHERENT = ("1", "m", "kg", "s", "N", "Pa", "N*m", "W", "N/m", "m/s", "m/s**2", "kg*m", "kg*m**2", "1/s")
_ELECTRICAL = ("A", "V", "ohm", "C", "F", "H", "S", "Wb", "T", "V/m", "ohm*m")
_THERMAL = ("K", "J/K", "J/(kg*K)", "W/K", "K/W", "W/(m*K)", "W/(m**2*K)")


def coherent_unit(measures: Dimension) -> Unit:
    """The SI unit of a dimension with whole powers, under its everyday name where it has one."""
    for name in _ELECTRICAL if measures[3] else _THERMAL if measures[4] else _COHERENT:
        if parse_unit(name).dimension == measures:
            return parse_unit(name)
    bases = sorted(zip(BASE_UNITS, measures, strict=True), key=lambda pair: pair[0] != "kg")
    factors = [(single_unit(base), int(power)) for base, power in bases if power]
    return product("*".join(f"{unit.name}**{power}" for unit, power in factors), factors)


def describe(measures: Dimension) -> str:
    """A dimension in words fit for an error message."""
    if measures == PLAIN:
        return "a plain number"
    if all(power.denominator == 1 for power in measures):
        return f"in {coherent_unit(measures).text}"
    powers = zip(BASE_UNITS, measures, strict=True)
    return "in " + "·".join(f"{base}^({power})" for base, power in powers if power)
