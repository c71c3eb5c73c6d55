"""Keeps a report from outliving the marks that it shows.

`results/.reports.json` holds a digest of what each report is made from. It is rewritten only after the
reports that disagree with the record have been deleted, so even after a crash a report matches its entry.
"""

import json
from datetime import datetime
from hashlib import blake2b
from importlib.metadata import version
from pathlib import Path

from generator.exam import Exam, open_exam, read_student
from generator.files import write_error, write_whole
from generator.parallel import batches
from generator.record import locked, read_meta, reading
from grader.grading.ledger import read_decisions, read_floors

CLASS_PDF, CLASS_WORKBOOK = "results/report.pdf", "results/report.xlsx"
FEEDBACK = "results/feedback"
_DIGESTS = "results/.reports.json"
_READ_AT_ONCE = 500


def feedback_file(stem: str) -> str:
    return f"{FEEDBACK}/{stem}.pdf"


def last_changed(exam: Exam) -> str:
    """When the record last changed, as a report prints it."""
    with reading(exam.folder) as record:
        latest = record.execute("SELECT max(at) FROM log").fetchone()[0]
    return f"{datetime.fromisoformat(latest):%Y-%m-%d %H:%M} UTC" if latest else ""


def withdraw_stale(folder: Path) -> int:
    """Deletes the reports that the record no longer bears out, and counts them. Call it when marks change."""
    if not any((folder / name).exists() for name in (CLASS_PDF, CLASS_WORKBOOK, FEEDBACK)):
        return 0
    return reconcile(folder)


def reconcile(folder: Path) -> int:
    """As `withdraw_stale`, and vouches for any report that is written before the marks next change."""
    with locked(folder):
        before, now = _noted(folder), _digests(open_exam(folder))
        stale = [folder / name for name in now if before.get(name) != now[name] and (folder / name).exists()]
        errors = []
        for path in stale:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                errors.append(write_error(path, error))
        if errors:
            raise errors[0]
        if now != before:
            write_whole(folder / _DIGESTS, json.dumps(now).encode())
    return len(stale)


def _noted(folder: Path) -> dict[str, str]:
    try:
        noted = json.loads((folder / _DIGESTS).read_bytes())
    except (OSError, ValueError):
        return {}
    return noted if isinstance(noted, dict) else {}


def _digest(*parts: object) -> str:
    return blake2b(ascii(parts).encode(), digest_size=12).hexdigest()


def _digests(exam: Exam) -> dict[str, str]:
    with reading(exam.folder) as record:
        cancelled = sorted(read_meta(record, "cancelled", []))
    edition = exam.edition
    shared = _digest(version("splitmark"), edition.plan, sorted(edition.frozen.items()), cancelled)
    digests = {}
    for rolls in batches(exam.names, _READ_AT_ONCE):
        with reading(exam.folder) as record:
            for roll in rolls:
                student = read_student(record, roll)
                marks = record.execute("SELECT marks FROM submissions WHERE roll = ?", (roll,)).fetchone()
                own = marks, read_decisions(record, roll), sorted(read_floors(record, roll).items())
                digests[feedback_file(student.stem)] = _digest(shared, student, own)
    return digests | dict.fromkeys((CLASS_PDF, CLASS_WORKBOOK), _digest(digests))
