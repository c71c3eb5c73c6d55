"""The whole of `splitmark review`."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exam import Exam, open_exam
from generator.files import write_whole
from generator.parallel import Stages, no_stages
from generator.record import changing, locked, read_meta, reading, write_meta
from grader.grading.results import RESULTS, Tally, write_results
from grader.review.taking import Taken, take_marks
from grader.review.workbook import write_workbook

WORKBOOK = Path(RESULTS, "review.xlsx")
EARLIER_WORKBOOKS = Path(RESULTS, "reviewed")
_AS_WRITTEN = "review_workbook"


@dataclass(frozen=True)
class Reviewed:
    """`tally` is None if the results were not rewritten, and `awaiting` if the workbook was not.

    `kept` is where the workbook that it replaced now lies.
    """

    taken: Taken
    tally: Tally | None = None
    awaiting: dict[str, int] | None = None
    kept: Path | None = None


def read_reviews(
    folder: Path,
    paths: Sequence[Path],
    examiner: str = "",
    overrule: bool = False,
    stages: Stages = no_stages,
) -> Reviewed:
    """Takes in the marks in these files, and rewrites the results. One bad file does not stop the rest."""
    open_exam(folder)  # before the lock, which would otherwise make the folder
    with locked(folder):
        exam, whole, any_read = open_exam(folder), Taken(), False
        for path in paths:
            try:
                taken, any_read = take_marks(exam, path, examiner, overrule), True
            except SplitmarkError as error:
                taken = Taken(refused=[error])
            whole = Taken(whole.saved + taken.saved, whole.refused + taken.refused, whole.notes + taken.notes)
        return Reviewed(whole, write_results(exam, stages) if any_read else None)


def renew_workbook(
    folder: Path, examiner: str = "", overrule: bool = False, stages: Stages = no_stages
) -> Reviewed:
    """Takes in what has been typed in the exam's own workbook, and writes it afresh unless any is refused."""
    open_exam(folder)
    with locked(folder):
        exam, path, done = open_exam(folder), folder / WORKBOOK, Reviewed(Taken())
        if _is_edited(exam, path):
            done = read_reviews(folder, [path], examiner, overrule, stages)
            if done.taken.refused:
                return done
            done = replace(done, kept=_keep_copy(path, folder / EARLIER_WORKBOOKS))
        counts = write_workbook(exam, path, stages("Writing the workbook"))
        with changing(folder) as record:
            write_meta(record, _AS_WRITTEN, _digest(path))
        return replace(done, awaiting=counts)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _is_edited(exam: Exam, path: Path) -> bool:
    with reading(exam.folder) as record:
        return path.exists() and _digest(path) != read_meta(record, _AS_WRITTEN)


def _keep_copy(path: Path, folder: Path) -> Path:
    """A grader may have typed outside the cells that are read, and that must not be lost either."""
    names = (folder / f"review-{number}.xlsx" for number in count(1))
    copy = next(name for name in names if not name.exists() or _digest(name) == _digest(path))
    write_whole(copy, path.read_bytes())
    return copy
