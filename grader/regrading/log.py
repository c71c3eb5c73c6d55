"""Reads an exam's log: all that has been generated, graded, decided and regraded."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.record import reading
from grader.grading.ledger import Decision


@dataclass(frozen=True)
class Event:
    """`at` is in UTC, and `detail` is as stored. `decisions` are those that a review saved."""

    at: str
    action: str
    detail: dict[str, Any]
    decisions: tuple[Decision, ...] = ()

    @property
    def summary(self) -> str:
        detail = self.detail
        if self.action == "generate":
            return f"Papers drawn: {detail['students']:,}."
        if self.action == "grade":
            return f"Scripts marked: {len(detail['rolls']):,}."
        if self.action == "review":
            source = f", from {detail['file']}" if "file" in detail else ""
            return f"Decisions saved: {detail['decisions']:,}{source}."
        if self.action == "regrade":
            parts = [*detail["changes"], "Nobody goes down." * detail["no_loss"], detail["note"]]
            return " ".join(filter(None, parts))
        return json.dumps(detail)

    @property
    def lines(self) -> Iterator[str]:
        """Whose marks changed, and how."""
        for roll, (before, after) in self.detail.get("totals", {}).items():
            yield f"{roll}: total {before:g} to {after:g}"
        for each in self.decisions:
            marks = "withdrawn" if each.marks is None else f"{each.marks:g}"
            by, why = f", by {each.examiner}" * bool(each.examiner), f" ({each.comment})" * bool(each.comment)
            yield f"{each.roll}, question {each.label}: {marks}{by}{why}"


def read_log(folder: Path) -> list[Event]:
    """The oldest first."""
    query = "SELECT roll, label, marks, comment, examiner, version FROM decisions"
    query += " WHERE version > ? AND version <= ?"
    events = []
    with reading(folder) as record:
        for at, action, text in record.execute(
            "SELECT at, action, detail FROM log ORDER BY rowid"
        ).fetchall():
            detail = json.loads(text)
            span = (detail["last"] - detail["decisions"], detail["last"]) if "last" in detail else (0, 0)
            events.append(
                Event(at, action, detail, tuple(Decision(*row) for row in record.execute(query, span)))
            )
    return events
