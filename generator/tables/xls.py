"""Reads the binary workbooks of Excel 97 to 2003."""

import io
from typing import Any

import xlrd

from generator.tables import numbers
from generator.tables.cells import Remark, RowCollector, Sheet


def read_xls(data: bytes) -> tuple[Sheet, ...]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    rows = RowCollector()
    sheets = []
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        for row in range(sheet.nrows):
            shown = [_read_cell(book, cell) for cell in sheet.row(row)]
            remarks = {column: remark for column, (_, remark) in enumerate(shown) if remark}
            rows.add(row + 1, [text for text, _ in shown], remarks)
        sheets.append(Sheet(sheet.name, rows.take(), hidden=bool(sheet.visibility)))
        book.unload_sheet(index)
    return tuple(sheets)


def _read_cell(book: Any, cell: Any) -> numbers.Shown:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        format_id = book.xf_list[cell.xf_index].format_key
        declared = book.format_map.get(format_id)
        number_format = (declared and declared.format_str) or numbers.BUILT_IN_FORMATS.get(format_id, "")
        return numbers.shower(number_format, bool(book.datemode))(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A"), Remark.ERROR
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE", None
    return str(cell.value), None
