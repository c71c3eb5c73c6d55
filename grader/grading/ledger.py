"""The grader's part of the record: what was handed in, the machine's marks and an examiner's."""

import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from operator import attrgetter

from bank.errors import SplitmarkError
from generator.exam import Exam
from generator.record import changing, now, packed, unpacked, write_log
from grader.marking import Item, Result

# The order is part of the record's format: add to the end only.
_ITEM_FIELDS = (
    "verdict", "reason", "value_marks", "value_out_of", "typed", "read", "expected", "equation",
    "equation_marks", "equation_out_of", "equation_typed", "equation_reason", "follows", "mistake",
    "suggested",
)  # fmt: skip
_fields_of = attrgetter(*_ITEM_FIELDS)


@dataclass(frozen=True)
class HandedIn:
    """One student's boxes by key (`2a.omega`). `fits` gives, by label, the roll whose paper they fit."""

    source: str
    answers: Mapping[str, str]
    doubts: Mapping[str, str] = field(default_factory=dict)
    fits: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Decision:
    """An examiner's marks for one question of one student, which stand in place of the machine's.

    `marks` of None withdraws an earlier decision. `version` is 0 where there has never been one; to
    `decide`, it is the version that the examiner saw.
    """

    roll: str
    label: str
    marks: float | None
    comment: str = ""
    examiner: str = ""
    version: int = 0


class Overtaken(SplitmarkError):
    """Someone else has decided the same question in the meantime."""

    def __init__(self, theirs: Decision) -> None:
        did = "withdrew the marks of" if theirs.marks is None else f"gave {theirs.marks:g} to"
        who = theirs.examiner or "another examiner"
        super().__init__(f"Meanwhile {who} {did} roll number '{theirs.roll}' for question {theirs.label}.")
        self.theirs = theirs


def pack_results(results: Mapping[str, Result]) -> bytes:
    return packed(
        {
            label: [result.out_of, {name: _fields_of(item) for name, item in result.items.items()}]
            for label, result in results.items()
        }
    )


def unpack_results(blob: bytes) -> dict[str, Result]:
    return {
        label: Result(out_of, {name: Item(*fields) for name, fields in items.items()})
        for label, (out_of, items) in unpacked(blob).items()
    }


def read_submission(record: sqlite3.Connection, roll: str) -> tuple[HandedIn, bytes] | None:
    """What the student handed in, and its packed results."""
    row = record.execute("SELECT source, answers, marks FROM submissions WHERE roll = ?", (roll,)).fetchone()
    return (HandedIn(row[0], **unpacked(row[1])), row[2]) if row else None


def write_submission(record: sqlite3.Connection, roll: str, handed_in: HandedIn, results: bytes) -> None:
    """The one that it replaces is kept apart."""
    earlier = "SELECT roll, source, received, answers FROM submissions WHERE roll = ?"
    record.execute(f"INSERT INTO replaced_submissions {earlier}", (roll,))
    boxes = packed({"answers": handed_in.answers, "doubts": handed_in.doubts, "fits": handed_in.fits})
    source = handed_in.source.encode(errors="replace").decode()
    record.execute("REPLACE INTO submissions VALUES (?, ?, ?, ?, ?)", (roll, source, now(), boxes, results))


def read_decisions(record: sqlite3.Connection, roll: str) -> dict[str, Decision]:
    """The latest for each label. Earlier ones stay in the record."""
    query = "SELECT roll, label, marks, comment, examiner, version FROM decisions WHERE roll = ? ORDER BY 6"
    return {row[1]: Decision(*row) for row in record.execute(query, (roll,))}


def read_floors(record: sqlite3.Connection, roll: str) -> dict[str, float]:
    """By label, the marks that a regrade promised not to take away."""
    return dict(record.execute("SELECT label, marks FROM floors WHERE roll = ?", (roll,)).fetchall())


def check_decision(exam: Exam, decision: Decision) -> None:
    if decision.roll not in exam.names:
        raise SplitmarkError(f"Roll number '{decision.roll}' is not on this exam's roster.")
    if decision.label not in exam.plan.places:
        raise SplitmarkError(f"This exam has no question '{decision.label}'.")
    out_of = exam.plan.places[decision.label].marks
    if decision.marks is not None and not 0 <= decision.marks <= out_of:
        raise SplitmarkError(
            f"Question {decision.label} takes 0 to {out_of:g} marks, not {decision.marks:g}."
        )


def decide(exam: Exam, decisions: Iterable[Decision], **logged: str) -> int:
    """Saves all of them or none, and returns how many changed anything. Raises `Overtaken`.

    `logged` goes into the log, with the version of the last one saved.
    """
    saved = 0
    with changing(exam.folder) as record:
        for new in decisions:
            check_decision(exam, new)
            old = read_decisions(record, new.roll).get(new.label, Decision(new.roll, new.label, None))
            if (old.marks, old.comment) == (new.marks, new.comment):
                continue
            if old.version != new.version:
                raise Overtaken(old)
            row = (new.roll, new.label, new.marks, new.comment, new.examiner, now())
            last = record.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?)", row).lastrowid
            saved += 1
        if saved:
            write_log(record, "review", decisions=saved, last=last, **logged)
    return saved
