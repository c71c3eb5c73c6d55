"""The class list: who sits the exam, and the file name that each roll number gets."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from generator.tables.cells import Cell, Remark, Row, Sheet, column_letters
from generator.tables.headings import HEADER_SEARCH_ROWS, RollWording, name_part, roll_wording
from generator.tables.limits import read_within_limit
from generator.tables.reading import read_sheets

MAX_ROLL_CHARACTERS = 200
MAX_STEM_BYTES = 80

_USUAL_ROLL = re.compile(r"(?=\S*\d)\S+")
_CAPTION = re.compile(
    r"# |(total|section|batch|group|page|signature|note|generated|printed)\b", re.IGNORECASE
)
_CONTROL = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f]")
_SHORTENED_NUMBER = re.compile(r"\d(?:[.,]\d+)?E\+\d\d+", re.IGNORECASE)
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\..*)?", re.IGNORECASE)
_RETYPE = "Format the column as Text and type the roll number again."


@dataclass(frozen=True)
class Student:
    roll: str
    name: str


@dataclass(frozen=True)
class Roster:
    """`notes` say how the file was read, for the instructor to check."""

    students: tuple[Student, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class _Columns:
    header: Row | None
    roll: int
    names: tuple[int, ...]


def read_roster(path: Path) -> Roster:
    try:
        data = read_within_limit(path)
    except OSError as error:
        raise SplitmarkError(f"The roster cannot be opened: {error.strerror}.", str(path)) from None
    except SplitmarkError as error:
        raise SplitmarkError(error.cause, str(path)) from None
    return parse_roster(data, path.name)


def parse_roster(data: bytes, file_name: str) -> Roster:
    sheets = [sheet for sheet in read_sheets(data, file_name) if sheet.rows and not sheet.hidden]
    for find_columns in (_headed_columns, _bare_columns):
        for sheet in sheets:
            if columns := find_columns(sheet):
                place = f"{file_name}, sheet '{sheet.name}'" if len(sheets) > 1 else file_name
                students, row_notes = _students(sheet, columns, place)
                unread = [f"Sheet '{other.name}' was not read." for other in sheets if other is not sheet]
                return Roster(students, (_how_read(columns), *sheet.notes, *row_notes, *unread))
    raise SplitmarkError(
        "No column of roll numbers was found. Head one column 'Roll' and, if you like, another 'Name'.",
        file_name,
    )


def _headed_columns(sheet: Sheet) -> _Columns | None:
    candidates = []
    for index, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        wording, roll = max((roll_wording(text), -column) for column, text in row.filled())
        names = _name_columns(row)
        if wording and (names or wording != RollWording.MENTION or len(row.filled()) > 1):
            candidates.append((bool(names), wording, -index, -roll))
    if not candidates:
        return None
    _, _, minus_index, roll = max(candidates)
    header, *below = sheet.rows[-minus_index : -minus_index + 2]
    if below and not below[0].text(roll) and (names := _name_columns(below[0])):
        return _Columns(_joined(header, below[0]), roll, names)
    return _Columns(header, roll, _name_columns(header))


def _joined(upper: Row, lower: Row) -> Row:
    """A header two rows deep, as one row."""
    width = max(len(upper.texts), len(lower.texts))
    return Row(lower.number, tuple(lower.text(column) or upper.text(column) for column in range(width)), {})


def _name_columns(row: Row) -> tuple[int, ...]:
    parts = {name_part(text): column for column, text in reversed(row.filled())}
    if "whole" in parts and ("first" in parts or "last" not in parts):
        return (parts["whole"],)
    return tuple(parts[part] for part in ("whole", "first", "middle", "last") if part in parts)


def _bare_columns(sheet: Sheet) -> _Columns | None:
    """With no header, only a list that can mean one thing is taken: rolls, then perhaps names."""
    first = sheet.rows[0]
    is_roll = _USUAL_ROLL.fullmatch(first.text(0))
    if is_roll and all(len(row.texts) <= 2 for row in sheet.rows) and not re.search(r"^\S*\d", first.text(1)):
        return _Columns(None, 0, (1,) if any(row.text(1) for row in sheet.rows) else ())
    return None


def _how_read(columns: _Columns) -> str:
    header = columns.header

    def named(column: int) -> str:
        return f"column {column_letters(column)}" + (f" ('{header.text(column)}')" if header else "")

    start = f"Header in row {header.number}" if header else "No header"
    names = "names from " + " and ".join(map(named, columns.names)) if columns.names else "no name column"
    return f"{start}; roll numbers from {named(columns.roll)}; {names}."


def _students(sheet: Sheet, columns: _Columns, place: str) -> tuple[tuple[Student, ...], list[str]]:
    rows = [row for row in sheet.rows if not columns.header or row.number > columns.header.number]
    mostly_usual = sum(bool(_USUAL_ROLL.fullmatch(row.text(columns.roll))) for row in rows) >= len(rows) / 2
    students: list[Student] = []
    notes: list[str] = []
    seen: dict[str, str] = {}
    for row in rows:
        cell = row.cell(columns.roll)
        roll = _tidied(cell.text)
        name = _tidied(" ".join(row.text(column) for column in columns.names))
        here = f"{place}, cell {cell.address}"
        if name and not roll:
            raise SplitmarkError(f"'{name}' has no roll number. Type one, or delete the row.", here)
        repeats_header = columns.header and cell.text == columns.header.text(columns.roll)
        is_caption = not name and _is_caption(roll, mostly_usual, bool(columns.names))
        if not roll or repeats_header or is_caption:
            notes.append(f"Row {row.number} was skipped as not a student: '{row.filled()[0][1][:60]}'.")
            continue
        _check_roll(cell, here)
        if roll in seen:
            raise SplitmarkError(
                f"Roll number '{roll}' is also in cell {seen[roll]}. Give each student one row.", here
            )
        if cell.remark is Remark.SCIENTIFIC:
            notes.append(f"Cell {cell.address} {cell.remark.value} and was read as '{roll}'.")
        if columns.names and not name:
            notes.append(f"Roll number '{roll}' in row {row.number} has no name.")
        seen[roll] = cell.address
        students.append(Student(roll, name))
    if not students:
        raise SplitmarkError("The roster lists no students. Add a row for each below the header.", place)
    return tuple(students), notes


def _tidied(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_CONTROL.sub("", text).split()))


def _is_caption(text: str, mostly_usual: bool, expects_name: bool) -> bool:
    """`Section B` or `Total: 60` in the roll column."""
    if _CAPTION.match(text) and not _USUAL_ROLL.fullmatch(text):
        return True
    return mostly_usual and not re.search(r"\d", text) and (expects_name or " " in text)


def _check_roll(cell: Cell, place: str) -> None:
    if cell.remark in (Remark.DATE, Remark.ERROR, Remark.FORMULA, Remark.PERCENT):
        raise SplitmarkError(f"The roll number '{cell.text}' {cell.remark.value}. {_RETYPE}", place)
    if _SHORTENED_NUMBER.fullmatch(cell.text):
        raise SplitmarkError(
            f"A spreadsheet has shortened the roll number to '{cell.text}'. {_RETYPE}", place
        )
    if len(cell.text) > MAX_ROLL_CHARACTERS:
        raise SplitmarkError(
            f"The roll number is past the limit of {MAX_ROLL_CHARACTERS} characters. Check the column.", place
        )


def file_stems(rolls: Sequence[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """A file name, less its suffix, for each roll: safe anywhere, and distinct whatever the letter case."""
    used = {_folded(stem) for stem in taken}
    safe = {roll: _safe_stem(roll) for roll in rolls}
    stems = {}
    # Rolls that are safe as they stand choose first, so that `A/1` never takes the name of `A-1`.
    for roll in sorted(safe, key=lambda roll: safe[roll] != roll):
        stem, attempt = safe[roll], 0
        while _folded(stem) in used:
            attempt += 1
            digest = hashlib.sha256(f"{attempt}:{roll}".encode(errors="replace")).hexdigest()
            stem = f"{safe[roll]}_{digest[:6]}"
        used.add(_folded(stem))
        stems[roll] = stem
    return {roll: stems[roll] for roll in safe}


def _safe_stem(roll: str) -> str:
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" or c in "-_. ()" else "-" for c in roll)
    stem = kept.encode()[:MAX_STEM_BYTES].decode(errors="ignore")
    stem = re.sub(r"\.{2,}", ".", stem).strip(". -") or "roll"
    return f"_{stem}" if _WINDOWS_DEVICE.fullmatch(stem) else stem


def _folded(stem: str) -> str:
    return unicodedata.normalize("NFKC", stem.upper()).casefold()
