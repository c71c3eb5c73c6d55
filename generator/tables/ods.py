"""Reads ods in one pass. A repeat count is checked against the limits before anything is repeated."""

import re
from zipfile import ZipFile

from generator.tables import numbers
from generator.tables.cells import Remark, RowCollector, Sheet, check_width
from generator.tables.limits import check_text_length
from generator.tables.xml_stream import Attributes, stream

_CELLS = ("table:table-cell", "table:covered-table-cell")
_WHITE_SPACE = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_PADDED = re.compile(r"0\d+|[A-Za-z][\w/-]*\d")
_SCIENTIFIC = re.compile(r"-?[\d.,]+E[+-]\d+")


def read_ods(archive: ZipFile) -> tuple[Sheet, ...]:
    reader = _ContentReader()
    stream(archive, "content.xml", reader.start, reader.end, reader.text)
    return tuple(reader.sheets)


class _ContentReader:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._rows = RowCollector()
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._table: Attributes = {}
        self._row_number = 1
        self._row_repeat = 1
        self._texts: list[str] = []
        self._remarks: dict[int, Remark] = {}
        self._column = 0
        self._cell: Attributes = {}
        self._shown = ""
        self._in_paragraph = False
        self._skipped_depth = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._skipped_depth or tag == "office:annotation" or tag.startswith("draw:"):
            self._skipped_depth += 1  # comments and drawings hold paragraphs that are not the cell's
        elif tag in _CELLS:
            self._cell, self._shown = attributes, ""
        elif tag == "text:p":
            self._in_paragraph = True
            self.text("\n" if self._shown else "")
        elif tag in _WHITE_SPACE:
            count = int(attributes.get("text:c", 1))
            check_text_length(count)
            self.text(_WHITE_SPACE[tag] * count)
        elif tag == "table:table-row":
            self._row_repeat = max(1, int(attributes.get("table:number-rows-repeated", 1)))
            self._texts, self._remarks, self._column = [], {}, 0
        elif tag == "table:table":
            self._table, self._row_number = attributes, 1
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._skipped_depth:
            self._shown += text
            check_text_length(len(self._shown))

    def end(self, tag: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif tag == "text:p":
            self._in_paragraph = False
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table:table-row":
            self._rows.add(self._row_number, self._texts, self._remarks, self._row_repeat)
            self._row_number += self._row_repeat
        elif tag == "table:table":
            hidden = self._table.get("table:style-name") in self._hidden_styles
            self.sheets.append(Sheet(self._table.get("table:name", ""), self._rows.take(), hidden))

    def _end_cell(self) -> None:
        first = self._column
        self._column += max(1, int(self._cell.get("table:number-columns-repeated", 1)))
        text, remark = _read_cell(self._cell, self._shown)
        if text:
            check_width(self._column)
            self._texts += [""] * (first - len(self._texts)) + [text] * (self._column - first)
            if remark:
                self._remarks |= dict.fromkeys(range(first, self._column), remark)


def _read_cell(cell: Attributes, shown: str) -> numbers.Shown:
    kind, formula = cell.get("office:value-type"), cell.get("table:formula")
    if cell.get("calcext:value-type") == "error" or (formula and shown.startswith(("#", "Err:"))):
        return shown, Remark.ERROR
    if kind == "percentage":
        return numbers.percent(float(cell["office:value"]))
    if kind in ("float", "currency"):
        text = numbers.plain(float(cell["office:value"]))[0]
        if _SCIENTIFIC.fullmatch(shown):
            return text, Remark.SCIENTIFIC
        return shown if _PADDED.fullmatch(shown) and shown.endswith(text) else text, None
    if kind == "date":
        return cell["office:date-value"].replace("T", " ")[:19].removesuffix(" 00:00:00"), Remark.DATE
    if kind == "time":
        return shown or cell["office:time-value"], Remark.DATE
    if kind == "boolean":
        return cell["office:boolean-value"].upper(), None
    if formula and not kind and not shown and '""' not in formula:
        return "=" + formula.partition("=")[2], Remark.FORMULA
    return shown or cell.get("office:string-value", ""), None
