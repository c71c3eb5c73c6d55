"""Writes the review workbook: a sheet for each question that awaits a person, and one for any marks."""

import re
from collections.abc import Iterator
from itertools import chain, groupby
from pathlib import Path
from typing import Any

from bank.numbers import marks_text
from generator.exam import Exam
from generator.parallel import Progress
from generator.tables.plain_workbook import plain_workbook
from grader.grading.scripts import Script, read_scripts
from grader.marking.result import to_half_marks
from grader.review.page import Content, Page, styles_for
from grader.review.queue import Case, TypedBox, review_queue
from grader.review.reading import WITHDRAW
from grader.review.stamp import Stamp, stamp_now

ALL_STUDENTS = "Paper scripts and overrides"
_GUIDES = {"written": "Rubric, with suggested marks", "numeric": "Working in the key", "choice": "Key"}


def write_workbook(exam: Exam, path: Path, progress: Progress) -> dict[str, int]:
    """Returns, by label, how many answers await a person."""
    stamp = stamp_now(exam)  # first, so that a decision made during the writing counts as unseen
    counts: dict[str, int] = {}
    with plain_workbook(path) as workbook:
        styles, labels = styles_for(workbook), list(exam.plan.places)
        for label, cases in groupby(review_queue(exam), lambda case: case.label):
            sheet = workbook.add_worksheet("Question " + re.sub(r"\W", "-", label)[:22])
            counts[label] = _write_question(exam, sheet, styles, stamp, cases)
            progress(labels.index(label) + 1, len(labels))
        _write_all_students(exam, workbook.add_worksheet(ALL_STUDENTS), styles, stamp)
    return counts


def _roll_width(exam: Exam) -> int:
    return min(30, max(9, 5 + max(map(len, exam.names))))


def _write_question(
    exam: Exam, sheet: Any, styles: dict[str, Any], stamp: Stamp, cases: Iterator[Case]
) -> int:
    first = next(cases)
    place, problem = exam.plan.places[first.label], first.variant.problem
    is_one = len(place.problems) == 1
    widths = {"Roll": _roll_width(exam), "Question": 26, "Student's answer": 52}
    widths |= {_GUIDES[problem.kind] if is_one else "Rubric or working": 48, "So far": 10, "Suggested": 14}
    widths |= {f"Marks for {place.label}\n(out of {place.marks:g})": 16, "Comment": 22}
    page = Page(sheet, styles, widths)
    page.begin(
        stamp,
        f"Question {place.printed_label}" + (f": {problem.title}" if is_one else ""),
        "Type the marks for the whole question in the yellow cell. A blank cell decides nothing, and a "
        "suggestion counts only if you type it in. The student sees your comment.",
    )
    count = 0
    for case in chain([first], cases):
        page.add(_row_of(case))
        count += 1
    page.finish({len(widths) - 2: place.marks})
    return count


def _row_of(case: Case) -> list[Content]:
    suggestion, score = case.suggestion, case.score
    suggested = to_half_marks(suggestion.marks, score.out_of) if suggestion else None
    return [
        (case.roll, "text"),
        (case.question, "quiet"),
        ("\n".join(_answer_lines(case)), "text"),
        ("\n".join(_guide_lines(case)), "text"),
        (score.marks, "number"),
        (suggested, "number"),
        (None, "marks"),
        (None, "comment"),
    ]


def _answer_lines(case: Case) -> Iterator[str]:
    """The boxes to decide come first, so that the eye need not hunt for them."""
    boxes, result = case.boxes, case.score.result
    yield from (_box_text(box) for box in boxes if box.verdict == "review")
    if result and case.variant.problem.kind == "numeric":
        yield f"\nThe other boxes earn {marks_text(sum(item.marks for item in result.items.values()))}:"
    yield from (_box_text(box) for box in boxes if box.verdict != "review")
    yield from [f"\n{case.score.floor:g} marks: {case.score.note}"] if case.score.note else []


def _box_text(box: TypedBox) -> str:
    if not box.title:
        return box.typed
    share = f"{marks_text(box.marks)} of {marks_text(box.out_of)}"
    if box.verdict == "review":
        return f"► {box.title}: {box.typed}  [to decide, worth {marks_text(box.out_of)}]\n{box.reason}"
    reason = "" if box.verdict == "right" else f" {box.reason}"
    return f"{box.title}: {box.typed}  [{box.verdict}, {share}]{reason}"


def _guide_lines(case: Case) -> Iterator[str]:
    """The suggestion follows one side of a rubric's `or`, so only such a rubric is also shown whole."""
    points, guide = case.suggestion.points if case.suggestion else (), case.guide
    if len(points) != len(guide):
        yield from guide
        yield from ["", "Suggested:"] if points else []
    for point in points:
        share = f"{marks_text(point.marks)} of {marks_text(point.out_of)}"
        yield f"{'✓' if point.found else '✗'} [{share}] {point.text}\n     {point.reason}"
    yield from (f"\n{box.reason}" for box in case.boxes if not box.title)


def _write_all_students(exam: Exam, sheet: Any, styles: dict[str, Any], stamp: Stamp) -> None:
    places = exam.plan.places.values()
    widths = {"Roll": _roll_width(exam), "Name": 26}
    widths |= {f"{place.label}\n(max {place.marks:g})": 11 for place in places}
    widths |= {"Comment": 30, "Total now": 12, "Marks now (* an examiner's, ? awaits one)": 60}
    page = Page(sheet, styles, widths)
    page.begin(
        stamp,
        f"{exam.plan.title}: paper scripts and overrides",
        f"Marks typed here stand in place of any others; '{WITHDRAW}' takes an examiner's back. A blank "
        "cell decides nothing. The comment goes with all the marks in its row.",
    )
    for script in read_scripts(exam):
        boxes: list[Content] = [*[(None, "marks")] * len(places), (None, "comment")]
        total = "absent" if script.absent else script.total
        page.add(
            [(script.roll, "text"), (script.name, "text"), *boxes, (total, "number"), (_now(script), "quiet")]
        )
    page.finish({2 + index: place.marks for index, place in enumerate(places)}, may_withdraw=True)


def _now(script: Script) -> str:
    return ",  ".join(
        f"{label}: {score.marks:g}{'?' if score.awaits_review else '*' * (score.by_examiner is not None)}"
        for label, score in script.scores.items()
        if score.attempted or (score.marks and not script.absent)
    )
