"""One student's marks, box by box, ready for a page."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from bank.numbers import marks_text
from bank.variant import Variant
from generator.paper import Paper
from generator.plan import Plan, choice_notes
from generator.tables.writing import cell_text
from grader.grading.scripts import Score, Script
from grader.marking import Item
from grader.reports.rows import Row, rows_of

_AWAITS = "This awaits an examiner."
_SEEN = "An examiner has marked the question as a whole."


@dataclass(frozen=True, kw_only=True)
class QuestionSplit:
    """`standing` says in a few words how it enters the total; `notes` explain marks that need explaining."""

    label: str
    printed_label: str
    variant: Variant
    score: Score
    counted: bool
    standing: str
    notes: tuple[str, ...]
    rows: tuple[Row, ...]

    @property
    def in_detail(self) -> bool:
        return self.counted or self.score.attempted


@dataclass(frozen=True)
class SplitUp:
    script: Script
    out_of: float
    choices: tuple[str, ...]
    questions: tuple[QuestionSplit, ...]

    @property
    def awaiting(self) -> list[str]:
        return [each.printed_label for each in self.questions if each.score.awaits_review]


def students_copy(script: Script, fits: Mapping[str, str]) -> Script:
    """The script without what is for examiners only: why a box is in review, and whose paper it `fits`."""

    def censored(score: Score) -> Score:
        said = _AWAITS if score.awaits_review else _SEEN
        if result := score.result:
            items = {name: _without_doubts(item, said) for name, item in result.items.items()}
            score = replace(score, result=replace(result, items=items))
        if (decision := score.decision) and fits:
            others = "|".join(map(re.escape, sorted(set(fits.values()))))
            comment = re.sub(rf"(?i)(?<![\w.])({others})(?!\w|\.\d)", "[another student]", decision.comment)
            score = replace(score, decision=replace(decision, comment=comment))
        return score

    scores = {label: censored(score) for label, score in script.scores.items()}
    return replace(script, source="", scores=scores)


def _without_doubts(item: Item, said: str) -> Item:
    if item.verdict == "review":
        item = replace(item, reason=said, suggested=None)
    return replace(item, equation_reason=said) if item.equation == "review" else item


def split_up(plan: Plan, paper: Paper, script: Script) -> SplitUp:
    questions = tuple(
        QuestionSplit(
            label=label,
            printed_label=plan.places[label].printed_label,
            variant=paper.questions[label],
            score=score,
            counted=label in script.counted,
            standing=_standing(score, label in script.counted),
            notes=tuple(map(cell_text, _notes(score, label in script.counted))),
            rows=tuple(rows_of(paper.questions[label], score)),
        )
        for label, score in script.scores.items()
    )
    return SplitUp(script, plan.marks, tuple(choice_notes(plan.root).values()), questions)


def _standing(score: Score, counted: bool) -> str:
    if score.cancelled:
        return "Cancelled: full marks" if counted else "Cancelled; not counted"
    if not score.attempted:
        return "Not attempted"
    return ("Counted" if counted else "Not counted") + ("; provisional" if score.awaits_review else "")


def _notes(score: Score, counted: bool) -> Iterator[str]:
    decision = score.decision
    if score.cancelled:
        yield score.note
    elif decision and decision.marks is not None:
        items = score.result.items.values() if score.result and score.result.attempted else ()
        was_marked = len(items) > 1 or any(item.verdict != "review" for item in items)
        instead = ", in place of the marks below" if was_marked else ""
        given = f"{marks_text(decision.marks)} out of {marks_text(score.out_of)}"
        yield f"{decision.examiner or 'An examiner'} gave {given}{instead}."
    elif score.floor > score.by_machine:
        now, kept = marks_text(score.by_machine), marks_text(score.floor)
        yield f"After a regrade the boxes come to {now}; you keep your earlier {kept}."
    elif not score.attempted:
        yield "Not attempted."
    if decision and decision.marks is not None and decision.comment:
        yield f"Examiner's comment: {decision.comment}"
    if score.awaits_review:
        yield "Provisional: an examiner has still to mark this, so its marks may change."
    if score.attempted and not counted:
        so_far = " for now" if score.awaits_review else ""
        yield f"Not counted{so_far}: only your best answers in this group go into the total."
