"""Runs the real command line with a fault at its n-th step: a statement that changes the record, or a
change to a file in the exam's folder.

It reads orders as JSON lines, and forks for each, so that the libraries are imported only once.
"""

import errno
import importlib
import json
import os
import resource
import signal
import sqlite3
import sys
from pathlib import Path

from splitmark.cli import main

HEAVY = (
    "generator.issuing.generate generator.sheets.writing generator.proofreading grader.grading.grade "
    "grader.regrading.regrade pandas pikepdf weasyprint"
)


def arrange(folder, fault, at, size):
    """Gives the list that will hold the steps taken."""
    steps = []

    def step(name, descriptor=None):
        steps.append(name)
        if len(steps) != at:
            return
        if fault == "full":
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
            return
        if fault == "kill" and descriptor:
            os.ftruncate(descriptor, os.fstat(descriptor).st_size // 2)  # as if caught halfway
        os.kill(os.getpid(), signal.SIGKILL if fault == "kill" else signal.SIGINT)

    def audit(event, arguments):
        is_change = event in ("os.rename", "os.remove") or (event == "open" and arguments[2] & os.O_CREAT)
        if is_change and str(arguments[0]).startswith(folder) and Path(arguments[0]).name != ".lock":
            if fault == "held" and event != "open" and at in (Path(str(each)).name for each in arguments[:2]):
                raise PermissionError(errno.EACCES, "The file is being used by another process")  # as Windows
            step(f"{event} {Path(arguments[0]).name}")

    class Record(sqlite3.Connection):
        def execute(self, statement, *values):
            if not statement.startswith(("SELECT", "PRAGMA")):
                # With no cache, changes reach the file before the commit, as those of a large exam do.
                super().execute("PRAGMA cache_size = 0")
                step(" ".join(statement.split()[:3]))
            return super().execute(statement, *values)

    connect, fsync = sqlite3.connect, os.fsync
    sqlite3.connect = lambda *arguments, **options: connect(*arguments, factory=Record, **options)
    os.fsync = lambda descriptor: (step("fsync", descriptor), fsync(descriptor))
    sys.addaudithook(audit)
    return steps


def serve():
    """Returns only in a child, which then ends as the command line does."""
    for line in sys.stdin:
        order, (errors, errors_in), (told, told_in) = json.loads(line), os.pipe(), os.pipe()
        if not (child := os.fork()):
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            os.dup2(errors_in, 2)
            return order, told_in
        os.close(errors_in)
        os.close(told_in)
        with os.fdopen(errors) as stderr, os.fdopen(told) as steps:
            outcome = {"stderr": stderr.read(), "steps": steps.read().splitlines()}
        print(
            json.dumps({**outcome, "status": os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])}), flush=True
        )
    sys.exit()


if __name__ == "__main__":
    import gc

    for module in HEAVY.split():
        importlib.import_module(module)
    gc.freeze()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    order, told = serve()
    sys.argv[1:] = order.pop("arguments")
    taken = arrange(**order)
    try:
        main()
    finally:
        os.write(told, "\n".join(taken).encode())
