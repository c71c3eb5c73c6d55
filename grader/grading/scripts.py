"""A student's whole script: the machine's marks, an examiner's, and which questions count."""

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from generator.exam import Exam
from generator.parallel import batches
from generator.plan import Group, Place, Plan
from generator.record import read_meta, reading
from grader.grading.ledger import Decision, read_decisions, read_floors, unpack_results
from grader.marking import Result

_READ_AT_ONCE = 100


@dataclass(frozen=True)
class Score:
    """One question of one script. `result` is None where no answers to it were read."""

    out_of: float
    result: Result | None = None
    decision: Decision | None = None
    floor: float = 0.0
    cancelled: bool = False

    @property
    def by_examiner(self) -> float | None:
        return self.decision.marks if self.decision else None

    @cached_property
    def by_machine(self) -> float:
        return self.result.marks if self.result else 0.0

    @property
    def marks(self) -> float:
        if self.cancelled:
            return self.out_of
        return max(self.by_machine, self.floor) if self.by_examiner is None else self.by_examiner

    @property
    def attempted(self) -> bool:
        return self.by_examiner is not None or bool(self.result and self.result.attempted)

    @property
    def awaits_review(self) -> bool:
        return (
            not self.cancelled and self.by_examiner is None and bool(self.result and self.result.provisional)
        )

    @property
    def note(self) -> str:
        """Why the marks are not simply those of the boxes, if they are not."""
        if self.cancelled:
            return "The question was cancelled, and earns full marks."
        if self.decision and self.by_examiner is not None:
            return f"Marked by {self.decision.examiner or 'an examiner'}. {self.decision.comment}".strip()
        return "Kept from before a regrade." if self.floor > self.by_machine else ""


@dataclass(frozen=True)
class Script:
    """An absent student handed nothing in and has no marks from an examiner. `counted` holds labels."""

    roll: str
    name: str
    source: str
    absent: bool
    scores: Mapping[str, Score]
    counted: frozenset[str]

    @property
    def total(self) -> float:
        return round(sum(self.scores[label].marks for label in self.counted), 6)

    @property
    def status(self) -> str:
        if self.absent:
            return "absent"
        return "provisional" if any(score.awaits_review for score in self.scores.values()) else "final"

    @property
    def surplus(self) -> list[str]:
        """Questions that were answered but do not count, since better ones fill their group."""
        return [
            label for label, score in self.scores.items() if score.attempted and label not in self.counted
        ]


def counted_labels(node: Group | Place, scores: Mapping[str, Score]) -> list[str]:
    """The best that a group allows. Among equals, an attempted one goes first, and then the earlier."""
    if isinstance(node, Place):
        return [node.label]

    def worth(labels: list[str]) -> tuple[float, bool]:
        return sum(scores[label].marks for label in labels), any(scores[label].attempted for label in labels)

    children = [counted_labels(child, scores) for child in node.children]
    best = sorted(children, key=worth, reverse=True)[: node.answer] if node.has_choice else children
    return [label for labels in best for label in labels]


def script_from(plan: Plan, roll: str, name: str, source: str, scores: Mapping[str, Score]) -> Script:
    absent = not source and not any(score.attempted for score in scores.values())
    return Script(
        roll, name, source, absent, scores, frozenset(() if absent else counted_labels(plan.root, scores))
    )


def read_script(record: sqlite3.Connection, exam: Exam, roll: str, cancelled: Collection[str]) -> Script:
    row = record.execute("SELECT source, marks FROM submissions WHERE roll = ?", (roll,)).fetchone()
    results = unpack_results(row[1]) if row else {}
    decisions, floors = read_decisions(record, roll), read_floors(record, roll)
    scores = {
        label: Score(
            place.marks, results.get(label), decisions.get(label), floors.get(label, 0.0), label in cancelled
        )
        for label, place in exam.plan.places.items()
    }
    return script_from(exam.plan, roll, exam.names[roll], row[0] if row else "", scores)


def read_scripts(exam: Exam, rolls: Iterable[str] | None = None) -> Iterator[Script]:
    """Those of `rolls`, or everyone's in the roster's order, absentees included."""
    for batch in batches(exam.names if rolls is None else rolls, _READ_AT_ONCE):
        with reading(exam.folder) as record:
            cancelled = read_meta(record, "cancelled", [])
            scripts = [read_script(record, exam, roll, cancelled) for roll in batch]
        yield from scripts
