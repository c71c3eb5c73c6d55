"""Writes users' text into spreadsheets so that it stays text."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from openpyxl.cell.cell import Cell, MergedCell

_EXCEL_CELL_CHARACTERS = 32_767
_ILLEGAL_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?")


def cell_text(text: str) -> str:
    """The text as a cell can hold it. What XML cannot hold becomes U+FFFD."""
    text = _ILLEGAL_IN_XML.sub("\ufffd", text)
    return text if len(text) <= _EXCEL_CELL_CHARACTERS else text[: _EXCEL_CELL_CHARACTERS - 1] + "…"


def write_text(cell: Cell | MergedCell, text: str) -> None:
    """Puts text in a cell, never as a formula, number or error."""
    text = cell_text(text)
    cell.value = text or None
    if text:
        cell.data_type = "s"
    cell.number_format = "@"  # so that it is still text after someone edits the cell


def csv_text(text: str) -> str:
    """Puts an apostrophe before what a spreadsheet would run as a formula. Plain numbers are left alone."""
    text = _ILLEGAL_IN_XML.sub("\ufffd", text)
    could_run = text.startswith(("\t", "\r")) or text.lstrip().startswith(_FORMULA_STARTS)
    return f"'{text}" if could_run and not _NUMBER.fullmatch(text) else text
