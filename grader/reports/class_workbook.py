"""The class report as a workbook: every row of each table, and charts that the spreadsheet draws itself."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from generator.plan import Plan
from generator.tables.plain_workbook import Row, Table, plain_workbook
from grader.reports import wording
from grader.reports.model import NOT_ENOUGH, TARGETS, Attainment, ClassStatistics, Question
from grader.reports.native_charts import add_charts

_TEXT, _COUNT, _SHARE, _DECIMAL = "", "General", "0%", "0.00"
_LINE_POINTS = 15
# Each heading's width and number format.
Columns = Mapping[str, tuple[int, str]]

_QUESTIONS = {
    "question": (10, _TEXT), "problem": (46, _TEXT), "out of": (8, _COUNT), "optional": (9, _TEXT),
    "set to": (8, _COUNT), "attempted": (11, _COUNT), "awaiting": (10, _COUNT), "mean": (8, _DECIMAL),
    "difficulty": (10, _SHARE), "which is": (16, _TEXT), "discrimination": (15, _DECIMAL),
    "likely from": (11, _DECIMAL), "likely to": (9, _DECIMAL), "rated": (16, _TEXT),
}  # fmt: skip
_STEPS = {
    "question": (10, _TEXT), "problem": (46, _TEXT), "step": (46, _TEXT), "students": (10, _COUNT),
    "fell": (7, _COUNT), "share": (8, _SHARE), "went wrong": (12, _COUNT), "stopped": (9, _COUNT),
    "carried a slip": (14, _COUNT),
}  # fmt: skip
_MISTAKES = {
    "question": (10, _TEXT), "where": (40, _TEXT), "mistake": (80, _TEXT), "students": (10, _COUNT),
    "attempted": (11, _COUNT), "share": (8, _SHARE),
}  # fmt: skip
_ATTAINMENT = {
    "questions": (36, _TEXT), "students": (10, _COUNT), "mean share": (16, _SHARE),
    **{f"reached {target}%": (13, _SHARE) for target in TARGETS}, "compulsory left blank": (21, _COUNT),
}  # fmt: skip


def write_class_workbook(path: Path, plan: Plan, statistics: ClassStatistics, as_of: str) -> None:
    with plain_workbook(path) as workbook:
        _sheet(
            workbook,
            "Summary",
            {"figure": (24, _TEXT), "value": (100, _TEXT)},
            _summary(plan, statistics, as_of),
        )
        charts = workbook.add_worksheet("Charts")
        bands = ((band.label, band.final, band.provisional) for band in statistics.totals.bands)
        _sheet(
            workbook,
            "Scores",
            {"total": (14, _TEXT), "final": (10, _COUNT), "provisional": (12, _COUNT)},
            bands,
        )
        _sheet(workbook, "Questions", _QUESTIONS, _questions(statistics.questions))
        _sheet(workbook, "Steps", _STEPS, _steps(statistics))
        _sheet(workbook, "Mistakes", _MISTAKES, _mistakes(statistics))
        _sheet(workbook, "Outcomes", {"outcome": (18, _TEXT), **_ATTAINMENT}, _attained(statistics.outcomes))
        _sheet(workbook, "Levels", {"level": (18, _TEXT), **_ATTAINMENT}, _attained(statistics.levels))
        _sheet(workbook, "Methods", {"figure": (16, _TEXT), "method": (110, _TEXT)}, wording.METHODS.items())
        add_charts(workbook, charts, statistics)


def _sheet(workbook: Any, name: str, columns: Columns, rows: Iterable[Row]) -> None:
    table = Table(workbook, name, {heading: width for heading, (width, _) in columns.items()})
    widths = [width for width, _ in columns.values()]
    for at, (width, number_format) in enumerate(columns.values()):
        style = {"num_format": number_format} if number_format else {"text_wrap": True}
        table.sheet.set_column(
            at, at, width, workbook.add_format({"valign": "top", "align": "left", **style})
        )
    for row in rows:
        # Not every spreadsheet program makes a row tall enough for wrapped text by itself.
        lines = [
            math.ceil(len(cell) / width)
            for cell, width in zip(row, widths, strict=True)
            if isinstance(cell, str)
        ]
        table.sheet.set_row(table.rows + 1, _LINE_POINTS * max(1, *lines) + 1)
        table.extend([row])


def _rounded(value: float | None) -> float | str:
    return NOT_ENOUGH if value is None else round(value, 2)


def _summary(plan: Plan, statistics: ClassStatistics, as_of: str) -> Iterator[Row]:
    reliability = statistics.reliability
    yield "Exam", " · ".join(filter(None, (plan.title, plan.course, plan.date)))
    yield "Marks as of", as_of
    yield "Full marks", plan.marks
    yield from ((name, _rounded(value)) for name, value in wording.summary(statistics).items())
    yield "Reliability", _rounded(reliability.value)
    yield "What that means", wording.reliability_sentence(reliability)
    yield "Cronbach's alpha", _rounded(reliability.alpha)
    yield "Standard error of a total", _rounded(reliability.error)
    yield from (("Look at", finding) for finding in wording.findings(statistics))


def _questions(questions: Sequence[Question]) -> Iterator[Row]:
    for question in questions:
        for row in (question, *question.versions):
            title = row.title if row is question else f"– {row.title}"
            counts = row.out_of, "yes" if row.optional else "no", row.offered, row.attempted, row.awaiting
            difficulty = row.mean, row.difficulty, wording.difficulty_word(row)
            low, high = row.interval or (None, None)
            discrimination = row.discrimination, low, high, wording.discrimination_word(row)
            yield row.label, title, *counts, *difficulty, *discrimination


def _steps(statistics: ClassStatistics) -> Iterator[Row]:
    for step in statistics.steps:
        fell = step.students, step.fell, step.fell / step.students
        yield step.label, step.title, step.step, *fell, step.wrong, step.stopped, step.carried


def _mistakes(statistics: ClassStatistics) -> Iterator[Row]:
    for each in statistics.mistakes:
        counts = each.students, each.attempted, each.students / each.attempted
        yield each.label, each.where, each.mistake, *counts


def _attained(rows: Sequence[Attainment]) -> Iterator[Row]:
    for row in rows:
        mean = NOT_ENOUGH if row.mean is None else row.mean
        yield (
            row.name,
            ", ".join(row.labels),
            row.students,
            mean,
            *map(row.share_reaching, TARGETS),
            row.skipped,
        )
