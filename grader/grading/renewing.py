"""What goes with every rewriting of the results."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bank.errors import SplitmarkError
from generator.record import locked
from grader.reports.freshness import withdraw_stale


@contextmanager
def renewing_results(folder: Path) -> Iterator[None]:
    """Holds the folder, and deletes outdated reports. One that will not go does not hold up the marks."""
    with locked(folder):
        failure = None
        try:
            withdraw_stale(folder)
        except SplitmarkError as error:
            failure = error
        try:
            yield
        except SplitmarkError as error:
            failure = error
        if failure:
            raise SplitmarkError(f"{failure.cause} The marks are safe in the record.", failure.place)
