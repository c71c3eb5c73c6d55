import pytest

from bank.errors import SplitmarkError
from generator.sheets.reading import read_answer_sheet
from generator.sheets.writing import answer_workbook, fill_workbook
from generator.tables.reading import read_sheets
from tests.generator.sheets.samples import ANSWERS, BOXES, answer_sheet, opened, saved, through_libreoffice

BLANK = answer_workbook(answer_sheet())
FILLED = fill_workbook(BLANK, ANSWERS)


def read(data):
    return read_answer_sheet(read_sheets(data, "sent")[0])


def typed(data):
    return {key: cell.text for key, cell in read(data).boxes.items() if cell.text}


def test_a_fresh_workbook_names_its_owner_and_has_every_box_blank():
    sheet = read(BLANK)
    assert (sheet.exam_id, sheet.roll, sheet.strays) == ("exam-1", "007", ())
    assert set(sheet.boxes) == {f"{label}.{name}" for label, names in BOXES.items() for name in names}
    assert typed(BLANK) == {}


def test_only_boxes_are_unlocked_and_they_are_text():
    page = opened(BLANK)["Answers"]
    unlocked = [cell for row in page.iter_rows() for cell in row if not cell.protection.locked]
    anchors = {cell.coordinate for cell in unlocked if type(cell).__name__ == "Cell"}
    assert anchors == {cell.address for cell in read(BLANK).boxes.values()}
    assert {page[address].number_format for address in anchors} == {"@"}
    assert page.protection.sheet
    assert not page.protection.password


def test_choices_have_drop_downs_even_when_they_hold_commas():
    workbook, boxes = opened(BLANK), read(BLANK).boxes
    lists = {str(rule.sqref): rule.formula1 for rule in workbook["Answers"].data_validations.dataValidation}
    assert lists[boxes["1.answer"].address] == '"A,B,C"'
    sheet, cells = lists[boxes["2a.effect"].address].split("!")
    assert [row[0].value for row in workbook[sheet][cells]] == ["nose rises, tail dips", "nose dips"]


def test_a_name_or_roll_is_never_a_formula():
    data = answer_workbook(answer_sheet(roll="=1+1", name="=SUM(A1)\x07"))
    assert all(cell.data_type != "f" for row in opened(data)["Answers"].iter_rows() for cell in row)
    assert read(data).roll == "=1+1"


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_answers_survive_libreoffice(suffix, tmp_path):
    data = through_libreoffice(FILLED, suffix, tmp_path)
    assert typed(data) == ANSWERS
    assert (read(data).roll, read(data).strays) == ("007", ())


def test_answers_survive_renaming_and_inserted_rows_and_columns():
    workbook = opened(FILLED)
    page = workbook["Answers"]
    page.merged_cells.ranges.clear()
    page.title = "Mine"
    for index in (16, 5, 1):
        page.insert_rows(index, 2)
    for index in (5, 2, 1):
        page.insert_cols(index)
    page["H20"] = "rough work"
    assert typed(saved(workbook)) == ANSWERS
    assert [(cell.address, cell.text) for cell in read(saved(workbook)).strays] == [("H20", "rough work")]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda page: page.cell(1, 1, "splitmark-sheet:2"), r"format 2.*Upgrade"),
        (lambda page: page.delete_rows(1), "hidden first row or column"),
        (lambda page: page.delete_cols(1), "hidden first row or column"),
        (lambda page: page.delete_cols(5), "column of answer boxes"),
        (lambda page: page.delete_rows(3), "name the exam and the student"),
    ],
)
def test_a_workbook_that_cannot_be_trusted_is_refused(damage, message):
    workbook = opened(FILLED)
    damage(workbook["Answers"])
    with pytest.raises(SplitmarkError, match=message):
        read(saved(workbook))


def test_filling_an_unknown_box_names_the_nearest():
    with pytest.raises(SplitmarkError, match=r"Did you mean '2a\.omega'"):
        fill_workbook(BLANK, {"2a.omga": "1"})
