"""The review queue, kept between decisions so that each one does not read every script again."""

from functools import lru_cache
from pathlib import Path
from threading import Lock

from generator.exam import Exam
from generator.record import reading
from grader.grading.scripts import read_scripts
from grader.review.queue import awaiting


class _Queue:
    """The queue of one state of the machine's marks. It catches up with decisions, whoever made them."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._version: int | None = None
        self._waiting: set[tuple[str, str]] = set()

    def now(self, exam: Exam) -> set[tuple[str, str]]:
        with self._lock:
            with reading(exam.folder) as record:
                query = "SELECT version, roll FROM decisions WHERE version > ? ORDER BY 1"
                decided = record.execute(query, (self._version or 0,)).fetchall()
            if self._version is None:
                self._waiting = {(label, roll) for label, rolls in awaiting(exam).items() for roll in rolls}
            else:
                for script in read_scripts(exam, {roll for _, roll in decided}):
                    for label, score in script.scores.items():
                        change = self._waiting.add if score.awaits_review else self._waiting.discard
                        change((label, script.roll))
            self._version = decided[-1][0] if decided else self._version or 0
            return set(self._waiting)


@lru_cache(maxsize=16)
def _queue(folder: Path, exam_id: str, marked: tuple[int, str]) -> _Queue:
    return _Queue()


def waiting_in(exam: Exam) -> dict[str, list[str]]:
    """As `awaiting`."""
    with reading(exam.folder) as record:
        marked = record.execute("SELECT max(rowid), at FROM log WHERE action != 'review'").fetchone()
    waiting = _queue(exam.folder, exam.edition.exam_id, marked).now(exam)
    rolls = {label: [roll for roll in exam.names if (label, roll) in waiting] for label in exam.plan.places}
    return {label: each for label, each in rolls.items() if each}
