"""Reads xlsx in one pass.

Calamine drops number formats and formulas and fills the grid out to the furthest cell. openpyxl is several
times slower, and must read a file twice to give both a formula and its value.
"""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from zipfile import ZipFile

from generator.tables import numbers
from generator.tables.cells import Remark, RowCollector, Sheet, check_width
from generator.tables.limits import check_text_length
from generator.tables.xml_stream import Attributes, stream

Showers = dict[str, Callable[[float], numbers.Shown]]
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_")
_TRUE = ("1", "true")


def read_xlsx(archive: ZipFile, workbook_part: str) -> tuple[Sheet, ...]:
    folder, name = posixpath.split(workbook_part)
    parts: dict[str, str] = {}
    for _, link in _elements(archive, f"{folder}/_rels/{name}.rels", "Relationship"):
        part = posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
        parts[link["Id"]] = parts[posixpath.basename(link["Type"])] = part
    workbook = _elements(archive, workbook_part, "workbookPr", "sheet")
    from_1904 = any(attributes.get("date1904") in _TRUE for _, attributes in workbook)
    showers = _showers(archive, parts["styles"], from_1904) if "styles" in parts else {}

    reader = _CellReader(showers)
    if parts.get("sharedStrings") in archive.namelist():
        stream(archive, parts["sharedStrings"], reader.start, reader.end, reader.text)
    sheets = []
    for tag, sheet in workbook:
        if tag == "sheet":
            link_id = next(value for key, value in sheet.items() if key.endswith(":id"))
            reader.row_number = 0
            stream(archive, parts.pop(link_id), reader.start, reader.end, reader.text)
            hidden = sheet.get("state", "visible") != "visible"
            sheets.append(Sheet(sheet["name"], reader.rows.take(), hidden))
    return tuple(sheets)


def _elements(archive: ZipFile, part: str, *tags: str) -> list[tuple[str, Attributes]]:
    found = []

    def start(tag: str, attributes: Attributes) -> None:
        if (local := tag.rpartition(":")[2]) in tags:
            found.append((local, attributes))

    stream(archive, part, start)
    return found


def _showers(archive: ZipFile, part: str, from_1904: bool) -> Showers:
    """For each cell style's index, how its numbers are shown."""
    formats = dict(numbers.BUILT_IN_FORMATS)
    showers: Showers = {}
    in_cell_styles = False
    for tag, attributes in _elements(archive, part, "numFmt", "cellStyleXfs", "cellXfs", "xf"):
        format_id = int(attributes.get("numFmtId", 0))
        if tag == "numFmt":
            formats[format_id] = attributes.get("formatCode", "")
        elif tag != "xf":
            in_cell_styles = tag == "cellXfs"
        elif in_cell_styles:
            showers[str(len(showers))] = numbers.shower(formats.get(format_id, ""), from_1904)
    return showers


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
        check_width(column)
    return column - 1


class _CellReader:
    """Handles the shared strings and then each sheet, which spell text alike."""

    def __init__(self, showers: Showers) -> None:
        self.rows = RowCollector()
        self.row_number = 0
        self._showers = showers
        self._strings: list[str] = []
        self._texts: list[str] = []
        self._remarks: dict[int, Remark] = {}
        self._column = -1
        self._cell: Attributes = {}
        self._value = ""
        self._has_value = False
        self._formula: str | None = None
        self._inside = ""
        self._phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c" or tag == "si":
            self._cell, self._value, self._has_value, self._formula = attributes, "", False, None
        elif tag == "v" or tag == "t":
            self._inside, self._has_value = "" if self._phonetic else "value", True
        elif tag == "row":
            self.row_number = int(attributes.get("r", self.row_number + 1))
            self._texts, self._remarks, self._column = [], {}, -1
        elif tag == "f":
            self._inside, self._formula = "formula", ""
        elif tag == "rPh":
            self._phonetic = True
        elif ":" in tag:
            self.start(tag.rpartition(":")[2], attributes)

    def text(self, text: str) -> None:
        if self._inside == "value":
            self._value += text
            check_text_length(len(self._value))
        elif self._inside:
            self._formula = f"{self._formula}{text}"
            check_text_length(len(self._formula))

    def end(self, tag: str) -> None:
        self._inside = ""
        if tag == "c":
            self._end_cell()
        elif tag == "row":
            self.rows.add(self.row_number, self._texts, self._remarks)
            self._texts = []
        elif tag == "si":
            self._strings.append(_unescaped(self._value))
        elif tag == "rPh":
            self._phonetic = False
        elif ":" in tag:
            self.end(tag.rpartition(":")[2])

    def _end_cell(self) -> None:
        reference = self._cell.get("r")
        column = self._column = _column(reference.rstrip("0123456789")) if reference else self._column + 1
        if not self._value and self._formula is None:
            return
        text, remark = self._shown()
        if column != len(self._texts):
            check_width(column + 1)
            self._texts += [""] * (column + 1 - len(self._texts))
            self._texts[column] = text
        else:
            self._texts.append(text)
        if remark:
            self._remarks[column] = remark

    def _shown(self) -> numbers.Shown:
        kind, value = self._cell.get("t", "n"), self._value
        if not value:
            gave_empty_text = kind == "str" and self._has_value
            return ("", None) if gave_empty_text else (f"={self._formula}", Remark.FORMULA)
        if kind == "s":
            return self._strings[int(value)], None
        if kind == "n":
            return self._showers.get(self._cell.get("s", "0"), numbers.plain)(float(value))
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE", None
        if kind == "d":
            return value.replace("T", " ").removesuffix("Z").removesuffix(" 00:00:00"), Remark.DATE
        return _unescaped(value), Remark.ERROR if kind == "e" else None


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
