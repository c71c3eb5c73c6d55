"""Question numbers: `2`, `(a)`, `III`, and the labels that they make."""

from collections.abc import Iterator
from itertools import count
from string import ascii_lowercase

STYLES_BY_DEPTH = ("1", "a", "i")
_ROMAN = {
    "D": 500,
    "CD": 400,
    "C": 100,
    "XC": 90,
    "L": 50,
    "XL": 40,
    "X": 10,
    "IX": 9,
    "V": 5,
    "IV": 4,
    "I": 1,
}


def numerals(style: str) -> Iterator[str]:
    """Counts on from `style`, which is the first numeral: 1, a, A, i or I."""
    spell = {"a": _letters, "i": _roman}.get(style.lower(), str)
    for number in count(1):
        yield spell(number).upper() if style.isupper() else spell(number).lower()


def _letters(number: int) -> str:
    before, last = divmod(number - 1, 26)
    return (_letters(before) if before else "") + ascii_lowercase[last]


def _roman(number: int) -> str:
    text = ""
    for sign, worth in _ROMAN.items():
        times, number = divmod(number, worth)
        text += sign * times
    return text


def printed(numeral: str, depth: int) -> str:
    return f"{numeral}." if depth == 0 or numeral.isdigit() else f"({numeral})"


def label_of(path: tuple[str, ...]) -> str:
    """`2a` and `IIIb`; but `2-1` and `2a-i`, where the parts would otherwise run together."""
    label = ""
    for numeral in path:
        alike = label and (label[-1].isdigit(), label[-1].isupper()) == (numeral.isdigit(), numeral.isupper())
        label += f"-{numeral}" if alike else numeral
    return label
