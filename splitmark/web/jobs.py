"""Long work, done in the background, one piece at a time since each uses every core."""

import logging
import secrets
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event, Lock, Thread
from typing import Any

from bank.errors import SplitmarkError
from generator.parallel import Progress, Stages

_KEPT = 20
_STOPPING_SECONDS = 30


@dataclass(frozen=True)
class Outcome:
    """`value` is for the screen that started the job."""

    message: str = ""
    warnings: Sequence[str] = ()
    value: Any = None


@dataclass
class Job:
    """`screen` is where its progress and outcome are shown, and `typed` the form that started it."""

    screen: str
    title: str
    typed: Mapping[str, str]
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    stage: str = "Waiting for other work to finish"
    done: int = 0
    total: int = 0
    outcome: Outcome | None = None
    error: str = ""
    announced: bool = False
    stopped: bool = False
    ended: Event = field(default_factory=Event)

    @property
    def running(self) -> bool:
        return not self.ended.is_set()

    def announce(self) -> bool:
        """True only once, since "the reports are ready" may not be so at the next visit."""
        was_announced, self.announced = self.announced, True
        return not was_announced

    def begin_stage(self, name: str) -> Progress:
        self.stage = name
        self._progress(0, 0)
        return self._progress

    def _progress(self, done: int, total: int) -> None:
        if self.stopped:
            raise KeyboardInterrupt  # as on the command line, where every job is made to bear it
        self.done, self.total = done, total


class Jobs:
    def __init__(self) -> None:
        self._lock = Lock()
        self._by_folder: dict[Path, list[Job]] = defaultdict(list)
        self._last: Job | None = None

    def start(self, folder: Path, job: Job, work: Callable[[Stages], Outcome]) -> None:
        """Does nothing if the very same is already under way, as after a second click."""
        with self._lock:
            jobs = self._by_folder[folder]
            if any(each.running and (each.title, each.typed) == (job.title, job.typed) for each in jobs):
                return
            jobs[:] = [*(each for each in jobs[:-_KEPT] if each.running), *jobs[-_KEPT:], job]
            # A daemon, so that one which does not heed `stop` cannot keep the server alive.
            Thread(target=_run, args=(job, work, self._last), daemon=True).start()
            self._last = job

    def stop(self) -> None:
        """Each ends at its next step. Any of them can be run again without loss."""
        with self._lock:
            for job in (job for jobs in self._by_folder.values() for job in jobs):
                job.stopped = True
        if self._last:
            self._last.ended.wait(_STOPPING_SECONDS)

    def running(self, folder: Path) -> Job | None:
        with self._lock:
            return next((job for job in self._by_folder[folder] if job.running), None)

    def latest(self, folder: Path, screen: str) -> Job | None:
        with self._lock:
            return next((job for job in reversed(self._by_folder[folder]) if job.screen == screen), None)


def _run(job: Job, work: Callable[[Stages], Outcome], earlier: Job | None) -> None:
    if earlier:
        earlier.ended.wait()
    try:
        job.begin_stage("Starting")
        job.outcome = work(job.begin_stage)
    except KeyboardInterrupt:
        job.error = "It was stopped."
    except SplitmarkError as error:
        job.error = str(error)
    except OSError as error:
        job.error = f"{f'{error.filename}: ' if error.filename else ''}{error.strerror or error}."
    except Exception:
        logging.getLogger(__name__).exception("%s failed", job.title)
        job.error = "This is a fault in Splitmark. The details are in the window where it was started."
    finally:
        job.ended.set()
