"""Turns the marks in one file into decisions, without overwriting any that its author had not seen."""

import hashlib
import json
import sqlite3
from dataclasses import dataclass, field
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exam import Exam
from generator.record import read_meta, reading, unpacked
from generator.tables.limits import read_within_limit
from grader.grading.ledger import Decision, decide, read_submission
from grader.grading.marking import by_label
from grader.review.reading import Typed, read_table
from grader.review.stamp import Stamp


@dataclass
class Taken:
    """`saved` counts new decisions. Each of `refused` names its file or cell, which was left as it was."""

    saved: int = 0
    refused: list[SplitmarkError] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def take_marks(exam: Exam, path: Path, examiner: str = "", overrule: bool = False) -> Taken:
    """Saves every cell that is sound. With `overrule`, even those that replace marks given elsewhere."""
    if not path.is_file():
        raise SplitmarkError("There is no such file. Name a review workbook or a table of marks.", str(path))
    read = read_table(exam, read_within_limit(path), str(path))
    taken, decisions = Taken(0, read.refused, read.notes), []
    # Two graders' copies of a workbook share a stamp, so a file is known by where it lies as well.
    origin = hashlib.sha256(json.dumps([str(path.resolve()), str(read.stamp)]).encode()).hexdigest()[:16]
    with reading(exam.folder) as record:
        history = _History(record, read.stamp, _versions_from(record, origin), overrule, taken.notes)
        cancelled = read_meta(record, "cancelled", [])
        for typed in read.typed:
            try:
                decisions += history.decisions_for(typed, examiner)
            except SplitmarkError as error:
                taken.refused.append(error)
    for label in dict.fromkeys(each.label for each in decisions if each.label in cancelled):
        taken.notes.append(f"Question {label} is cancelled, so its marks count only if it is restored.")
    file = path.name.encode(errors="replace").decode()
    taken.saved = decide(exam, decisions, file=file, origin=origin)
    return taken


def _versions_from(record: sqlite3.Connection, origin: str) -> set[int]:
    """The decisions that earlier readings of the same file made."""
    versions: set[int] = set()
    for (text,) in record.execute("SELECT detail FROM log WHERE action = 'review'"):
        if (detail := json.loads(text)).get("origin") == origin:
            versions.update(range(detail["last"] - detail["decisions"] + 1, detail["last"] + 1))
    return versions


@dataclass(frozen=True)
class _History:
    record: sqlite3.Connection
    stamp: Stamp | None
    own: set[int]
    overrule: bool
    notes: list[str]

    def decisions_for(self, typed: Typed, examiner: str) -> list[Decision]:
        """One, or none if the cell says nothing new."""
        query = (
            "SELECT roll, label, marks, comment, examiner, version FROM decisions WHERE roll=? AND label=?"
        )
        made = [
            Decision(*row) for row in self.record.execute(f"{query} ORDER BY 6", (typed.roll, typed.label))
        ]
        present = made[-1] if made else Decision(typed.roll, typed.label, None)
        if _says(present, typed):
            return []
        about = f"Roll number '{typed.roll}', question {typed.label}"
        if not self.overrule and present.version not in self.own:
            mine = [each for each in made if each.version in self.own]
            if mine and _says(mine[-1], typed):
                self.notes.append(
                    f"{typed.place}: Read before, and changed since. {about}: {_told(present)}."
                )
                return []
            if cause := self._unseen(present, typed):
                remedy = "Clear the cell, or add --overrule to take it all the same."
                raise SplitmarkError(f"{about}: {cause}. {remedy}", typed.place)
        if present.marks not in (None, typed.marks):
            self.notes.append(f"{typed.place}: {about}: this replaces an examiner's {present.marks:g}.")
        return [Decision(typed.roll, typed.label, typed.marks, typed.comment, examiner, present.version)]

    def _unseen(self, present: Decision, typed: Typed) -> str:
        """What has happened that whoever filled in the file could not have known."""
        if not self.stamp:
            return "" if present.marks is None else f"{_told(present)} already"
        if present.version > self.stamp.decisions:
            return f"{_told(present)} after this workbook was written"
        query = "SELECT answers FROM replaced_submissions WHERE rowid > ? AND roll = ? ORDER BY rowid LIMIT 1"
        shown = self.record.execute(query, (self.stamp.replaced, typed.roll)).fetchone()
        if shown and (stored := read_submission(self.record, typed.roll)):
            then, now = by_label(unpacked(shown[0])["answers"]), by_label(stored[0].answers)
            if then[typed.label] != now[typed.label]:
                return "a new answer was graded after this workbook was written"
        return ""


def _says(decision: Decision, typed: Typed) -> bool:
    return decision.marks == typed.marks and (typed.marks is None or typed.comment in ("", decision.comment))


def _told(decision: Decision) -> str:
    did = "withdrew the marks" if decision.marks is None else f"gave {decision.marks:g}"
    return f"{decision.examiner or 'an examiner'} {did}"
