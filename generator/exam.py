"""An issued exam, read from its record."""

import sqlite3
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from bank.errors import SplitmarkError
from bank.freezing import thaw
from bank.problem import Problem
from bank.variant import Variant
from generator.paper import Paper
from generator.plan import Plan
from generator.record import packed, read_meta, reading, unpacked

_ROWS_AT_ONCE = 500
_STUDENT_COLUMNS = "roll, name, stem, set_name, volume, questions"
_thawed = lru_cache(maxsize=1024)(thaw)


class StudentRow(NamedTuple):
    """A student as stored. `volume` numbers the print file that holds their paper."""

    roll: str
    name: str
    stem: str
    set_name: str
    volume: int
    questions: bytes


class UnknownRoll(SplitmarkError, KeyError):
    """A `KeyError` too, as a mapping must raise."""


@dataclass(frozen=True)
class Edition:
    """What all the papers share. It holds only plain data, so it can be sent to a worker on any machine.

    `frozen` holds each problem as issued, by label and id.
    """

    exam_id: str
    plan: Plan
    frozen: Mapping[tuple[str, str], str]

    def problem(self, label: str, problem_id: str) -> Problem:
        return _thawed(self.frozen[label, problem_id])

    def paper(self, row: StudentRow) -> Paper:
        questions = {
            label: Variant(self.problem(label, problem_id), given, steps, tuple(order))
            for label, (problem_id, given, steps, order) in unpacked(row.questions).items()
        }
        return Paper(roll=row.roll, name=row.name, stem=row.stem, set_name=row.set_name, questions=questions)


def pack_questions(questions: Mapping[str, Variant]) -> bytes:
    return packed(
        {
            label: [each.problem.id, each.given, each.steps, each.option_order]
            for label, each in questions.items()
        }
    )


def read_edition(record: sqlite3.Connection) -> Edition:
    problems = dict(record.execute("SELECT revision, frozen FROM problems").fetchall())
    issued = record.execute("SELECT label, problem, revision FROM issued")
    frozen = {(label, problem_id): problems[revision] for label, problem_id, revision in issued}
    return Edition(read_meta(record, "id"), Plan.from_data(read_meta(record, "plan")), frozen)


def read_student(record: sqlite3.Connection, roll: str) -> StudentRow:
    row = record.execute(f"SELECT {_STUDENT_COLUMNS} FROM students WHERE roll = ?", (roll,)).fetchone()
    # SQLite would take the number 7 for the roll '7'.
    if row is None or not isinstance(roll, str):
        raise UnknownRoll(f"Roll number {roll!r} is not on this exam's roster.")
    return StudentRow(*row)


class Papers(Mapping[str, Paper]):
    """Each student's paper by roll number, in the roster's order, read when it is wanted."""

    def __init__(self, exam: "Exam") -> None:
        self._exam = exam

    def __getitem__(self, roll: str) -> Paper:
        with reading(self._exam.folder) as record:
            return self._exam.edition.paper(read_student(record, roll))

    def __iter__(self) -> Iterator[str]:
        return iter(self._exam.names)

    def __len__(self) -> int:
        return len(self._exam.names)


@dataclass(frozen=True)
class Exam:
    """It keeps no file open. Open it again after a regrade, or after adding students."""

    folder: Path
    edition: Edition

    def __repr__(self) -> str:
        return f"<Exam {self.plan.title!r} in {self.folder}>"

    @property
    def plan(self) -> Plan:
        return self.edition.plan

    @property
    def papers(self) -> Papers:
        return Papers(self)

    @cached_property
    def names(self) -> dict[str, str]:
        """Each student's name by roll number, in the roster's order."""
        with reading(self.folder) as record:
            return dict(record.execute("SELECT roll, name FROM students ORDER BY position").fetchall())

    def rows(self) -> Iterator[StudentRow]:
        """Every student, read a few at a time, so that the record is never held while the caller works."""
        query = f"SELECT position, {_STUDENT_COLUMNS} FROM students WHERE position > ? ORDER BY 1 LIMIT ?"
        position = 0
        while True:
            with reading(self.folder) as record:
                rows = record.execute(query, (position, _ROWS_AT_ONCE)).fetchall()
            if not rows:
                return
            position = rows[-1][0]
            yield from (StudentRow(*row[1:]) for row in rows)


def open_exam(folder: str | PathLike[str]) -> Exam:
    """The exam that `splitmark generate` issued into this folder."""
    with reading(Path(folder)) as record:
        return Exam(Path(folder), read_edition(record))
