import io
import random
import zipfile
from datetime import datetime

import pytest

from bank.errors import SplitmarkError
from generator.tables import limits
from generator.tables.cells import Remark
from generator.tables.reading import read_sheets
from tests.generator.sheets.samples import through_libreoffice, xlsx, zipped

TABLE = [("Roll", "Name", "2a.T"), ("007", "Sample, Élève", "1,5 N·m"), ("1E5", "Sample 2", "30°")]
KINDS = [
    (7, "000", "007", None),
    (2, '"F24/ME/"00', "F24/ME/02", None),
    (241234567890, "General", "241234567890", None),
    (0.1 + 0.2, "General", "0.3", None),
    (17.8254, "0.0", "17.8254", None),
    (12, '0 "mm"', "12", None),
    (0.0566, "0.0%", "5.66%", Remark.PERCENT),
    (100000, "0.00E+00", "100000", Remark.SCIENTIFIC),
    (datetime(2026, 2, 1), "d-mmm", "2026-02-01", Remark.DATE),
    (datetime(2026, 2, 1, 9, 30), "yyyy-mm-dd hh:mm", "2026-02-01 09:30:00", Remark.DATE),
    ("  two  spaces\nand a line ", "@", "two  spaces\nand a line", None),
]


def texts(data):
    return [row.texts for row in read_sheets(data, "table")[0].rows]


def first_column(data):
    return [(row.cell(0).text, row.cell(0).remark) for row in read_sheets(data, "table")[0].rows]


def every_kind():
    rows = [[kind[0]] for kind in KINDS] + [["=6*7"], ["=1/0"]]
    return xlsx(rows, {f"A{row}": kind[1] for row, kind in enumerate(KINDS, start=1)})


def with_sheet_xml(xml):
    with zipfile.ZipFile(io.BytesIO(xlsx([]))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {"xl/worksheets/sheet1.xml": xml})


def ods(rows):
    content = (
        f'<office:document-content><table:table table:name="S">{rows}</table:table></office:document-content>'
    )
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(text, rows=1, columns=1):
    return (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell></table:table-row>'
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(("separator", "newline"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")])
def test_any_encoding_and_separator_give_the_same_cells(encoding, separator, newline):
    lines = [separator.join(f'"{text}"' if separator in text else text for text in row) for row in TABLE]
    assert texts(newline.join(lines).encode(encoding)) == TABLE


def test_a_guessed_encoding_is_said():
    assert "Windows-1252" in read_sheets("Roll,Name\n1,Élève".encode("cp1252"), "r.csv")[0].notes[0]


def test_csv_keeps_row_numbers_and_knows_dates_errors_and_guards():
    data = b'sep=;\n\n01-Feb\n#DIV/0!\n\'=1+1\n="007"\n1/2\n"5" bar'
    assert read_sheets(data, "t.csv")[0].rows[0].cell(0).address == "A2"
    assert first_column(data) == [
        ("01-Feb", Remark.DATE),
        ("#DIV/0!", Remark.ERROR),
        *((text, None) for text in ("=1+1", "007", "1/2", "5 bar")),
    ]


@pytest.mark.parametrize("data", [b'Roll,Name\n1,"Open\n2,Two\n', b'Roll,Name\n1,"Open\n2,"Two"\n3,Three'])
def test_a_stray_quotation_mark_cannot_swallow_rows(data):
    with pytest.raises(SplitmarkError, match="opened on line 2"):
        texts(data)


def test_formulas_with_no_saved_value_give_their_text():
    formulas = [("=6*7", Remark.FORMULA), ("=1/0", Remark.FORMULA)]
    assert first_column(every_kind()) == [kind[2:] for kind in KINDS] + formulas


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_every_kind_of_cell_as_libreoffice_saves_it(suffix, tmp_path):
    data = through_libreoffice(every_kind(), suffix, tmp_path)
    assert first_column(data) == [kind[2:] for kind in KINDS] + [("42", None), ("#DIV/0!", Remark.ERROR)]


def test_xlsx_with_prefixes_rich_text_and_no_addresses():
    runs = "<x:r><x:t>ro</x:t></x:r><x:r><x:t>ll</x:t></x:r><x:rPh><x:t>sound</x:t></x:rPh>"
    cells = f'<x:c/><x:c t="inlineStr"><x:is>{runs}</x:is></x:c><x:c t="b"><x:v>1</x:v></x:c>'
    xml = f'<x:worksheet xmlns:x="m"><x:sheetData><x:row>{cells}</x:row></x:sheetData></x:worksheet>'
    assert texts(with_sheet_xml(xml)) == [("", "roll", "TRUE")]


def test_a_far_away_cell_and_empty_repeats_cost_nothing():
    far = with_sheet_xml('<worksheet><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></worksheet>')
    assert [row.cell(16383).address for row in read_sheets(far, "far")[0].rows] == ["XFD1048576"]
    rows = read_sheets(ods(ods_row("", 10**9, 10**9) + ods_row("x", 2, 2)), "far")[0].rows
    assert [(row.number, row.texts) for row in rows] == [(10**9 + 1, ("x", "x")), (10**9 + 2, ("x", "x"))]


REFUSALS = {
    "500,000 filled rows": lambda: ods(ods_row("x", rows=10**9)),
    "16,384 columns": lambda: ods(ods_row("x", columns=10**9)),
    "30,000,000 cells": lambda: ods(ods_row("x", 400_000, 16_000)),
    "100,000 characters": lambda: ods(ods_row('<text:s text:c="9999999999"/>')),
    "characters in one cell": lambda: b"a," + b"x" * 200_000,
    "limit of 16,384": lambda: with_sheet_xml('<w><row><c r="ZZZZZZZZ1"><v>1</v></c></row></w>'),
    "300 times its size": lambda: with_sheet_xml(b" " * 20 * limits.MEGABYTE),
    "document type": lambda: with_sheet_xml('<!DOCTYPE w [<!ENTITY a "aaaa">]><w>&a;</w>'),
    "5,000,000 lines": lambda: b"\n" * 6_000_000,
    "384 columns": lambda: b"," * 50_000,
    "is empty": lambda: b"",
    "a PDF": lambda: b"%PDF-1.7\n",
    "a photo": lambda: b"\xff\xd8\xff\xe0",
    "a web page": lambda: b"<html><table>",
    "another kind of document": lambda: zipped({"[Content_Types].xml": "", "word/document.xml": ""}),
    "password": lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
    "damaged": lambda: xlsx(TABLE)[:2000],
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_refusal_names_the_file_and_the_cause(message):
    with pytest.raises(SplitmarkError, match=f"^sent.xlsx: .*{message}"):
        read_sheets(REFUSALS[message](), "sent.xlsx")


def test_a_file_past_the_size_limit_is_not_loaded(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(SplitmarkError, match="256 MB"):
        limits.read_within_limit(tmp_path / "big.csv")


def test_a_damaged_byte_is_refused_or_harmless():
    data, rng = xlsx(TABLE), random.Random(1)
    for at in rng.sample(range(4, len(data)), 150):
        try:
            read = texts(data[:at] + bytes([data[at] ^ 0x55]) + data[at + 1 :])
        except SplitmarkError:
            continue
        assert read == TABLE
