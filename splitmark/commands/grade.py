"""`splitmark grade`."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bank.errors import SplitmarkError
from generator.files import seems_open
from splitmark.commands.common import ExamFolder, Jobs, counted, progress_bars, warn

if TYPE_CHECKING:
    from grader.grading.results import Tally
    from grader.submissions import Notice

_ROLLS_NAMED = 20
_HEADINGS = {"refused": "Not graded", "repeat": "Sent again", "note": "Note"}


def grade(
    folder: ExamFolder,
    submissions: Annotated[
        list[Path],
        typer.Argument(metavar="SUBMISSION...", help="Answer workbooks or class tables; folders; zips."),
    ],
    jobs: Jobs = None,
) -> None:
    """Grade the answers that came back, and write the marks."""
    from generator.parallel import Workers
    from grader.grading.grade import grade as grade_exam

    notices: list[Notice] = []
    try:
        with progress_bars() as stages:
            graded = grade_exam(folder, submissions, Workers(jobs), stages, notices.extend)
    finally:  # even if the results cannot be written, since a second run would not repeat them all
        for notice in notices:
            print(f"{_HEADINGS[notice.kind]}: {notice.source}: {notice.message}", file=sys.stderr)
    if not graded.read:
        raise SplitmarkError("No student's answers were found in what was given, so no marks have changed.")
    refused = sum(notice.kind == "refused" for notice in graded.notices)
    left_out = f"; {refused:,} not graded" if refused else ""
    print(f"Read the answers of {counted(graded.read, 'student')}{left_out}.")
    print_tally(folder, graded.tally)


def print_tally(folder: Path, tally: "Tally") -> None:
    if tally.mean is not None:
        print(f"Final: {len(tally.final):,}. Provisional: {len(tally.provisional):,}.", end=" ")
        print(f"Mean total: {tally.mean:.1f}.")
    if tally.absent:
        print(f"Absent ({len(tally.absent):,}): {_some_of(tally.absent)}")
    if tally.provisional:
        print(f"Some answers await a person. Next: splitmark review {folder}")
    print(f"The marks are in {folder / 'results' / 'marks.xlsx'} and marks.csv.")
    for path in filter(seems_open, (folder / "results" / name for name in ("marks.xlsx", "marks.csv"))):
        warn(
            f"{path} seems to be open in Excel or another program, which still shows the old marks. "
            "Close it without saving, and open it again. The marks are safe in the record."
        )


def _some_of(rolls: Sequence[str]) -> str:
    more = f" and {len(rolls) - _ROLLS_NAMED:,} more" if rolls[_ROLLS_NAMED:] else ""
    return ", ".join(rolls[:_ROLLS_NAMED]) + more
