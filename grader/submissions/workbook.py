"""Reads a student's own answer workbook."""

from collections.abc import Iterator
from datetime import datetime

from bank.errors import SplitmarkError
from generator.sheets.reading import ReturnedSheet
from grader.submissions.model import Candidate, Notice, Submission, doubt_about
from grader.submissions.rolls import RollMatcher

_STRAYS_NAMED = 5


def read_workbook(
    sheet: ReturnedSheet,
    source: str,
    modified: datetime,
    exam_id: str,
    keys: frozenset[str],
    rolls: RollMatcher,
) -> Iterator[Candidate | Notice]:
    _check_owner(sheet, exam_id, rolls)
    filled = {key: cell for key, cell in sheet.boxes.items() if cell.text}
    if unknown := [key for key in filled if key not in keys]:
        yield Notice(source, "note", f"This exam has no box {', '.join(unknown)}, so that was not read.")
    if sheet.strays:
        named = ", ".join(f"{cell.address} ('{cell.text[:40]}')" for cell in sheet.strays[:_STRAYS_NAMED])
        more = f" and {len(sheet.strays) - _STRAYS_NAMED} more" if sheet.strays[_STRAYS_NAMED:] else ""
        yield Notice(source, "note", f"Text outside the boxes was not marked: {named}{more}.")
    answers = {key: cell.text for key, cell in filled.items() if key in keys}
    doubts = {key: doubt for key in answers if (doubt := doubt_about(filled[key]))}
    yield Candidate(Submission(sheet.roll, source, answers, doubts, "workbook"), modified, keys)


def _check_owner(sheet: ReturnedSheet, exam_id: str, rolls: RollMatcher) -> None:
    if sheet.exam_id != exam_id:
        raise SplitmarkError(
            f"This workbook, of roll number '{sheet.roll}', is from another exam. Ask for the right one."
        )
    if rolls.matches(sheet.roll) != [sheet.roll]:
        raise SplitmarkError(
            f"Roll number '{sheet.roll}' is not on this exam's roster. Check the exam folder."
        )
    # A borrowed workbook must not displace its owner's.
    claimed = rolls.matches(sheet.shown_roll)
    if claimed and sheet.roll not in claimed:
        raise SplitmarkError(
            f"This workbook was issued to '{sheet.roll}', but its roll number was changed to "
            f"'{sheet.shown_roll}'. Copy the answers into that student's own workbook."
        )
