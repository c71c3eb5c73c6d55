"""When each row of a Forms export was sent."""

import re
from collections.abc import Sequence
from datetime import datetime
from itertools import pairwise

from generator.tables.cells import Row
from generator.tables.headings import squeezed

_HEADINGS = ("completiontime", "timestamp", "submittedat", "submittedon", "submissiontime", "submitted")
_STAMP = re.compile(
    r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ ,T]+(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s*(?:([ap])\.?m)?)?", re.I
)


def sent_times(header: Row, body: Sequence[Row]) -> list[datetime | None]:
    """`03/04/2026` is read whichever way makes more of the column valid, and then more of it in order."""
    columns = {squeezed(text): column for column, text in header.filled()}
    column = next((columns[heading] for heading in _HEADINGS if heading in columns), None)
    if column is None:
        return [None] * len(body)
    readings = [[_parse(row.text(column), day_first) for row in body] for day_first in (True, False)]
    return max(readings, key=_plausibility)


def _plausibility(times: list[datetime | None]) -> tuple[int, int]:
    valid = [time for time in times if time]
    return len(valid), sum(earlier <= later for earlier, later in pairwise(valid))


def _parse(text: str, day_first: bool) -> datetime | None:
    match = _STAMP.match(text)
    if not match:
        return None
    first, second, third, hour, minute, seconds = (int(part or 0) for part in match.groups()[:6])
    if len(match[1]) == 4:
        year, month, day = first, second, third
    else:
        year = third if third > 99 else 2000 + third
        day, month = (first, second) if day_first else (second, first)
    if match[7]:
        hour = hour % 12 + (12 if match[7].lower() == "p" else 0)
    try:
        return datetime(year, month, day, hour, minute, seconds)
    except ValueError:
        return None
