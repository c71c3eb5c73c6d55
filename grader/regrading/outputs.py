"""Keeps the printed keys and the results in step with the record, wherever a regrade is stopped.

A file is renamed to `*.stale` before the record changes, and that name goes only once the new file is
whole. So a stale file never passes for a current one, and the names say what is left to do.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exam import Exam
from generator.files import write_error, write_whole
from generator.issuing.printing import KEYS, file_of, made_in_batches
from generator.parallel import Progress, Workers
from grader.grading.results import RESULTS

STALE = ".stale"
_RESULT_FILES = ("marks.csv", "marks.xlsx", "boxes.csv")


def _stale(path: Path) -> Path:
    return path.with_name(path.name + STALE)


def result_files(folder: Path) -> list[Path]:
    return [folder / RESULTS / name for name in _RESULT_FILES]


def stale_results(folder: Path) -> list[Path]:
    return [stale for path in result_files(folder) if (stale := _stale(path)).exists()]


def is_unfinished(folder: Path) -> bool:
    return bool(stale_results(folder)) or any((folder / KEYS).glob(f"*.pdf{STALE}"))


@contextmanager
def setting_aside(paths: Iterable[Path]) -> Iterator[None]:
    """Marks these files stale, and puts them back if what follows fails."""
    moved = []
    try:
        for path in filter(Path.exists, paths):
            try:
                path.replace(_stale(path))
            except OSError as error:
                cause = f"{write_error(path, error).cause} The marks are safe, and nothing has changed."
                raise SplitmarkError(cause, str(path)) from None
            moved.append(path)
        yield
    except Exception:  # not an interrupt, which could come just after the record has changed
        for path in moved:
            with suppress(OSError):
                _stale(path).replace(path)
        raise


def reprint_keys(exam: Exam, workers: Workers, progress: Progress) -> int:
    """Every key that is marked stale. A set's key falls to its first student."""
    owners: dict[str, dict[str, str]] = {}
    stale = set((exam.folder / KEYS).glob(f"*.pdf{STALE}"))
    for row in exam.rows() if stale else ():
        if _stale(path := exam.folder / file_of(KEYS, row)) in stale:
            stale.remove(_stale(path))
            owners[row.roll] = {KEYS: file_of(KEYS, row)}
    for keys, _ in made_in_batches(exam, owners, workers, progress):
        for name, key in keys.items():
            write_whole(exam.folder / name, key)
            _stale(exam.folder / name).unlink()
    return len(owners)
