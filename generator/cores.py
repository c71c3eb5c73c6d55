"""Runs tasks in worker processes on this machine, which end whenever the command does."""

import multiprocessing
import os
import signal
import sys
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from threading import Thread
from typing import Any, TypeVar

from joblib import Parallel, delayed, parallel_config

from bank.errors import SplitmarkError

Result = TypeVar("Result")
_WATCH_SECONDS = 0.2


def run_on_cores(
    jobs: int | None, work: Callable[..., Result], tasks: Iterable[tuple[Any, ...]]
) -> Iterator[Result]:
    # joblib remarks on the tasks that are left when a command stops early.
    warnings.filterwarnings("ignore", r"\d+ tasks (have been successfully|which were still)", UserWarning)
    try:
        with (
            _interrupts_held(),
            parallel_config("loky", initializer=_start_worker, initargs=(os.getpid(),)),
        ):
            pool = Parallel(n_jobs=jobs or -1, return_as="generator")
            results = pool(delayed(work)(*task) for task in tasks)
        yield from results
    except BrokenExecutor:
        raise SplitmarkError(
            "A worker was stopped, perhaps for want of memory. Nothing is lost: run the command again, "
            "with --jobs 1 if it happens twice."
        ) from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers started meanwhile inherit the hold, so Ctrl-C cannot reach one that is still starting up."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # now, since starting it lifts the hold
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(command: int) -> None:
    """Ctrl-C is left to the command, which stops its workers itself."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with, args=(command,), daemon=True).start()


def _end_with(command: int) -> None:
    if sys.platform == "win32":
        # There an orphan keeps its parent's id.
        if not (parent := multiprocessing.parent_process()):
            return
        parent.join()
    else:
        while os.getppid() == command:
            time.sleep(_WATCH_SECONDS)
    os._exit(1)
