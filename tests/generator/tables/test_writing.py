import pytest
from openpyxl import Workbook

from generator.tables.writing import csv_text, write_text
from tests.generator.sheets.samples import opened, saved


@pytest.mark.parametrize(
    ("text", "stored"),
    [
        *((text, text) for text in ("=1+1", "#N/A", "007", "<b>", "a\nb")),
        ("bell\x07 \ud800", "bell\ufffd \ufffd"),
        pytest.param("x" * 40_000, "x" * 32_766 + "…", id="overlong"),
    ],
)
def test_text_stays_text_in_a_workbook(text, stored):
    workbook = Workbook()
    write_text(workbook.active["A1"], text)
    cell = opened(saved(workbook)).active["A1"]
    assert (cell.value, cell.data_type) == (stored, "s")


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-1+1", "@SUM(A1)", " =1", "\tx"])
def test_csv_text_guards_what_could_run(text):
    assert csv_text(text) == f"'{text}"


@pytest.mark.parametrize("text", ["", "007", "-1.5", "+2e3", "a=b", "F24/ME/02"])
def test_csv_text_leaves_the_rest(text):
    assert csv_text(text) == text
