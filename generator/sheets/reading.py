"""Finds the boxes of an answer workbook, by their tags, in a sheet that came back."""

from collections.abc import Mapping
from dataclasses import dataclass

from bank.errors import SplitmarkError
from generator.sheets import tags
from generator.sheets.layout import EQUATION_SUFFIX
from generator.tables.cells import Cell, Row, Sheet

_COPY_ANSWERS = "Copy the answers into a fresh copy of the student's workbook."


@dataclass(frozen=True)
class ReturnedSheet:
    """`boxes` has every box by key, blank or not; `strays` is whatever was typed outside them."""

    exam_id: str
    roll: str
    shown_roll: str
    boxes: Mapping[str, Cell]
    strays: tuple[Cell, ...]


def read_answer_sheet(sheet: Sheet) -> ReturnedSheet | None:
    """None if this is not an answer workbook's sheet."""
    found = _tag_row(sheet)
    if not found:
        return None
    tag_row, tag_column = found
    columns = {text: column for column, text in reversed(tag_row.filled()) if text in tags.COLUMNS}
    if not {tags.LABEL, tags.EQUATION, tags.VALUE} <= columns.keys():
        raise SplitmarkError(f"A column of answer boxes was deleted. {_COPY_ANSWERS}")
    label, equation, value = columns[tags.LABEL], columns[tags.EQUATION], columns[tags.VALUE]
    known_columns = {tag_column, *columns.values()}

    identity: dict[str, str] = {}
    shown_roll = ""
    boxes: dict[str, Cell] = {}
    strays: list[Cell] = []
    for row in sheet.rows:
        kind, _, key = row.text(tag_column).partition(":")
        here: dict[str, int] = {}
        if kind in (tags.EXAM, tags.ROLL):
            identity[kind] = key
            if kind == tags.ROLL and tags.SYMBOL in columns:
                shown_roll = row.text(columns[tags.SYMBOL])
        elif kind == tags.WRITTEN_BOX:
            here = {key: label}
        elif kind == tags.VALUE_BOX:
            here = {key: value}
        elif kind == tags.STEP_BOXES:
            here = {key: value, key + EQUATION_SUFFIX: equation}
        for box_key, column in here.items():
            cell, earlier = row.cell(column), boxes.get(box_key)
            if earlier is None or not earlier.text:
                boxes[box_key] = cell
            elif cell.text not in ("", earlier.text):
                strays.append(cell)  # the row was copied, tag and all
        if row is not tag_row:
            expected = known_columns if kind else set()
            if kind == tags.WRITTEN_BOX:
                expected = {tag_column, label}
            elif kind == tags.VALUE_BOX:
                expected = known_columns - {equation}
            strays += [row.cell(column) for column, _ in row.filled() if column not in expected]
    if len(identity) < 2:
        raise SplitmarkError(f"The rows that name the exam and the student were deleted. {_COPY_ANSWERS}")
    return ReturnedSheet(identity[tags.EXAM], identity[tags.ROLL], shown_roll, boxes, tuple(strays))


def _tag_row(sheet: Sheet) -> tuple[Row, int] | None:
    for row in sheet.rows[:50]:
        for column, text in row.filled():
            if text.startswith(tags.CORNER):
                _check_version(text.removeprefix(tags.CORNER))
                return row, column
    for row in sheet.rows[:50]:
        if tags.VALUE in row.texts or tags.PRINTED in row.texts:
            raise SplitmarkError(f"The workbook's hidden first row or column was deleted. {_COPY_ANSWERS}")
    return None


def _check_version(version: str) -> None:
    if version != str(tags.FORMAT_VERSION):
        raise SplitmarkError(
            f"The workbook is in format {version}, and this Splitmark reads up to format "
            f"{tags.FORMAT_VERSION}. Upgrade to a newer Splitmark."
        )
