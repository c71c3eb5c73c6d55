"""Reads the marks that a person typed into a review workbook or a plain table."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from bank.errors import SplitmarkError
from generator.exam import Exam
from generator.tables.cells import Cell, Remark, Row, Sheet, address
from generator.tables.reading import read_sheets
from grader.grading.ledger import Decision, check_decision
from grader.review.columns import Columns, Labels, find_columns, looks_like_label
from grader.review.stamp import Stamp, stamp_in
from grader.submissions.rolls import RollMatcher

WITHDRAW = "withdraw"
_NOTHING = ("", "-", "–", "—", "ab", "abs", "absent")
_FRACTIONS = {"": 0.0, "¼": 0.25, "½": 0.5, "¾": 0.75}
_MARKS = re.compile(r"([+-]?(?:\d{1,9}(?:\.\d*|,\d\d?)?|\.\d+))|(\d{0,9}) ?([¼½¾])")


@dataclass(frozen=True)
class Typed:
    """One cell's marks; None withdraws an examiner's."""

    roll: str
    label: str
    marks: float | None
    comment: str
    place: str


@dataclass
class MarksRead:
    stamp: Stamp | None
    typed: list[Typed] = field(default_factory=list)
    refused: list[SplitmarkError] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_marks(text: str) -> float | None:
    """`2.5`, `2,5` or `2½`; None for the word that withdraws an examiner's marks."""
    text = text.strip()
    if text.casefold() == WITHDRAW:
        return None
    if not (found := _MARKS.fullmatch(text)):
        raise SplitmarkError(f"'{text[:40]}' cannot be read as marks. Type a plain number, such as 2.5.")
    if found[3]:
        return int(found[2] or 0) + _FRACTIONS[found[3]]
    return round(float(found[1].replace(",", ".")), 6) + 0.0  # never minus zero


def read_table(exam: Exam, data: bytes, name: str) -> MarksRead:
    """A fault in a cell refuses that cell; a fault in the whole file is raised."""
    sheets = read_sheets(data, name)
    labels, rolls = Labels(exam.plan.places), RollMatcher(exam.names)
    try:
        read = MarksRead(stamp_in(sheets, exam))
        tables = [(sheet, find_columns(sheet, labels, rolls)) for sheet in sheets if sheet.rows]
    except SplitmarkError as error:
        raise SplitmarkError(error.cause, name) from None
    first = next(iter(exam.plan.places))
    headings = f"a column headed 'Roll' and one headed with each question's label, such as '{first}'"
    if not any(columns for _, columns in tables):
        raise SplitmarkError(f"This is not a table of marks. One has {headings}.", name)
    for sheet, columns in tables:
        where = f"{name}, sheet '{sheet.name}'" if sheet.name else name
        if columns:
            _SheetReader(exam, labels, rolls, columns, where, read).read(sheet)
        elif stamp_in([sheet], exam):
            cause = f"Its headings have been changed, so it cannot be read. It needs {headings}."
            read.refused.append(SplitmarkError(cause, where))
        else:
            read.notes.append(f"{where}: Not read, since it lacks {headings}.")
    read.typed = list(_agreed(read))
    return read


@dataclass(frozen=True)
class _SheetReader:
    exam: Exam
    labels: Labels
    rolls: RollMatcher
    columns: Columns
    where: str
    into: MarksRead

    def read(self, sheet: Sheet) -> None:
        header = self.columns.row
        body = [row for row in sheet.rows if row.number != header.number and row.texts != header.texts]
        # Rows above the headings are titles, unless a sort has put students there.
        body = [row for row in body if row.number > header.number or self._rolls_of(row)]
        for column, heading in header.filled():
            is_stray = column not in self.columns.marks and looks_like_label(heading)
            if is_stray and any(row.text(column) for row in body):
                self._refuse(header.cell(column), f"This exam has no question '{heading}'. Mend the heading.")
        for row in body:
            self._read_row(row)

    def _read_row(self, row: Row) -> None:
        marks = self.columns.marks
        filled = [at for at in marks if row.text(at).casefold() not in _NOTHING or at in row.remarks]
        for column in filled:
            try:
                self.into.typed.append(self._typed(row, column))
            except SplitmarkError as error:
                self._refuse(row.cell(column), error.cause)
        for column in self.columns.comments.values() if not filled else ():
            if row.text(column):
                place = f"{self.where}, cell {address(row.number, column)}"
                self.into.notes.append(f"{place}: A comment without marks decides nothing and is not saved.")

    def _typed(self, row: Row, column: int) -> Typed:
        cell, columns = row.cell(column), self.columns
        if cell.remark and cell.remark is not Remark.SCIENTIFIC:
            raise SplitmarkError(f"The cell {cell.remark.value}. Type a plain number, such as 2.5.")
        named = "" if columns.question is None else row.text(columns.question)
        label = columns.marks[column] or self.labels.find(named) or named
        if len(rolls := self._rolls_of(row)) > 1:
            raise SplitmarkError(f"The roll number could be {' or '.join(rolls[:5])}. Type it in full.")
        if not row.text(columns.roll):
            raise SplitmarkError("This row has marks but no roll number. Type one, or clear the row.")
        decision = Decision(rolls[0] if rolls else row.text(columns.roll), label, read_marks(cell.text))
        check_decision(self.exam, decision)
        comments = (row.text(columns.comments[key]) for key in (label, None) if key in columns.comments)
        place = f"{self.where}, cell {cell.address}"
        return Typed(decision.roll, label, decision.marks, next(filter(None, comments), ""), place)

    def _rolls_of(self, row: Row) -> list[str]:
        return self.rolls.matches(row.text(self.columns.roll))

    def _refuse(self, cell: Cell, cause: str) -> None:
        self.into.refused.append(SplitmarkError(cause, f"{self.where}, cell {cell.address}"))


def _agreed(read: MarksRead) -> Iterator[Typed]:
    """Cells for the same question of the same student count as one if they agree; otherwise none does."""
    groups: dict[tuple[str, str], list[Typed]] = defaultdict(list)
    for typed in read.typed:
        groups[typed.roll, typed.label].append(typed)
    for (roll, label), group in groups.items():
        if other := next((each for each in group if each.marks != group[0].marks), None):
            cause = f"Roll number '{roll}' has other marks for question {label} in {other.place}. Clear one."
            read.refused.append(SplitmarkError(cause, group[0].place))
        else:
            comments = dict.fromkeys(each.comment for each in group if each.comment)
            yield replace(group[0], comment=" ".join(comments))
