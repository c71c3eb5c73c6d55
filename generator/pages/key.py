"""The rows of a student's key, which is a scheme of evaluation."""

from collections.abc import Iterator
from dataclasses import dataclass

from bank.numbers import marks_text
from bank.problem import RubricPoint
from bank.shares import shares_of
from bank.variant import Variant
from bank.working import Line, working
from generator.paper import Paper
from generator.plan import Plan, choice_notes


@dataclass(frozen=True)
class Indicator:
    """A row of the scheme: the `data`, a `line` of working, a rubric `point`, the `option`, or an `or`."""

    kind: str
    split_up: str = ""
    marks: float | None = None
    line: Line | None = None
    point: RubricPoint | None = None


@dataclass(frozen=True)
class Solution:
    label: str
    marks: float
    variant: Variant
    indicators: tuple[Indicator, ...]
    note: str = ""


def solution(variant: Variant, label: str, marks: float, note: str = "") -> Solution:
    rows = {"numeric": _numeric, "written": _written, "choice": _choice}[variant.problem.kind]
    return Solution(label, marks, variant, tuple(rows(variant, marks)), note)


def _numeric(variant: Variant, marks: float) -> Iterator[Indicator]:
    shares = shares_of(variant, marks)
    if variant.data:
        data = sum(shares.data.values())
        yield Indicator("data", f"Data {marks_text(data)}" if data else "", data or None)
    for line in working(variant):
        parts = {"Equ": shares.equations.get(line.name, 0.0), "Ans": shares.values.get(line.name, 0.0)}
        split_up = "\n".join(f"{part} {marks_text(share)}" for part, share in parts.items() if share)
        yield Indicator("line", split_up, sum(parts.values()) or None, line=line)


def _written(variant: Variant, marks: float) -> Iterator[Indicator]:
    scale, route = marks / variant.problem.marks, 0
    for point in sorted(variant.problem.rubric, key=lambda point: point.route):
        if point.route != route:
            route = point.route
            yield Indicator("or")
        times = f" × {point.wanted}" if point.wanted > 1 else ""
        split_up = f"{point.part} {marks_text(point.marks * scale / point.wanted)}{times}".strip()
        yield Indicator("point", split_up, point.marks * scale, point=point)


def _choice(variant: Variant, marks: float) -> Iterator[Indicator]:
    yield Indicator("option", f"Ans {marks_text(marks)}", marks)


def solutions(plan: Plan, paper: Paper) -> dict[str, Solution]:
    notes = choice_notes(plan.root)
    return {
        label: solution(paper.questions[label], place.printed_label, place.marks, notes.get(label, ""))
        for label, place in plan.places.items()
    }
