"""The words that students write for units, and what each may mean."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache

from bank.errors import SplitmarkError
from bank.units import ONE, TABLE, Unit, dimension, in_table, parse_unit, single_unit

# Larger first: where letter case is lost, "mw" is likelier to be MW than mW.
_PREFIXES = {
    "G": ("giga", 1e9), "M": ("mega", 1e6), "k": ("kilo", 1e3), "d": ("deci", 0.1), "c": ("centi", 1e-2),
    "m": ("milli", 1e-3), "μ": ("micro", 1e-6), "u": ("micro", 1e-6), "n": ("nano", 1e-9),
    "p": ("pico", 1e-12),
}  # fmt: skip
COUNT = replace(ONE, name="count")
KELVIN = Unit("K", "K", dimension(0, 0, 0, 0, 1), 0, 1.0, 1.0)
COUNTED_THINGS = (
    "no nos number numbers tooth teeth bolt bolts stud studs rivet rivets screw screws coil coils plate "
    "plates disc discs pair pairs surface surfaces collar collars belt belts rope ropes leaf leaves key keys "
    "link links joint joints arm arms ball balls spring springs thread threads start starts pin pins hole "
    "holes piece pieces pcs times dof"
)


def _sized(name: str, like: str | Unit, size: float = 1.0) -> Unit:
    base = parse_unit(like) if isinstance(like, str) else like
    return Unit(name, name, base.dimension, base.angle, base.si * size, base.scale * size)


def _electric(name: str, *powers: int) -> Unit:
    return Unit(name, name, dimension(*powers), 0, 1.0, 1.0)


def _rows() -> list[tuple[Unit, str, str, str]]:
    """Each unit with its symbols, its names (which take a plural) and its prefixes."""
    pound_force = 0.45359237 * 9.80665
    return [
        (TABLE["m"], "m", "metre meter mtr", "kdcmμun"),
        (TABLE["g"], "g", "gram gramme gm", "Mkm"),
        (TABLE["s"], "s", "second sec", "mμun"),
        (TABLE["N"], "N", "newton", "GMkm"),
        (TABLE["Pa"], "Pa", "pascal", "GMk"),
        (TABLE["J"], "J", "joule", "GMkm"),
        (TABLE["W"], "W", "watt", "GMkmμu"),
        (TABLE["Hz"], "Hz cps", "hertz", "GMk"),
        (TABLE["bar"], "bar", "bar", "m"),
        (TABLE["rad"], "rad", "radian rad", "m"),
        (TABLE["deg"], "°", "degree deg", ""),
        (TABLE["rev"], "r", "revolution rev rotation turn cycle", ""),
        (TABLE["rpm"], "rpm cpm", "rpm", ""),
        (TABLE["rps"], "rps", "", ""),
        (TABLE["min"], "min", "minute min", ""),
        (TABLE["h"], "h", "hour hr", ""),
        (TABLE["kg"], "kgs", "kilo", ""),
        (TABLE["mm"], "mms", "", ""),
        (TABLE["cm"], "cms", "", ""),
        (TABLE["km"], "kms", "", ""),
        (TABLE["µm"], "", "micron", ""),
        (TABLE["tonne"], "t", "tonne ton", ""),
        (TABLE["kgf"], "kgf", "", ""),
        (TABLE["percent"], "%", "percent percentage pct", ""),
        (TABLE["degC"], "degC C", "celsius centigrade", ""),
        (KELVIN, "K", "kelvin", ""),
        (_sized("degF", KELVIN, 5 / 9), "degF F", "fahrenheit", ""),
        (COUNT, "T x", "revolution rev rotation turn cycle stroke", ""),
        *((COUNT, "", thing, "") for thing in COUNTED_THINGS.split()),
        # In lower case it is a nanometre too; the box decides.
        (parse_unit("N*m"), "Nm nm", "", ""),
        (parse_unit("km/h"), "kmph kph", "", ""),
        (parse_unit("m/s"), "mps", "", ""),
        (_sized("g", "m/s**2", 9.81), "g", "", ""),
        (_sized("day", "h", 24), "", "day", ""),
        (_sized("L", "m**3", 1e-3), "L l", "litre liter ltr lit", "km"),
        (parse_unit("cm**3"), "cc", "", ""),
        (_sized("hp", "W", 550 * 0.3048 * pound_force), "hp bhp", "horsepower", ""),
        (_sized("metric_horsepower", "W", 75 * 9.80665), "hp bhp", "horsepower", ""),
        (_sized("cal", "J", 4.184), "cal", "calorie", "k"),
        (_sized("atm", "Pa", 101325), "atm", "atmosphere", ""),
        (_sized("psi", "Pa", pound_force / 0.0254**2), "psi", "", ""),
        (_sized("cP", "Pa*s", 1e-3), "cP", "centipoise", ""),
        (_sized("inch", "m", 0.0254), "in", "inch inches", ""),
        (_sized("ft", "m", 0.3048), "ft", "foot feet", ""),
        (_sized("mph", "m/s", 0.44704), "mph", "", ""),
        (_sized("knot", "km/h", 1.852), "", "knot", ""),
        (_sized("lb", "kg", 0.45359237), "lb lbs", "pound", ""),
        (_sized("lbf", "N", pound_force), "lbf", "", ""),
        (_electric("A", 0, 0, 0, 1), "A", "ampere amp", "kmμu"),
        (_electric("V", 2, 1, -3, -1), "V", "volt", "Mkmμu"),
        (_electric("Ω", 2, 1, -3, -2), "Ω ohm ohms", "ohm", "Mkm"),
        (_electric("C", 0, 0, 1, 1), "C", "coulomb", "mμun"),
        (_electric("F", -2, -1, 4, 2), "F", "farad", "mμunp"),
        (_electric("H", 2, 1, -2, -2), "H", "henry henries", "mμu"),
        (_electric("T", 0, 1, -2, -1), "T", "tesla", "mμu"),
        (_electric("Wb", 2, 1, -2, -1), "Wb", "weber", "m"),
        (_electric("mol", 0, 0, 0, 0, 0, 1), "mol", "mole", "km"),
    ]


class Vocabulary:
    """Words and their meanings. A symbol in its proper letter case hides those that match only without it."""

    def __init__(self, rows: Iterable[tuple[Unit, str, str, str]]) -> None:
        self.exact: dict[str, list[Unit]] = {}
        self.any_case: dict[str, list[Unit]] = {}
        for row in rows:
            for word, unit, is_symbol in _spellings(*row):
                if is_symbol:
                    self.exact.setdefault(word, []).append(unit)
                self.any_case.setdefault(word.lower(), []).append(unit)

    def meanings(self, word: str) -> list[Unit]:
        # A lone letter's other case stays possible: "2 H" may be hours, and "12 a" amperes.
        exact = self.exact.get(word, []) if len(word) > 1 else []
        return list(dict.fromkeys(exact or self.any_case.get(word.lower(), [])))


def _spellings(unit: Unit, symbols: str, names: str, prefixes: str) -> Iterator[tuple[str, Unit, bool]]:
    for letter in ["", *prefixes]:
        prefix, size = _PREFIXES.get(letter, ("", 1.0))
        sized = TABLE.get(letter + unit.name) or _sized(letter + unit.name, unit, size) if letter else unit
        for symbol in symbols.split():
            yield letter + symbol, sized, True
        for name in names.split():
            yield from ((prefix + name + plural, sized, False) for plural in ("", "s"))


@cache
def common_words() -> Vocabulary:
    return Vocabulary(_rows())


@lru_cache(maxsize=256)
def own_words(box_name: str) -> Vocabulary:
    """The units in a box's own name that authors get from Pint, such as siemens, with their prefixes."""
    rows = []
    for word in re.findall(r"[^\W\d]+", box_name):
        try:
            unit = None if in_table(word) else single_unit(word)
        except SplitmarkError:
            continue
        if unit and not _is_common(word, unit):
            rows.append((unit, f"{word} {unit.text.replace('µ', 'μ')}", word, "".join(_PREFIXES)))
    return Vocabulary(rows)


def _is_common(word: str, unit: Unit) -> bool:
    known = common_words().meanings(word)
    return any(other.measures_same_as(unit) and math.isclose(other.si, unit.si) for other in known)
