"""How a command ends when it cannot finish: with one line, and no traceback."""

import gc
import os
import signal
import sys
from collections.abc import Callable
from typing import Any

from bank.errors import SplitmarkError

INTERRUPTED = 130
_STOPPED = "Stopped. Nothing is lost; run the same command again to finish."


class _Interrupts:
    """Remembers Ctrl-C, since a library may turn it into some other error, or swallow it."""

    def __init__(self) -> None:
        self.seen = False
        self._report_unraisable = sys.unraisablehook
        sys.unraisablehook = self._unraisable
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, self._interrupt)

    def _interrupt(self, number: int, frame: object) -> None:
        if self.seen:
            _stop_at_once()
        self.seen = True
        raise KeyboardInterrupt

    def _unraisable(self, unraisable: Any) -> None:
        if isinstance(unraisable.exc_value, KeyboardInterrupt):
            _stop_at_once()
        self._report_unraisable(unraisable)


def _stop_at_once() -> None:
    """As safe as being killed, which every command survives."""
    os.write(2, f"{_STOPPED}\n".encode())
    os._exit(INTERRUPTED)


def run_to_the_end(command: Callable[[], object]) -> None:
    interrupts = _Interrupts()
    try:
        command()
        return
    except SystemExit as ending:
        if ending.code != INTERRUPTED:
            raise
        message, status = _STOPPED, INTERRUPTED
    except BaseException as error:
        if interrupts.seen or isinstance(error, KeyboardInterrupt):
            message, status = _STOPPED, INTERRUPTED
        elif isinstance(error, SplitmarkError | OSError | MemoryError):
            message, status = f"Error: {_explained(error)}", 1
        else:
            raise
        # Half-written archives complain as they are thrown away.
        sys.unraisablehook = lambda unraisable: None
    gc.collect()  # drops the work that was under way, which stops its workers
    signal.signal(signal.SIGINT, lambda number, frame: os._exit(status))
    print(message, file=sys.stderr)
    sys.exit(status)


def _explained(error: Exception) -> str:
    from generator.files import DISK_FULL, is_disk_full

    if isinstance(error, MemoryError):
        return "There is not enough memory. Close other programs and run the command again; nothing is lost."
    if not isinstance(error, OSError):
        return str(error)
    cause = DISK_FULL if is_disk_full(error) else f"{error.strerror or error}."
    return f"{error.filename}: {cause}" if error.filename else cause
