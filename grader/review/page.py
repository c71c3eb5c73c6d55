"""One sheet of the review workbook: its look, and rows tall enough for their text."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from generator.tables.cells import address
from generator.tables.writing import cell_text
from grader.review.reading import WITHDRAW
from grader.review.stamp import Stamp

_INK, _GREY, _BAND, _BOX = "#1F3552", "#595959", "#DCE4EE", "#FFF7CC"
_LINE_POINTS, _PADDING_POINTS = 13, 8
# A spreadsheet's row can be no taller than 409 points.
_MOST_LINES = 30
_HEADING_ROW = 3
_INDENT = 2

# A value and the name of its style.
Content = tuple[str | float | None, str]


def styles_for(workbook: Any) -> dict[str, Any]:
    plain = {"font_name": "Arial", "font_size": 10, "valign": "top"}
    cell = plain | {"text_wrap": True, "border": 1, "border_color": "#BFBFBF"}
    words = cell | {"align": "left", "indent": 1, "num_format": "@"}
    heading = words | {"bold": True, "bg_color": _BAND, "font_color": _INK}
    styles = {
        "title": plain | {"font_size": 14, "bold": True, "font_color": _INK},
        "hint": plain | {"font_color": _GREY},
        "heading": heading,
        "text": words,
        "quiet": words | {"font_color": _GREY},
        "number": cell | {"align": "center", "font_color": _GREY},
        "marks": cell | {"align": "center", "bold": True, "bg_color": _BOX},
        "comment": words | {"bg_color": _BOX},
    }
    return {name: workbook.add_format(style) for name, style in styles.items()}


class Page:
    """A hidden stamp, a title, a hint and the headings; then rows, of which the first cell is the roll."""

    def __init__(self, sheet: Any, styles: Mapping[str, Any], widths: Mapping[str, int]) -> None:
        self._sheet, self._styles, self._headings = sheet, styles, list(widths)
        self._widths = list(widths.values())
        self._row = _HEADING_ROW
        for column, width in enumerate(self._widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.freeze_panes(_HEADING_ROW + 1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(_HEADING_ROW)

    def begin(self, stamp: Stamp, title: str, hint: str) -> None:
        self._sheet.set_row(0, None, None, {"hidden": True})
        self._sheet.set_row(1, 24)
        self._sheet.set_row(2, 20)
        for row, content in enumerate([(str(stamp), "hint"), (title, "title"), (hint, "hint")]):
            self._write(row, 0, content)
        self.add([(heading, "heading") for heading in self._headings])

    def add(self, contents: Sequence[Content]) -> None:
        """Text too long for one row runs on into more, which repeat the roll number so that they sort."""
        parts = [
            list(_parts(value, width - _INDENT)) if isinstance(value, str) else [(value, 1)]
            for (value, _), width in zip(contents, self._widths, strict=True)
        ]
        for number, pieces in enumerate(zip_longest(*parts, fillvalue=(None, 1))):
            self._sheet.set_row(self._row, max(lines for _, lines in pieces) * _LINE_POINTS + _PADDING_POINTS)
            for column, ((value, _), (whole, style)) in enumerate(zip(pieces, contents, strict=True)):
                if number and (not column or style in ("marks", "comment")):
                    value, style = whole, "quiet" if not column else "number"
                self._write(self._row, column, (value, style))
            self._row += 1

    def finish(self, out_of: Mapping[int, float], may_withdraw: bool = False) -> None:
        """`out_of` gives the most marks for each column that takes them."""
        first, last = _HEADING_ROW + 1, self._row - 1
        self._sheet.autofilter(_HEADING_ROW, 0, last, len(self._widths) - 1)
        for column, most in out_of.items():
            rule = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": most}
            if may_withdraw:
                cell = address(first + 1, column)
                allowed = f'=OR({cell}="{WITHDRAW}",AND(ISNUMBER({cell}),{cell}>=0,{cell}<={most!r}))'
                rule = {"validate": "custom", "value": allowed}
            told = {"error_title": "Marks", "error_message": f"Type a number from 0 to {most:g}."}
            self._sheet.data_validation(first, column, last, column, rule | told)
        self._sheet.set_selection(first, min(out_of), first, min(out_of))

    def _write(self, row: int, column: int, content: Content) -> None:
        value, style = content[0], self._styles[content[1]]
        if value is None or value == "":
            self._sheet.write_blank(row, column, None, style)
        elif isinstance(value, str):
            # XlsxWriter takes a string between these tags for its own rich text, and writes it unescaped.
            self._sheet.write_string(row, column, cell_text(value) + " " * value.endswith("</r>"), style)
        else:
            self._sheet.write_number(row, column, value, style)


def _parts(text: str, width: int) -> Iterator[tuple[str, int]]:
    """The text in pieces that each fit a row, with the lines that each will take."""
    if len(text) <= width and "\n" not in text:
        yield text, 1
        return
    # A column is measured in digits. Small letters are narrower; capitals and other scripts are wider.
    broad = sum(each.isupper() or not each.isascii() for each in text) / len(text)
    fits = max(1, int(width / (0.88 + 0.55 * broad)))
    piece, lines = "", 0
    for paragraph in text.splitlines():
        wrapped = textwrap.wrap(paragraph, fits, drop_whitespace=False) or [""]
        # A paragraph that a row can hold is kept whole.
        if len(wrapped) <= _MOST_LINES < lines + len(wrapped):
            yield piece.rstrip(), lines
            piece, lines = "", 0
        for line in wrapped:
            if lines == _MOST_LINES:
                yield piece.rstrip(), lines
                piece, lines = "", 0
            piece, lines = piece + line, lines + 1
        piece += "\n"
    yield piece.rstrip(), lines
