"""Reads a class table: a row for each student and a column for each box."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

from generator.tables.cells import Row, Sheet
from generator.tables.headings import name_part
from grader.submissions.columns import BoxFinder
from grader.submissions.header import Header, column_notes, find_header
from grader.submissions.model import Candidate, Expected, Notice, Submission, doubt_about
from grader.submissions.rolls import RollMatcher
from grader.submissions.timestamps import sent_times

_ROLLS_NAMED = 10
_ABSENT = re.compile(r"[(\[]?(ab|abs|absent)\.?[)\]]?", re.IGNORECASE)


def read_class_table(
    sheet: Sheet, source: str, modified: datetime, expected: Expected, finder: BoxFinder, rolls: RollMatcher
) -> Iterator[Candidate | Notice]:
    header = find_header(sheet, finder, rolls)
    heading = header.row.text(header.roll)
    body = [row for row in sheet.rows if row.number > header.row.number and row.text(header.roll) != heading]
    for note in (*sheet.notes, *column_notes(header, body, finder)):
        yield Notice(source, "note", note)
    if not body:
        yield Notice(source, "note", "The table has no rows below its header.")
    keys = frozenset(header.boxes.values()).union(*header.unclear.values())
    mended = []
    for row, sent in zip(body, sent_times(header.row, body), strict=True):
        place = f"{source}, row {row.number}"
        typed = row.text(header.roll)
        answers, doubts = _read_boxes(row, header)
        if not typed:
            if answers or doubts:
                yield Notice(place, "refused", "The row has answers but no roll number. Type it in.")
            continue
        matches = rolls.matches(typed)
        if len(matches) != 1:
            yield Notice(place, "refused", _unmatched(row, header, matches))
            continue
        roll = matches[0]
        if roll != typed:
            mended.append(f"'{typed}' in row {row.number} as '{roll}'")
        if _is_marked_absent(row, header, answers):
            lone_key = next(iter(answers)) if len(answers) == 1 else ""
            if lone_key not in expected.choice_keys or answers[lone_key].upper() != "AB":
                yield Notice(place, "note", f"Roll number '{roll}' is marked absent.")
                continue
            doubts[lone_key] = "'AB' could mean options A and B, or that the student was absent."
        yield Candidate(Submission(roll, place, answers, doubts, "table"), sent or modified, keys, source)
    if mended:
        more = f", and {len(mended) - _ROLLS_NAMED:,} more" if mended[_ROLLS_NAMED:] else ""
        named = ", ".join(mended[:_ROLLS_NAMED])
        yield Notice(source, "note", f"Roll numbers were matched to the roster: {named}{more}.")


def _read_boxes(row: Row, header: Header) -> tuple[dict[str, str], dict[str, str]]:
    texts, width = row.texts, len(row.texts)
    answers = {key: texts[column] for column, key in header.boxes.items() if column < width and texts[column]}
    doubts = {
        header.boxes[column]: doubt
        for column in row.remarks
        if column in header.boxes and (doubt := doubt_about(row.cell(column)))
    }
    repeated = defaultdict(list)
    for column, keys in header.unclear.items():
        cell = row.cell(column)
        if cell.text and len(keys) == 1:
            repeated[keys[0]].append(cell)
        elif cell.text:
            doubt = (
                f"Cell {cell.address} holds '{cell.text}', under a heading that could be {' or '.join(keys)}."
            )
            doubts |= {key: doubt for key in keys if key not in answers}
    for key, cells in repeated.items():
        answers[key] = cells[0].text
        if len({cell.text for cell in cells}) > 1:
            held = " and ".join(f"'{cell.text}' in {cell.address}" for cell in cells)
            doubts[key] = f"The table has more than one column for this box, with {held}."
        elif doubt := doubt_about(cells[0]):
            doubts[key] = doubt
    return answers, doubts


def _is_marked_absent(row: Row, header: Header, answers: dict[str, str]) -> bool:
    if answers:
        return all(_ABSENT.fullmatch(text) for text in answers.values())
    return any(
        _ABSENT.fullmatch(text) and column != header.roll and not name_part(header.row.text(column))
        for column, text in row.filled()
    )


def _unmatched(row: Row, header: Header, matches: list[str]) -> str:
    cell = row.cell(header.roll)
    if matches:
        options = " or ".join(f"'{roll}'" for roll in matches[:4]) + (" or others" if matches[4:] else "")
        return f"Roll number '{cell.text}' could be {options}. Format the column as Text and type it in full."
    if doubt := doubt_about(cell):
        return f"{doubt} Format the column as Text and type the roll number again."
    return f"Roll number '{cell.text[:80]}' is not on this exam's roster. Correct it and grade again."
