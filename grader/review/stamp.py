"""The hidden line in a review workbook that says which exam it is for, and what its writer had seen."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from bank.errors import SplitmarkError
from generator.exam import Exam
from generator.record import reading
from generator.tables.cells import Sheet

FORMAT_VERSION = 1
_START = "splitmark-review:"


@dataclass(frozen=True)
class Stamp:
    """How many `decisions` had been made, and how many submissions `replaced`, when it was written."""

    exam_id: str
    decisions: int
    replaced: int

    def __str__(self) -> str:
        return f"{_START}{FORMAT_VERSION}:{self.exam_id}:{self.decisions}:{self.replaced}"


def stamp_now(exam: Exam) -> Stamp:
    with reading(exam.folder) as record:
        decisions, replaced = (
            record.execute(f"SELECT coalesce(max(rowid), 0) FROM {table}").fetchone()[0]
            for table in ("decisions", "replaced_submissions")
        )
    return Stamp(exam.edition.exam_id, decisions, replaced)


def stamp_in(sheets: Iterable[Sheet], exam: Exam) -> Stamp | None:
    """The oldest, in case sheets were moved between workbooks. A plain table has none."""
    # Every row is searched, since sorting a whole sheet can move it. Rows with answers are fuller.
    rows = (row for sheet in sheets for row in sheet.rows if sum(map(bool, row.texts)) <= 2)
    texts = {text for row in rows for text in row.texts if re.fullmatch(rf"{_START}\d+:\S+", text)}
    stamps = []
    for text in texts:
        if not (found := re.fullmatch(rf"{_START}{FORMAT_VERSION}:(\w+):(\d{{1,15}}):(\d{{1,15}})", text)):
            raise SplitmarkError("This review workbook is in a newer format. Upgrade Splitmark.")
        if found[1] != exam.edition.exam_id:
            raise SplitmarkError("This is the review workbook of another exam. Name that exam's folder.")
        stamps.append(Stamp(found[1], int(found[2]), int(found[3])))
    return min(stamps, key=lambda stamp: (stamp.decisions, stamp.replaced), default=None)
