"""What is expected back, and what was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from generator.tables.cells import Cell, Remark


@dataclass(frozen=True)
class Expected:
    """`boxes` maps a question's label to the rest of its keys: `omega`, `omega.equ`, `answer`."""

    exam_id: str
    rolls: tuple[str, ...]
    boxes: Mapping[str, frozenset[str]]
    choice_keys: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Submission:
    """`doubts` says, by key, why a person must look. A doubted key need not be among the `answers`.

    `room` holds the keys that its files had a place for, filled or not.
    """

    roll: str
    source: str
    answers: Mapping[str, str]
    doubts: Mapping[str, str]
    kind: Literal["workbook", "table"]
    room: frozenset[str] = field(default=frozenset(), compare=False, repr=False)


@dataclass(frozen=True)
class Notice:
    source: str
    kind: Literal["refused", "repeat", "note"]
    message: str


@dataclass(frozen=True)
class Intake:
    submissions: tuple[Submission, ...]
    notices: tuple[Notice, ...]


@dataclass(frozen=True)
class Candidate:
    """A submission before repeats are settled. `keys` are the boxes it had room for; `table` its sheet."""

    submission: Submission
    sent: datetime
    keys: frozenset[str]
    table: str = ""


def doubt_about(cell: Cell) -> str:
    """Why a person must look at this cell, or nothing."""
    if cell.remark in (Remark.DATE, Remark.ERROR):
        return f"Cell {cell.address} {cell.remark.value}: '{cell.text}'."
    return ""
