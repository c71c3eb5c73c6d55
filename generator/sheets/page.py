"""A worksheet being written from the top down: its tags, widths, heights, locks and print set-up."""

import textwrap
from collections.abc import Mapping

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties

from generator.sheets import tags
from generator.sheets.styles import named_styles
from generator.tables.writing import write_text

LABEL, SYMBOL, EQUATION, VALUE, UNIT = range(2, 7)
_WIDTHS = {LABEL: 34, SYMBOL: 11, EQUATION: 32, VALUE: 20, UNIT: 15}
_LINE_POINTS = 13
_PADDING_POINTS = 7
_MAX_ROW_POINTS = 409
_MAX_INLINE_LIST = 255

# Text and style, by column or by the first and last of merged columns.
Contents = Mapping[int | tuple[int, int], tuple[str, str]]


class Page:
    def __init__(self) -> None:
        self.workbook = Workbook()
        self._sheet = self.workbook.worksheets[0]
        self._sheet.title = "Answers"
        self._row = 1
        self._first_box = ""
        self._lists: dict[tuple[str, ...], DataValidation] = {}
        for style in named_styles():
            self.workbook.add_named_style(style)
        for column, tag in enumerate((f"{tags.CORNER}{tags.FORMAT_VERSION}", *tags.COLUMNS), start=1):
            write_text(self._sheet.cell(1, column), tag)
        self._sheet.row_dimensions[1].hidden = True
        self._sheet.column_dimensions["A"].hidden = True
        for column, width in _WIDTHS.items():
            self._sheet.column_dimensions[get_column_letter(column)].width = width

    def add_row(self, contents: Contents, tag: str = tags.PRINTED, least_height: float = 0) -> None:
        self._row += 1
        write_text(self._sheet.cell(self._row, 1), tag)
        lines = 0
        for span, (text, style) in contents.items():
            first, last = span if isinstance(span, tuple) else (span, span)
            is_box = style.lower().endswith("box")
            # A merged box takes its border from every cell in it.
            for column in range(first, (last if is_box else first) + 1):
                self._sheet.cell(self._row, column).style = style
            cell = self._sheet.cell(self._row, first)
            if text:
                write_text(cell, text)
            if last > first:
                self._sheet.merged_cells.add(f"{cell.coordinate}:{get_column_letter(last)}{self._row}")
            if is_box and not self._first_box:
                self._first_box = cell.coordinate
            lines = max(lines, _lines(text, first, last, style))
        line_points = _LINE_POINTS * (1.5 if tag.startswith(tags.EXAM) else 1)
        height = max(least_height, lines * line_points + _PADDING_POINTS)
        self._sheet.row_dimensions[self._row].height = min(height, _MAX_ROW_POINTS)

    def offer_choices(self, choices: tuple[str, ...]) -> None:
        """A drop-down on the last row's value. It does not forbid typing: an answer may be two options."""
        if choices not in self._lists:
            self._lists[choices] = DataValidation(
                "list", formula1=self._list_source(choices), allow_blank=True
            )
            self._sheet.add_data_validation(self._lists[choices])
        self._lists[choices].add(f"{get_column_letter(VALUE)}{self._row}")

    def _list_source(self, choices: tuple[str, ...]) -> str:
        inline = ",".join(choices)
        is_plain = all(choice[:1].isalnum() and not set(choice) & set(',;"') for choice in choices)
        if is_plain and inline.isprintable() and len(inline) <= _MAX_INLINE_LIST:
            return f'"{inline}"'
        if "Choices" not in self.workbook.sheetnames:
            self.workbook.create_sheet("Choices").sheet_state = "hidden"
        column = len(self._lists) + 1
        for row, choice in enumerate(choices, start=1):
            write_text(self.workbook["Choices"].cell(row, column), choice)
        letter = get_column_letter(column)
        return f"Choices!${letter}$1:${letter}${len(choices)}"

    def finish(self) -> Workbook:
        sheet = self._sheet
        sheet.sheet_view.showGridLines = False
        selection = sheet.sheet_view.selection[0]
        selection.activeCell = selection.sqref = self._first_box or "B2"
        sheet.protection.sheet = True
        sheet.protection.formatRows = False  # False allows it: a long answer needs a taller row
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_margins.left = sheet.page_margins.right = 0.5
        sheet.page_margins.top = sheet.page_margins.bottom = 0.6
        return self.workbook


def _lines(text: str, first: int, last: int, style: str) -> int:
    """Spreadsheets do not fit a row to merged cells, so heights are estimated here."""
    characters_a_unit = {"Sheet title": 0.68, "Question": 0.88, "Strong": 0.95, "Guide": 1.15}.get(style, 1)
    width = int((sum(_WIDTHS[column] for column in range(first, last + 1)) - 2) * characters_a_unit)
    return 1 if len(text) <= width else len(textwrap.wrap(text, width))
