"""Writes results/marks.csv and results/marks.xlsx from the record."""

import csv
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from generator.exam import Exam
from generator.files import replacing
from generator.parallel import Stages, no_stages
from generator.record import reading
from generator.sheets.layout import EQUATION_SUFFIX
from generator.tables.plain_workbook import Row, Table, plain_workbook
from generator.tables.writing import csv_text
from grader.grading.renewing import renewing_results
from grader.grading.scripts import Script, read_scripts

if TYPE_CHECKING:
    from pandas import DataFrame

RESULTS = "results"
# Beyond this a spreadsheet crawls, and soon passes Excel's last row; the boxes then go to a CSV file.
MOST_BOXES_IN_A_SHEET = 500_000
_BOX_COLUMNS = {
    "roll": 12, "question": 10, "box": 16, "typed": 22, "read as": 12, "expected": 12, "unit": 8,
    "verdict": 10, "marks": 8, "out of": 8, "reason": 100,
}  # fmt: skip


@dataclass(frozen=True)
class Tally:
    """Roll numbers by the status of their marks, and the mean total of those present."""

    final: tuple[str, ...]
    provisional: tuple[str, ...]
    absent: tuple[str, ...]
    mean: float | None


def write_results(exam: Exam, stages: Stages = no_stages) -> Tally:
    progress, folder = stages("Writing results"), exam.folder / RESULTS
    widths = {"roll": 14, "name": 28, "total": 8, **dict.fromkeys(exam.plan.places, 6)}
    widths |= {"status": 12, "not counted": 14}
    with (
        renewing_results(exam.folder),
        plain_workbook(folder / "marks.xlsx") as workbook,
        ExitStack() as stack,
    ):
        totals = Table(workbook, "Totals", widths, fixed_columns=3)
        add_boxes = _box_writer(exam, workbook, stack)
        rows = []
        for script in read_scripts(exam):
            rows.append(_total_row(script))
            add_boxes(_box_rows(exam, script))
            progress(len(rows), len(exam.names))
        totals.extend(rows)
        totals.add_filter()
        frame = _frame(rows, list(widths))
        absent = frame[frame["status"] == "absent"]
        Table(workbook, "Absent", {"roll": 14, "name": 28}).extend(
            absent[["roll", "name"]].to_numpy().tolist()
        )
        with replacing(folder / "marks.csv") as partial:
            safe = frame.assign(roll=frame["roll"].map(csv_text), name=frame["name"].map(csv_text))
            safe.to_csv(partial, index=False, float_format="%g", encoding=_encoding_for(exam))
    rolls = [tuple(frame["roll"][frame["status"] == status]) for status in ("final", "provisional", "absent")]
    return Tally(rolls[0], rolls[1], rolls[2], float(frame["total"].mean()) if rolls[0] or rolls[1] else None)


def _encoding_for(exam: Exam) -> str:
    """Excel needs the byte-order mark to show other scripts; without them, it only trips other programs."""
    return "utf-8" if all(f"{roll}{name}".isascii() for roll, name in exam.names.items()) else "utf-8-sig"


def _frame(rows: list[Row], columns: list[str]) -> "DataFrame":
    from pandas import DataFrame

    return DataFrame(rows, columns=columns)


def _total_row(script: Script) -> Row:
    marks = [script.total, *(score.marks for score in script.scores.values())]
    shown = [None if script.absent else float(each) for each in marks]
    return [script.roll, script.name, *shown, script.status, " ".join(script.surplus)]


def _box_writer(exam: Exam, workbook: Any, stack: ExitStack) -> Callable[[Iterable[Row]], None]:
    with reading(exam.folder) as record:
        scripts = record.execute("SELECT count(*) FROM submissions").fetchone()[0]
    problems = [exam.edition.problem(label, place.problems[0]) for label, place in exam.plan.places.items()]
    boxes = scripts * sum(len(problem.given) + 2 * len(problem.steps) + 1 for problem in problems)
    table = Table(workbook, "Boxes", _BOX_COLUMNS, fixed_columns=3)
    stack.callback(table.add_filter)
    if boxes <= MOST_BOXES_IN_A_SHEET:
        return table.extend
    table.extend([["There are too many boxes for a sheet. They are in boxes.csv."]])
    partial = stack.enter_context(replacing(exam.folder / RESULTS / "boxes.csv"))
    writer = csv.writer(stack.enter_context(partial.open("w", encoding="utf-8-sig", newline="")))
    writer.writerow(_BOX_COLUMNS)
    return lambda rows: writer.writerows(
        [csv_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )


def _box_rows(exam: Exam, script: Script) -> Iterator[Row]:
    """A row for each box, and one for a question whose marks are not simply those of its boxes."""
    if script.absent:
        return
    paper = exam.papers[script.roll]
    for label, score in script.scores.items():
        terms = paper.questions[label].problem.terms
        for name, item in score.result.items.items() if score.result else ():
            start, unit = (script.roll, label), terms[name].unit.text if name in terms else ""
            if item.equation_out_of or item.equation_typed:
                verdict = "implied" if item.equation == "blank" and item.equation_marks else item.equation
                shares = round(item.equation_marks, 4), round(item.equation_out_of, 4)
                typed = name + EQUATION_SUFFIX, item.equation_typed, None, None, None
                yield *start, *typed, verdict, *shares, item.equation_reason
            shares = round(item.value_marks, 4), round(item.value_out_of, 4)
            values = item.typed, _shown(item.read), _shown(item.expected), unit
            yield *start, name, *values, item.verdict, *shares, item.reason
        if score.note:
            yield script.roll, label, "(whole question)", *[None] * 5, score.marks, score.out_of, score.note


def _shown(value: float | str | None) -> float | str | None:
    return float(f"{value:.6g}") if isinstance(value, float) else value
