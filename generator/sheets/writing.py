"""Makes a student's answer workbook, and types into one."""

import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from zipfile import ZipFile

from openpyxl import Workbook, load_workbook

from bank.errors import SplitmarkError, did_you_mean
from generator.sheets import tags
from generator.sheets.layout import AnswerSheet, Box, SheetQuestion
from generator.sheets.page import EQUATION, LABEL, SYMBOL, UNIT, VALUE, Contents, Page
from generator.sheets.reading import read_answer_sheet
from generator.tables.reading import read_sheets
from generator.tables.writing import write_text

_FULL_WIDTH = (LABEL, UNIT)
_ASKED_MARK = "★"
_GAP_POINTS = 10
_EQUATION_POINTS = 28  # two lines
_WRITTEN_POINTS_A_MARK = 30
_LEAST_WRITTEN_POINTS = 90
# Short enough for one line, with nothing that XML must escape.
_PLAIN_DETAIL = re.compile(r"([A-Za-z0-9][A-Za-z0-9 ./()-]{0,50}(?<! ))?")
_ANY_ROLL, _ANY_NAME = "~~roll~~", "~~name~~"


def answer_workbook(sheet: AnswerSheet) -> bytes:
    """A class's workbooks mostly differ only in their owner, so a plain roll and name are put into a copy."""
    if not all(map(_PLAIN_DETAIL.fullmatch, (sheet.roll, sheet.name))):
        return _built(sheet)
    unowned = _built(replace(sheet, roll=_ANY_ROLL, name=_ANY_NAME if sheet.name else ""))
    with ZipFile(io.BytesIO(unowned)) as source, ZipFile(buffer := io.BytesIO(), "w") as copy:
        for member in source.infolist():
            text = source.read(member).decode()
            copy.writestr(member, text.replace(_ANY_ROLL, sheet.roll).replace(_ANY_NAME, sheet.name))
    return buffer.getvalue()


@lru_cache(maxsize=32)
def _built(sheet: AnswerSheet) -> bytes:
    page = Page()
    page.add_row({_FULL_WIDTH: (sheet.exam_title, "Sheet title")}, f"{tags.EXAM}:{sheet.exam_id}")
    page.add_row(_detail("Roll number", sheet.roll), f"{tags.ROLL}:{sheet.roll}")
    if sheet.name:
        page.add_row(_detail("Name", sheet.name))
    for instruction in _instructions([box for question in sheet.questions for box in question.boxes]):
        page.add_row({_FULL_WIDTH: (instruction, "Guide")})
    for question in sheet.questions:
        _add_question(page, question)
    workbook = page.finish()
    workbook.properties.creator = "Splitmark"
    return _saved(workbook)


def fill_workbook(data: bytes, answers: Mapping[str, str]) -> bytes:
    """The workbook with each answer typed into the box of that key."""
    for sheet in read_sheets(data, "workbook.xlsx"):
        if returned := read_answer_sheet(sheet):
            workbook = load_workbook(io.BytesIO(data))
            for key, text in answers.items():
                if key not in returned.boxes:
                    raise SplitmarkError(f"There is no box '{key}'.{did_you_mean(key, returned.boxes)}")
                write_text(workbook[sheet.name][returned.boxes[key].address], text)
            return _saved(workbook)
    raise SplitmarkError("This is not an answer workbook. Use one from the exam's sheets folder.")


def _saved(workbook: Workbook) -> bytes:
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def _detail(label: str, text: str) -> Contents:
    return {LABEL: (label, "Printed"), (SYMBOL, UNIT): (text, "Strong")}


def _instructions(boxes: list[Box]) -> Iterator[str]:
    yield "Type in the yellow boxes only, then save this file and hand it in. It is for your paper only."
    if any(box.kind in ("data", "step") for box in boxes):
        yield "Give each value in the unit shown, or type your own after it. Keep four figures as you work."
    if any(box.has_equation for box in boxes):
        yield "Write equations in the symbols shown, like y = a*b^2/(2*pi). Greek letters may be spelt out."
    if any(box.asked and box.kind == "step" for box in boxes):
        yield f"{_ASKED_MARK} shows what is asked for. Fill in the other steps too: working earns marks."


def _add_question(page: Page, question: SheetQuestion) -> None:
    page.add_row({}, least_height=_GAP_POINTS)
    if question.note:
        page.add_row({_FULL_WIDTH: (question.note, "Strong")})
    marks = f"{question.marks:g} mark{'' if question.marks == 1 else 's'}"
    heading = f"{question.printed_label}   {question.title}"
    page.add_row({(LABEL, VALUE): (heading, "Question"), UNIT: (marks, "Question")}, least_height=22)
    for kind, group in groupby(question.boxes, key=lambda box: box.kind):
        boxes = list(group)
        if kind in ("data", "step"):
            page.add_row(_column_headings(boxes))
        for box in boxes:
            key = f"{question.label}.{box.name}"
            if kind == "written":
                _add_written_box(page, key, box, question.marks)
            else:
                _add_value_box(page, key, box)


def _column_headings(boxes: list[Box]) -> Contents:
    headings = {
        LABEL: "Data from your paper" if boxes[0].kind == "data" else "Working",
        SYMBOL: "Symbol",
        EQUATION: "Equation" if any(box.has_equation for box in boxes) else "",
        VALUE: "Value",
        UNIT: "Unit",
    }
    return {column: (text, "Guide") for column, text in headings.items() if text}


def _add_written_box(page: Page, key: str, box: Box, marks: float) -> None:
    hint = "For a new line press Alt+Enter in Excel, or Ctrl+Enter in LibreOffice."
    page.add_row({_FULL_WIDTH: (f"{box.label.rstrip('.') or 'Your answer'}. {hint}", "Guide")})
    height = max(_LEAST_WRITTEN_POINTS, marks * _WRITTEN_POINTS_A_MARK)
    page.add_row({_FULL_WIDTH: ("", "Written box")}, f"{tags.WRITTEN_BOX}:{key}", height)


def _add_value_box(page: Page, key: str, box: Box) -> None:
    asked = box.asked and box.kind == "step"
    label = box.label[:1].upper() + box.label[1:]
    contents: dict[int | tuple[int, int], tuple[str, str]] = {
        LABEL: (f"{_ASKED_MARK} {label}", "Strong") if asked else (label, "Printed"),
        VALUE: ("", "Asked box" if asked else "Box"),
    }
    if box.symbol:
        contents[SYMBOL] = (box.symbol, "Printed")
    if box.has_equation:
        contents[EQUATION] = ("", "Box")
    if box.choices and not box.unit:
        contents[UNIT] = ("pick from list", "Guide")
    elif box.unit:
        contents[UNIT] = (box.unit, "Printed")
    if box.has_equation:
        page.add_row(contents, f"{tags.STEP_BOXES}:{key}", _EQUATION_POINTS)
    else:
        page.add_row(contents, f"{tags.VALUE_BOX}:{key}")
    if box.choices:
        page.offer_choices(box.choices)
