"""Reads a whole written unit, such as `kN-m`, `N/sq.mm` or `metres per second squared`."""

import itertools
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from bank.units import Unit, product
from grader.answers.limits import LONGEST_UNIT, MOST_UNIT_READINGS, MOST_UNIT_WORDS
from grader.answers.unit_names import COUNT, common_words, own_words

Factors = list[tuple[Unit, int]]


class Meanings(NamedTuple):
    """`clear` is false where the words may well not be a unit at all."""

    units: list[Unit]
    clear: bool = False


_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"\b([rc])[. ]+p[. ]+([ms])\b", r"\1p\2"),
        (r"\bk\.?m\.p\.h\b", "kmph"),
        (r"\bh\.p\b", "hp"),
        (r"\bper ?cent\b", "percent"),
        (r"\bhorse power\b", "hp"),
        (r"\b(giga|mega|kilo|centi|milli|micro)[ -](?=[a-z]{3})", r"\1"),
        (r"\bk[ .](?=[nwj]\b|pa\b|g\b|ohm)", "k"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:c|celsius|centigrade)\b", " degC"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:f|fahrenheit)\b", " degF"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:k|kelvin)\b", " kelvin"),
        (r"^° ?deg(?:ree)?s?\b", "°"),
        (r"\bper\b", "/"),
        (r"\b(?:square |sq[. ]*)(?!u)([a-z]+)", r"\1^2"),
        (r"\b(?:cubic |cu[. ]+|cu(?=m\b))([a-z]+)", r"\1^3"),
        (r"[ .](?:squared?|sq)\b", "^2"),
        (r" cubed?\b", "^3"),
        (r"\*\*", "^"),
        (r"\^ ?[({](-?\d)[)}]", r"^\1"),
        (r" x ", " "),
        (r"^1 ?/", "/"),
        (r"^(?-i:m)pa[ .*·-]?s$", "cP"),
        (r"^kg(?= ?/ ?[cm]m\^?2$)", "kgf"),
        (r"\bkg[ .-](?:f|force|wt)\b", "kgf"),
        (r"^([^/]*)/ ?\(([^()/]*)/([^()/]*)\)$", r"\1 \3/\2"),
        (r"/ ?\(([^()/]*)\)$", r"/\1"),
    ]
]
_FACTOR = re.compile(r"(?:[ .*·-]{0,3}(/)? ?)(%|°|[^\W\d]+)(?: ?\^ ?([-+]?[1-9])|(-?[1-9]))?\.?(?!\d)")
# Alone, these are as likely to be a multiplier, a symbol or English as a unit.
_DOUBTFUL = {"K", "T", "C", "F", "H", "L", "l", "t", "r", "x", "in", "no", "times", "kilo", "min", "pf", "ma"}
_FIRST_OF_A_PAIR = {"N", "kN", "MN", "kg", "kgf", "kW", "W"}
_SECOND_OF_A_PAIR = {"m", "mm", "cm", "s", "h"}


def unit_meanings(text: str, box: Unit) -> Meanings:
    """Every unit that `text` may be, likeliest first; none if some word in it is unknown."""
    if len(text) > LONGEST_UNIT:
        return Meanings([])
    phrase = text
    for pattern, replacement in _REWRITES:
        phrase = pattern.sub(replacement, phrase)
    words = _words(phrase.strip())
    if not 0 < len(words) <= MOST_UNIT_WORDS:
        return Meanings([])
    options = [list(_word_meanings(word, power, below, box)) for word, power, below in words]
    units = []
    for choice in itertools.islice(itertools.product(*options), MOST_UNIT_READINGS):
        factors = [factor for part, _ in choice for factor in part]
        above = [unit for unit, power in factors if power > 0]
        # A count may be divided or divide (cycles/s, N per bolt), but "N times" is no unit.
        if len(above) < 2 or not any(unit is COUNT for unit in above):
            with suppress(OverflowError):
                units.append(_multiplied(factors))
    clear = all(any(is_clear for _, is_clear in option) for option in options)
    return Meanings(units, bool(units) and clear and phrase not in _DOUBTFUL and _is_one_unit(words))


def _words(phrase: str) -> list[tuple[str, int, bool]]:
    """Each word with its power, and whether it is below the stroke, as all of "kg K" is in J/kg K."""
    words = []
    position, below = 0, False
    while position < len(phrase):
        match = _FACTOR.match(phrase, position)
        if not match or (match[2] in "°%" and (match[3] or match[4])):
            return []
        below = below or bool(match[1])
        words.append((match[2], int(match[3] or match[4] or 1), below))
        position = match.end()
    return words


def _is_one_unit(words: list[tuple[str, int, bool]]) -> bool:
    """False for the likes of "mm min", "N T" or "° N", where a remark may follow the unit."""
    first, *others = words
    return all(
        below or (word not in _DOUBTFUL and word != first[0] and first[0] not in "°%" and word not in "AV")
        for word, _, below in others
    )


def _word_meanings(word: str, power: int, below: bool, box: Unit) -> Iterator[tuple[Factors, bool]]:
    side = -1 if below else 1
    common = common_words()
    whole = own_words(box.name).meanings(word) + common.meanings(word)
    if whole and word in own_words(box.name).exact and len(word) > 1:
        whole = own_words(box.name).meanings(word)
    for unit in whole:
        if unit.name != "N*m" or power == 1:
            yield [(unit, power * side)], len(word) > 1 or word in common.exact
    if whole and not _may_be_two(word.lower(), power):
        return
    # Symbols run together, as in kNm, kgm2 or ms-1. The power belongs to the last.
    for cut in range(1, len(word)):
        for first, second in itertools.product(common.meanings(word[:cut]), common.meanings(word[cut:])):
            if first.dimension != second.dimension and any(second.dimension) and first is not COUNT:
                clear = first.name in _FIRST_OF_A_PAIR and second.name in _SECOND_OF_A_PAIR
                yield [(first, side), (second, power * side)], clear


def _may_be_two(word: str, power: int) -> bool:
    """Whether a known word is also two symbols: Ns, Nm2 and ms-1 are, but mm is never m·m."""
    return word == "ns" or (word == "nm" and power != 1) or (word.endswith("s") and power < 0)


def _multiplied(factors: Factors) -> Unit:
    if len(factors) == 1 and factors[0][1] == 1:
        return factors[0][0]
    name = "*".join(unit.name if power == 1 else f"{unit.name}**{power}" for unit, power in factors)
    return product(name, factors)
