"""What every reader returns: sheets whose cells are text, with a remark where the text needs one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum

from generator.tables import limits

# Spaces of every width, and the invisible marks that come with text pasted from a web page.
_PADDING = " \0\t\r\n\f\v\xa0\u2002\u2003\u2007\u2009\u200b\u200e\u200f\u202a\u202c\u202f\u2060\u3000\ufeff"
_TEXTS_REMEMBERED = 500_000


class Remark(Enum):
    PERCENT = "is a number in percent format"
    SCIENTIFIC = "is a number in scientific format"
    FORMULA = "is a formula with no saved value"
    DATE = "was turned into a date or time by the spreadsheet"
    ERROR = "holds a spreadsheet error"


def address(row: int, column: int) -> str:
    """`B7` for row 7, column 1: rows count from 1 as on screen, columns from 0."""
    return f"{column_letters(column)}{row}"


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    address: str
    remark: Remark | None = None


@dataclass(frozen=True, slots=True)
class Row:
    """A row that holds something. Cells are made on demand, since a class table may have millions."""

    number: int
    texts: tuple[str, ...]
    remarks: Mapping[int, Remark]

    def text(self, column: int) -> str:
        return self.texts[column] if column < len(self.texts) else ""

    def cell(self, column: int) -> Cell:
        return Cell(self.text(column), address(self.number, column), self.remarks.get(column))

    def filled(self) -> list[tuple[int, str]]:
        return [(column, text) for column, text in enumerate(self.texts) if text]


@dataclass(frozen=True)
class Sheet:
    """Empty rows are left out. A CSV file is one sheet with no name; `notes` name any guess made."""

    name: str
    rows: tuple[Row, ...]
    hidden: bool = False
    notes: tuple[str, ...] = ()


@dataclass
class RowCollector:
    """Gathers one file's rows, trims their text and holds the file to the limits."""

    _rows: list[Row] = field(default_factory=list)
    _known_texts: dict[str, str] = field(default_factory=dict)
    _row_count: int = 0
    _cell_count: int = 0

    def add(self, number: int, texts: list[str], remarks: Mapping[int, Remark], repeat: int = 1) -> None:
        trimmed = [text.strip(_PADDING) for text in texts]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if not trimmed:
            return
        check_width(len(trimmed))
        self._row_count += repeat
        self._cell_count += repeat * len(trimmed)
        if self._row_count > limits.MAX_ROWS:
            raise limits.past_limit(limits.MAX_ROWS, "filled rows")
        if self._cell_count > limits.MAX_CELLS:
            raise limits.past_limit(limits.MAX_CELLS, "cells")
        if len(self._known_texts) > _TEXTS_REMEMBERED:
            self._known_texts.clear()
        # Answers recur, and one copy of each halves the memory that a large table takes.
        shared = tuple(map(self._known_texts.setdefault, trimmed, trimmed))
        for offset in range(repeat):
            self._rows.append(Row(number + offset, shared, remarks))

    def take(self) -> tuple[Row, ...]:
        """The rows added since the last call: one sheet's."""
        rows, self._rows = self._rows, []
        return tuple(rows)


def check_width(columns: int) -> None:
    if columns > limits.MAX_COLUMNS:
        raise limits.past_limit(limits.MAX_COLUMNS, "columns", "Delete the columns that are not needed.")
