"""One written number: its digit grouping, decimal mark, power of ten and significant figures."""

import re
from typing import NamedTuple

from grader.answers.characters import quoted
from grader.answers.errors import UnreadableAnswer
from grader.answers.limits import LARGEST_EXPONENT


class Number(NamedTuple):
    """`figures` and `last_digit` are zero for an exact value."""

    value: float
    figures: int = 0
    last_digit: float = 0.0


# Digits with any marks between them; `decimal_forms` decides whether the marks make sense.
DIGITS = r"(?:\d++(?:[.,]\d++| \d\d(?= \d\d)| \d{3}(?![\d/]))*+|\.\d++)"
_FORMS = [
    (re.compile(pattern), grouping, point)
    for pattern, grouping, point in [
        (r"\d*\.?\d*", "", "."),
        (r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?", ",", "."),
        (r"[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d*)?", ",", "."),
        (r"\d+,\d+", ".", ","),
        (r"[1-9]\d{0,2}(?:\.\d{3})+,\d+", ".", ","),
        (r"[1-9]\d{0,2}(?:\.\d{3}){2,}", ".", ","),
        (r"(?:[1-9]\d{0,2}(?: \d{3})+|[1-9]\d?(?: \d\d)+ \d{3})(?:[.,]\d*)?", " ", ","),
        (r"\d+\.\d{3}(?: \d{3})+", " ", "."),
    ]
]


def decimal_forms(digits: str) -> list[str]:
    """Each thing that `digits` can mean, ungrouped and with a decimal point, likeliest first."""
    forms = [
        digits.replace(grouping, "").replace(point, ".")
        for pattern, grouping, point in _FORMS
        if pattern.fullmatch(digits)
    ]
    if not forms:
        raise UnreadableAnswer(f"{quoted(digits)} is not one number.")
    return forms


def written_number(decimal: str, exponent: int = 0) -> Number:
    """The number `decimal` times ten to the `exponent`, with the precision that it was written to."""
    check_exponent(exponent)
    whole, _, places = decimal.partition(".")
    figures = len((whole + places).lstrip("+-0")) or 1
    value = float(f"{decimal}e{exponent}" if exponent else decimal)
    return Number(value, figures, 10.0 ** (exponent - len(places)))


def check_exponent(exponent: float) -> None:
    if abs(exponent) > LARGEST_EXPONENT:
        raise UnreadableAnswer(f"A power above {LARGEST_EXPONENT} is too large to read.")
