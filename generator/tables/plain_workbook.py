"""Writes a workbook of plain tables a row at a time, so that a long one needs little memory."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from generator.files import replacing
from generator.tables.writing import cell_text

Row = Sequence[str | float | None]


class Table:
    """A sheet with a fixed heading row. Text is always written as text, never as a formula or a link."""

    def __init__(self, workbook: Any, name: str, widths: Mapping[str, float], fixed_columns: int = 1) -> None:
        self.sheet = workbook.add_worksheet(name)
        self.rows, self._columns = 0, len(widths)
        heading = workbook.add_format({"bold": True, "bg_color": "#E7E6E6", "bottom": 1})
        under_heading = workbook.add_format({"align": "left"})
        for column, (title, width) in enumerate(widths.items()):
            self.sheet.set_column(column, column, width, under_heading)
            self.sheet.write_string(0, column, cell_text(title), heading)
        self.sheet.freeze_panes(1, fixed_columns)
        self.sheet.set_landscape()
        self.sheet.set_paper(9)  # A4
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0)

    def extend(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self.rows += 1
            for column, value in enumerate(row):
                if isinstance(value, str):
                    if value:
                        self.sheet.write_string(self.rows, column, _as_text(value))
                elif value is not None:
                    self.sheet.write_number(self.rows, column, value)

    def add_filter(self) -> None:
        self.sheet.autofilter(0, 0, self.rows, self._columns - 1)


def _as_text(text: str) -> str:
    # XlsxWriter takes a string between these tags for its own rich text, and writes it unescaped.
    return cell_text(text) + (" " if text.endswith("</r>") else "")


@contextmanager
def plain_workbook(path: Path) -> Iterator[Any]:
    """An XlsxWriter workbook, which takes the place of `path` only once it is whole."""
    with replacing(path) as partial, TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        workbook = Workbook(partial, {"constant_memory": True, "tmpdir": scratch, "nan_inf_to_errors": True})
        workbook.use_zip64()
        yield workbook
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
