"""Keeps an exam's files of marks in step with decisions, without making a grader wait at each one."""

import logging
import sys
from pathlib import Path
from threading import Lock, Timer

from bank.errors import SplitmarkError
from generator.exam import open_exam
from generator.record import locked, reading

_QUIET_SECONDS = 20


def state_of(folder: Path) -> tuple[object, ...]:
    """It differs once anything in the record does, whichever program changed it."""
    with reading(folder) as record:
        last = record.execute("SELECT rowid, at FROM log ORDER BY rowid DESC LIMIT 1").fetchone()
        return *(last or ()), record.execute("SELECT value FROM meta WHERE key = 'id'").fetchone()


class Upkeep:
    def __init__(self) -> None:
        self._lock = Lock()
        self._timers: dict[Path, Timer] = {}
        self._written: dict[Path, tuple[object, ...]] = {}

    def refresh(self, folder: Path, rewrite: bool = False) -> None:
        """Brings the marks up to date, and takes away any report that they no longer bear out."""
        from grader.grading.results import write_results

        if rewrite or self._written.get(folder) != state_of(folder):
            with locked(folder):
                state = state_of(folder)  # first, so that a decision made during the writing counts as new
                write_results(open_exam(folder))
                self._written[folder] = state

    def refresh_soon(self, folder: Path) -> None:
        """Once the graders pause."""
        with self._lock:
            if earlier := self._timers.get(folder):
                earlier.cancel()
            self._timers[folder] = timer = Timer(_QUIET_SECONDS, self._refresh_or_warn, (folder,))
            timer.daemon = True
            timer.start()

    def finish(self) -> None:
        with self._lock:
            timers, self._timers = self._timers, {}
        for folder, timer in timers.items():
            if not timer.finished.is_set():
                print(f"Writing the marks of {folder.name} before stopping.", file=sys.stderr, flush=True)
            timer.cancel()
            self._refresh_or_warn(folder)

    def _refresh_or_warn(self, folder: Path) -> None:
        try:
            self.refresh(folder)
        except (SplitmarkError, OSError) as error:
            logging.getLogger(__name__).warning("The marks are saved, but their files are old. %s", error)
