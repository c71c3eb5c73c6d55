"""`splitmark review`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import ExamFolder, counted, progress_bars, warn
from splitmark.commands.grade import print_tally


def review(
    folder: ExamFolder,
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE]...", help="Filled review workbooks, or plain tables of marks."),
    ] = None,
    examiner: Annotated[str, typer.Option(metavar="NAME", help="Who gave these marks.")] = "",
    overrule: Annotated[
        bool, typer.Option("--overrule", help="Take the marks even where others have been given since.")
    ] = False,
) -> None:
    """Write a workbook of what awaits a person, and read marks back."""
    from grader.review.review import WORKBOOK, read_reviews, renew_workbook

    with progress_bars() as stages:
        if files:
            done = read_reviews(folder, files, examiner, overrule, stages)
        else:
            done = renew_workbook(folder, examiner, overrule, stages)
    for note in done.taken.notes:
        warn(note)
    for refusal in done.taken.refused:
        print(f"Refused: {refusal}", file=sys.stderr)
    if done.tally:
        print(f"Saved {counted(done.taken.saved, 'new decision')}.")
        print_tally(folder, done.tally)
    if done.taken.refused:
        rest = "Every other mark is saved" if done.tally else "No marks have changed"
        raise SplitmarkError(f"{rest}. Mend or move what was refused, and run this again.")
    if done.kept:
        print(f"The workbook that was filled in is kept as {done.kept}.")
    if done.awaiting:
        each = ", ".join(f"{count:,} to question {label}" for label, count in done.awaiting.items())
        print(f"Answers that await a person: {each}.")
        print(f"Type the marks in {folder / WORKBOOK}, save it, and run this again.")
    elif done.awaiting is not None:
        print(f"No answer awaits a person. {folder / WORKBOOK} takes marks for paper scripts, and overrides.")
