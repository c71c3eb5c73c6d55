"""The whole of `splitmark regrade`: work everything out first, then change the record in one transaction."""

import math
import pickle
import sqlite3
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from generator.exam import Exam, open_exam
from generator.issuing.printing import KEYS, file_of
from generator.parallel import Progress, Stages, Workers, batches, no_stages
from generator.record import changing, locked, reading, write_log, write_meta
from grader.grading.ledger import read_decisions, read_floors, read_submission
from grader.grading.results import Tally, write_results
from grader.regrading import outputs
from grader.regrading.remarking import Outcome, Stored, regrade_batch
from grader.regrading.request import Preview, Request
from grader.regrading.revising import Revision, revise

_AT_ONCE = 100


@dataclass(frozen=True)
class Regraded:
    """`tally` is None where there are no marks to write yet."""

    preview: Preview
    applied: bool
    keys_printed: int = 0
    tally: Tally | None = None


def preview_regrade(
    folder: Path, request: Request, workers: Workers | None = None, stages: Stages = no_stages
) -> Preview:
    """Changes nothing."""
    exam = open_exam(folder)
    revision = revise(exam, request)
    return _survey(exam, revision, workers or Workers(), stages("Marking"), lambda outcome: None)[0]


def apply_regrade(
    folder: Path,
    request: Request,
    confirm: Callable[[Preview], bool] = lambda preview: True,
    workers: Workers | None = None,
    stages: Stages = no_stages,
) -> Regraded:
    """Nothing changes unless `confirm` agrees. To hold it to a preview shown earlier, compare `state`."""
    open_exam(folder)  # before the lock, which would otherwise make the folder
    workers = workers or Workers()
    with locked(folder), TemporaryFile() as staged:
        exam = open_exam(folder)
        revision = revise(exam, request)
        preview, keys = _survey(
            exam, revision, workers, stages("Marking"), lambda each: pickle.dump(each, staged)
        )
        if not confirm(preview):
            return Regraded(preview, applied=False)
        if preview.alters:
            staged.seek(0)
            with outputs.setting_aside([*outputs.result_files(folder), *keys]), changing(folder) as record:
                _commit(record, revision, staged)
                _log(record, request, preview)
        exam, stale = open_exam(folder), outputs.stale_results(folder)
        tally = write_results(exam, stages) if preview.present or stale else None
        for path in stale:
            path.unlink()
        return Regraded(preview, True, outputs.reprint_keys(exam, workers, stages("Printing keys")), tally)


def _students(exam: Exam) -> Iterator[list[Stored]]:
    for rows in batches(exam.rows(), _AT_ONCE):
        with reading(exam.folder) as record:
            batch = [
                Stored(
                    row,
                    read_submission(record, row.roll),
                    read_decisions(record, row.roll),
                    read_floors(record, row.roll),
                )
                for row in rows
            ]
        yield batch


def _survey(
    exam: Exam, revision: Revision, workers: Workers, progress: Progress, stage: Callable[[Outcome], None]
) -> tuple[Preview, list[Path]]:
    """Hands each student's new rows to `stage`. Also gives the printed keys that would be out of date."""
    with reading(exam.folder) as record:
        state = record.execute("SELECT max(rowid) FROM log WHERE action != 'review'").fetchone()[0]
    alters = revision.new.frozen != revision.old.frozen or revision.cancelled != revision.was_cancelled
    movements, present, findings = [], 0, Counter[tuple[str, str]]()
    keys: dict[Path, None] = {}
    tasks = ((revision, batch) for batch in _students(exam))
    done = workers.run(regrade_batch, tasks, math.ceil(len(exam.names) / _AT_ONCE), worthwhile=15)
    outcomes = (outcome for batch in done for outcome in batch)
    for count, (row, outcome) in enumerate(zip(exam.rows(), outcomes, strict=True), 1):
        if outcome.questions or outcome.marks or outcome.floors:
            stage(outcome)
            alters = True
        if outcome.has_new_key and (key := exam.folder / file_of(KEYS, row)).exists():
            keys[key] = None
        movements += [outcome.movement] if outcome.movement else []
        present += outcome.present
        findings.update(outcome.findings)
        progress(count, len(exam.names))
    found = (f"Question {label}: {what} {count:,} of the class." for (label, what), count in findings.items())
    preview = Preview(
        changes=tuple(revision.changes),
        warnings=(*revision.warnings, *found),
        movements=tuple(movements),
        present=present,
        keys=len(keys),
        alters=alters,
        unfinished=outputs.is_unfinished(exam.folder),
        state=state,
    )
    return preview, list(keys)


def _commit(record: sqlite3.Connection, revision: Revision, staged: IO[bytes]) -> None:
    for seat, frozen in revision.new.frozen.items():
        if revision.replaces(seat):
            number = record.execute("INSERT INTO problems VALUES (NULL, ?)", (frozen,)).lastrowid
            record.execute("UPDATE issued SET revision = ? WHERE label = ? AND problem = ?", (number, *seat))
    write_meta(
        record, "cancelled", [label for label in revision.new.plan.places if label in revision.cancelled]
    )
    for each in _unstaged(staged):
        if each.questions:
            record.execute("UPDATE students SET questions = ? WHERE roll = ?", (each.questions, each.roll))
        if each.marks:
            record.execute("UPDATE submissions SET marks = ? WHERE roll = ?", (each.marks, each.roll))
        floors = [(each.roll, label, marks) for label, marks in each.floors.items()]
        record.executemany("REPLACE INTO floors VALUES (?, ?, ?)", floors)


def _unstaged(staged: IO[bytes]) -> Iterator[Outcome]:
    """The file has no name, and holds only what this process has just put there."""
    with suppress(EOFError):
        while True:
            yield pickle.load(staged)


def _log(record: sqlite3.Connection, request: Request, preview: Preview) -> None:
    totals = {each.roll: [each.before, each.after] for each in (*preview.gains, *preview.losses)}
    write_log(
        record, "regrade", changes=preview.changes, no_loss=request.no_loss, note=request.note, totals=totals
    )
