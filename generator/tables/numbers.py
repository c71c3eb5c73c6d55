"""A stored number as text. Its format is obeyed where it changes the meaning, never to round."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache

from generator.tables.cells import Remark

Shown = tuple[str, Remark | None]

_DATE_FORMAT_IDS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN_FORMATS = {9: "0%", 10: "0%", 11: "0E+0", 48: "0E+0"} | dict.fromkeys(_DATE_FORMAT_IDS, "d")

_LITERAL = r'"[^"]*"|\\.'
_DECORATION = re.compile(rf"{_LITERAL}|[_*].|\[(?![hms]+\])[^\]]*\]|general", re.IGNORECASE)
_PADDED = re.compile(rf"((?:{_LITERAL}|[-/])*)(0+)")
_SECONDS_A_DAY = 86_400


def plain(value: float) -> Shown:
    """Fifteen figures, as spreadsheets keep, so that 0.1 + 0.2 reads 0.3."""
    return f"{value:.15g}", None


def percent(value: float) -> Shown:
    return f"{value * 100:.14g}%", Remark.PERCENT


def moment(value: datetime) -> Shown:
    return value.isoformat(" ", "seconds").removesuffix(" 00:00:00"), Remark.DATE


@lru_cache(maxsize=512)
def shower(number_format: str, from_1904: bool) -> Callable[[float], Shown]:
    """How to turn numbers in this Excel format into text."""
    code = _DECORATION.sub("", number_format).split(";")[0].lower()
    if "%" in code:
        return percent
    if re.search("[dmyhs]", code):
        return lambda value: _date(value, from_1904)
    if re.search("e[+-]", code):
        return lambda value: (plain(value)[0], Remark.SCIENTIFIC)
    if padded := _PADDED.fullmatch(number_format.split(";")[0]):
        prefix, width = re.sub(r'["\\]', "", padded[1]), len(padded[2])
        return lambda value: _padded(value, prefix, width)
    return plain


def _padded(value: float, prefix: str, width: int) -> Shown:
    text = plain(value)[0]
    return prefix + text.zfill(width) if text.isdigit() else text, None


def _date(days: float, from_1904: bool) -> Shown:
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    try:
        value = epoch + timedelta(seconds=round(days * _SECONDS_A_DAY))
    except (OverflowError, ValueError):
        return plain(days)[0], Remark.DATE
    return (value.time().isoformat(), Remark.DATE) if 0 <= days < 1 else moment(value)
