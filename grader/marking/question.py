"""The way in to marking, for any kind of question."""

from collections.abc import Mapping

from bank.errors import SplitmarkError, did_you_mean
from bank.variant import Variant
from generator.sheets.boxes import box_names
from generator.sheets.layout import ANSWER_BOX, EQUATION_SUFFIX
from grader.marking.numeric import mark_numeric
from grader.marking.result import Result
from grader.marking.worded import mark_option, mark_written

Answers = Mapping[str, str | float | None]


def mark(
    variant: Variant,
    answers: Answers | None = None,
    equations: Answers | None = None,
    *,
    out_of: float | None = None,
    demand_working: bool = False,
) -> Result:
    """Marks `answers` and `equations`, each by the name of its given or step.

    A written or multiple-choice question has the one name `answer`. `out_of` scales the scheme.
    """
    if out_of is not None and not 0 < out_of < float("inf"):
        raise SplitmarkError(f"A question must be out of more than 0 marks, not {out_of}.")
    boxes = {**(answers or {}), **{name + EQUATION_SUFFIX: text for name, text in (equations or {}).items()}}
    known = box_names(variant.problem)
    for name in (name for name in boxes if name not in known):
        advice = did_you_mean(name, known) or f" Its boxes are: {', '.join(sorted(known))}."
        raise SplitmarkError(f"{variant.problem.id} has no box '{name}'.{advice}")
    typed = {name: _as_typed(value) for name, value in boxes.items() if value is not None}
    return mark_boxes(variant, typed, {}, out_of or variant.problem.marks, demand_working)


def _as_typed(value: str | float) -> str:
    return value.strip() if isinstance(value, str) else f"{value:.15g}"


def mark_boxes(
    variant: Variant,
    typed: Mapping[str, str],
    doubts: Mapping[str, str],
    out_of: float,
    demands_working: bool,
) -> Result:
    """`typed` and `doubts` are keyed as on an answer sheet: `T`, `T.equ`, `answer`."""
    if variant.problem.kind == "numeric":
        return Result(out_of, mark_numeric(variant, typed, doubts, out_of, demands_working))
    mark_one = mark_option if variant.problem.kind == "choice" else mark_written
    item = mark_one(variant, typed.get(ANSWER_BOX, ""), doubts.get(ANSWER_BOX, ""), out_of)
    return Result(out_of, {ANSWER_BOX: item})
