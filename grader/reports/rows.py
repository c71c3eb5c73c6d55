"""The rows of one question's split-up: what was typed in each box, its marks, and why."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from bank.plain import plain_prose
from bank.symbols import symbol_text
from bank.variant import Variant
from generator.tables.writing import cell_text
from grader.grading.scripts import Score
from grader.marking import Item
from grader.written import assess_written


@dataclass(frozen=True)
class Row:
    """A box of `kind` `data`, `equation`, `value` or `answer`, or a `point` of a rubric.

    `label` is an author's prose and `symbol` is LaTeX. `marks` is None where the machine gave no ruling.
    """

    kind: str
    label: str
    symbol: str
    unit: str
    typed: str
    verdict: str
    marks: float | None
    out_of: float
    reason: str


def rows_of(variant: Variant, score: Score) -> Iterator[Row]:
    """There are none for a cancelled question, whose key may be at fault."""
    if score.cancelled or not (score.result and score.result.attempted):
        return
    items, givens = score.result.items, variant.problem.given
    sound = [name for name, item in items.items() if name in givens and _is_sound_data(item)]
    if sound:
        yield _data_row({symbol_text(givens[name].symbol): items[name] for name in sound})
    for name, item in items.items():
        if name not in sound:
            yield from _box_rows(variant, name, item, score.awaits_review)


def _is_sound_data(item: Item) -> bool:
    return item.verdict in ("right", "implied") and item.marks == item.out_of


def _data_row(items: Mapping[str, Item]) -> Row:
    """The givens that earn their share go in one row, or they would fill pages."""
    typed = "; ".join(f"{symbol}\xa0=\xa0{item.typed}" for symbol, item in items.items() if item.typed)
    blank = ", ".join(symbol for symbol, item in items.items() if not item.typed)
    said = ("Copied correctly." if typed else "", blank and f"Left blank, but your working rests on {blank}.")
    marks, verdict = sum(item.marks for item in items.values()), "right" if typed else "implied"
    return Row("data", "", "", "", cell_text(typed), verdict, marks, marks, " ".join(said).strip())


def _box_rows(variant: Variant, name: str, item: Item, awaits_review: bool) -> Iterator[Row]:
    def row(kind: str, typed: str, verdict: str, marks: float, out_of: float, reason: str) -> Row:
        ruled = None if verdict == "review" and not marks else marks
        verdict = "examiner" if verdict == "review" and not awaits_review else verdict
        return Row(kind, "", "", "", cell_text(typed), verdict, ruled, out_of, cell_text(reason))

    problem = variant.problem
    if problem.kind != "numeric" or name not in problem.terms:
        answer = row("answer", item.typed, item.verdict, item.marks, item.out_of, item.reason)
        yield replace(answer, label="Your answer" if problem.kind != "numeric" else name)
        if problem.kind == "written" and item.verdict in ("right", "partial", "wrong"):
            yield from _points(variant, item)
        return
    term, kind = problem.terms[name], "data" if name in problem.given else "value"
    own_row = item.equation != "blank" or bool(item.equation_marks) != bool(item.value_marks)
    own_row &= bool(item.equation_out_of or item.equation_typed)
    if own_row:
        value = row(kind, item.typed, item.verdict, item.value_marks, item.value_out_of, item.reason)
    else:
        # A blank equation that shares the value's fate needs no row of its own.
        reason = f"{item.reason} {item.equation_reason if item.equation_out_of else ''}".strip()
        value = row(kind, item.typed, item.verdict, item.marks, item.out_of, reason)
    yield replace(value, label=term.label, symbol="" if term.choices else term.symbol, unit=term.unit.text)
    if own_row:
        verdict = "implied" if item.equation == "blank" and item.equation_marks else item.equation
        shares = item.equation_marks, item.equation_out_of
        yield replace(
            row("equation", item.equation_typed, verdict, *shares, item.equation_reason), label="Equation"
        )


def _points(variant: Variant, item: Item) -> Iterator[Row]:
    """The record keeps only the sum, so the points are shown only while they still add up to it."""
    found = assess_written(variant, item.typed, item.value_out_of)
    for point in found.points if abs(found.marks - item.value_marks) < 1e-6 else ():
        reason = cell_text(f"{plain_prose(point.text).rstrip('.')}. {point.reason}")
        yield Row("point", "Scheme", "", "", "", "", point.marks, point.out_of, reason)
